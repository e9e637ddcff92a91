namespace FlowMeter.Lab.Files;

/// <summary>Settles numbers such as 1,234 by how the other numbers of the column, or else of the table, are written.</summary>
internal sealed class DecimalMarks
{
    private readonly char? stated;
    private readonly char? delimiter;
    private readonly HashSet<char>[] proven;
    private readonly HashSet<char> provenAnywhere;

    public DecimalMarks(IReadOnlyList<Row> sample, char? delimiter, char? stated)
    {
        this.stated = stated;
        this.delimiter = delimiter;

        // A workbook's own numbers always come with a point, which says nothing about those typed as text.
        proven =
        [
            .. Enumerable.Range(0, sample.Select(row => row.Width).DefaultIfEmpty().Max()).Select(index => sample
                .Select(row => NumberText.Parse(row[index])?.Mark).OfType<char>().Where(mark => delimiter is not null || mark == ',').ToHashSet()),
        ];
        provenAnywhere = [.. proven.SelectMany(marks => marks)];
    }

    public bool IsStated => stated is not null;

    /// <summary>The decimal mark that holds for an ambiguous cell, or null if nothing tells.</summary>
    public char? For(int column, string cell)
    {
        char written = cell.AsSpan()[cell.AsSpan().IndexOfAny('.', ',')];
        if (delimiter is null && written == '.')
        {
            return '.';
        }

        HashSet<char> marks = column < proven.Length && proven[column].Count > 0 ? proven[column] : provenAnywhere;
        return stated ?? marks.Count switch
        {
            1 => marks.First(),
            _ when written == '.' && delimiter == ',' && column < proven.Length && proven[column].Count == 0 => '.',
            0 when written == (delimiter == ';' ? ',' : '.') => written,
            _ => null,
        };
    }
}
