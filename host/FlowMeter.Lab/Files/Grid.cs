namespace FlowMeter.Lab.Files;

/// <summary>The filled rows of a text file or a worksheet, read as a stream with a look at what comes next.</summary>
internal sealed class Grid : IDisposable
{
    private const int LookAhead = FileLimits.LinesAboveHeader + 500;

    private readonly IEnumerator<Row> _rows;
    private readonly LinkedList<Row> _ahead = new();

    /// <param name="rows">All rows, blank ones included.</param>
    /// <param name="delimiter">What separates the cells; null in a workbook.</param>
    /// <param name="lines">The lines to keep.</param>
    /// <param name="warnings">Words the refusals.</param>
    public Grid(IEnumerable<Row> rows, char? delimiter, (int First, int Last) lines, Warnings warnings)
    {
        Delimiter = delimiter;
        _rows = rows.TakeWhile(row => row.Line <= lines.Last).Where(row => row.Line >= lines.First && row.Width switch
        {
            > FileLimits.Columns => throw warnings.Failure(
                row.Line, $"there are {row.Width} columns, and the limit is {FileLimits.Columns}. Remove those that are not needed."),
            int width => width > 0,
        }).GetEnumerator();
    }

    public char? Delimiter { get; }

    /// <summary>The next rows, enough to find a header and see how its columns are filled.</summary>
    public Row[] Peek(out bool isAll)
    {
        while (_ahead.Count < LookAhead && _rows.MoveNext())
        {
            _ahead.AddLast(_rows.Current);
        }

        isAll = _ahead.Count < LookAhead;
        return [.. _ahead];
    }

    public Row? Next()
    {
        if (_ahead.First is not { } first)
        {
            return _rows.MoveNext() ? _rows.Current : null;
        }

        _ahead.RemoveFirst();
        return first.Value;
    }

    public void PutBack(Row row) => _ahead.AddFirst(row);

    public void Dispose() => _rows.Dispose();
}
