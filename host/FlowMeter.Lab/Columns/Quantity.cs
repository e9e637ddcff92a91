using FlowMeter.Lab.Files;

namespace FlowMeter.Lab.Columns;

/// <summary>A field with the sources that a table has for it, the best first.</summary>
internal sealed class Quantity(Source[] sources, CellReader cells)
{
    private readonly bool _isRepeated = sources.Length > 1 && sources.Skip(1).All(sources[0].IsRepeatedBy);

    public Source Best => sources[0];

    public IReadOnlyList<Source> Sources => sources;

    /// <summary>What a source after the first is good for, to follow its meaning in a message.</summary>
    public string Role => _isRepeated || Best.Rank >= Meaning.Chosen - 1
        ? $"averaged with column {Best.Column.Index + 1}"
        : $"where column {Best.Column.Index + 1} is empty";

    /// <summary>The row's value in SI, from the first source that is filled; of repeats, or several that the user chose, their mean.</summary>
    /// <exception cref="BadCellException">The cell holds no number.</exception>
    public (double Value, Source From)? Read(Row row)
    {
        if (sources.Length == 1)
        {
            return Best.Read(row, cells) is { } only ? (only, Best) : null;
        }

        Source[] averaged = Best.Rank >= Meaning.Chosen - 1 ? sources
            : _isRepeated ? Array.FindAll(sources, one => one.Peek(row, cells) is not (null or 0) || CellText.IsText(row[one.Column.Index]))
            : [];
        if (averaged.Length > 0)
        {
            (double? Value, Source From)[] filled =
                [.. averaged.Select(source => (source.Read(row, cells), source)).Where(read => read.Item1 is not null)];
            return filled is [var first, ..]
                ? (filled.Where(read => read.From.Meaning.IsHead == first.From.Meaning.IsHead).Average(read => read.Value!.Value), first.From)
                : null;
        }

        // The unused one of two columns may hold a zero or a formula's error, and not only a dash.
        Source? source = Array.Find(sources, one => one.Peek(row, cells) is not (null or 0))
            ?? Array.Find(sources, one => one.Columns.Any(column => CellText.IsText(row[column.Index])))
            ?? Array.Find(sources, one => one.Peek(row, cells) is 0)
            ?? Array.Find(sources, one => one.Columns.Any(column => !CellText.IsEmpty(row[column.Index])));
        return source?.Read(row, cells) is { } value ? (value, source) : null;
    }
}
