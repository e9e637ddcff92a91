namespace FlowMeter.Lab.Files;

/// <summary>Settles numbers such as 1,234 by how the other numbers of the column, or else of the table, are written.</summary>
internal sealed class DecimalMarks
{
    private readonly char? _stated;
    private readonly char? _delimiter;
    private readonly HashSet<char>[] _proven;
    private readonly HashSet<char> _provenAnywhere;

    public DecimalMarks(IReadOnlyList<Row> sample, char? delimiter, char? stated)
    {
        _stated = stated;
        _delimiter = delimiter;

        // A workbook's own numbers always come with a point, which says nothing about those typed as text.
        _proven =
        [
            .. Enumerable.Range(0, sample.Select(row => row.Width).DefaultIfEmpty().Max()).Select(index => sample
                .Select(row => NumberText.Parse(row[index])?.Mark).OfType<char>().Where(mark => delimiter is not null || mark == ',')
                .ToHashSet()),
        ];
        _provenAnywhere = [.. _proven.SelectMany(marks => marks)];
    }

    public bool IsStated => _stated is not null;

    /// <summary>The decimal mark that holds for an ambiguous cell, or null if nothing tells.</summary>
    public char? For(int column, string cell)
    {
        char written = NumberText.Plain(cell).First(letter => letter is '.' or ',');
        if (_delimiter is null && written == '.')
        {
            return '.';
        }

        HashSet<char> marks = column < _proven.Length && _proven[column].Count > 0 ? _proven[column] : _provenAnywhere;
        return _stated ?? marks.Count switch
        {
            1 => marks.First(),
            _ when written == '.' && _delimiter == ',' && column < _proven.Length && _proven[column].Count == 0 => '.',
            0 when written == (_delimiter == ';' ? ',' : '.') => written,
            _ => null,
        };
    }
}
