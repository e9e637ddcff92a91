using FlowMeter.Lab.Files;

namespace FlowMeter.Lab.Columns;

/// <summary>Finds the tables in a file and walks through their rows, leaving out what is no data.</summary>
internal sealed class TableFile : IDisposable
{
    private const int MostTables = 50;

    private readonly ReadOptions _options;
    private readonly Warnings _warnings;
    private readonly ColumnChoice[] _choices;
    private readonly HeaderFinder _finder;
    private readonly InputFile _file;
    private Grid? _grid;
    private Header? _next;

    /// <param name="stream">The file's bytes. It is left open.</param>
    /// <param name="options">What the user says about the layout.</param>
    /// <param name="warnings">Words the messages.</param>
    /// <param name="usability">Says how much a header offers of what the reader needs; 0 if not enough.</param>
    public TableFile(Stream stream, ReadOptions options, Warnings warnings, Func<Header, int> usability)
    {
        _options = options;
        _warnings = warnings;
        _choices = [.. options.Columns.Select(ColumnChoice.Parse)];
        _finder = new HeaderFinder(_choices, usability);
        _file = new InputFile(stream, options, warnings);
    }

    /// <summary>The first table, and any below it with the same kinds of column. Take each one's <see cref="Rows"/> before the next.</summary>
    public IEnumerable<Table> Tables()
    {
        _grid = _file.Open(candidate => _finder.Usability(_finder.Find(candidate.Peek(out _))));
        _next = FirstHeader();
        for (int count = 0; _next is { } header; count++)
        {
            if (count == MostTables)
            {
                throw _warnings.Failure(header.Line, $"there are more than {MostTables} tables. Choose some with --lines.");
            }

            var table = new Table(header, _grid.Peek(out _), _grid.Delimiter, _options, _warnings);
            for (int taken = 0; taken < header.RowsTaken; taken++)
            {
                _grid.Next();
            }

            _next = null;
            yield return table;
        }
    }

    /// <summary>The rows that hold something in a column that is read.</summary>
    public IEnumerable<Row> Rows(Table table)
    {
        var sorter = new RowSorter(table, _grid!.Delimiter);
        while (_grid.Next() is { } row)
        {
            if (!sorter.HasValues(row) && !sorter.RepeatsHeader(row) && Table.LooksLikeHeader(row) && EndsTable(table, row))
            {
                yield break;
            }

            if (sorter.AsData(row) is { } data)
            {
                yield return data;
            }
        }
    }

    public void Dispose()
    {
        _grid?.Dispose();
        _file.Dispose();
    }

    private static HashSet<Field> Fields(Header header) => [.. header.Columns.Select(column => column.Meaning?.Field).OfType<Field>()];

    private Header FirstHeader()
    {
        Row[] rows = _grid!.Peek(out bool isAll);
        Header? header = _finder.Find(rows);
        if (_finder.Usability(header) == 0 && isAll && rows.Length is > 1 and <= 100)
        {
            Row[] turned = [.. Enumerable.Range(0, rows.Max(row => row.Width))
                .Select(index => new Row(index + 1, [.. rows.Select(row => row[index])])).Where(row => row.Width > 0)];
            if (_finder.Find(turned) is { } across && _finder.Usability(across) > 0
                && across.Columns.Count(c => c.Meaning is { LacksUnit: false }) > 1)
            {
                _warnings.Add("the quantities run down the first column, so each column is read as a row: 'row' and 'line' count columns.");
                _grid.Dispose();
                _grid = new Grid(turned, null, (1, int.MaxValue), _warnings);
                header = across;
            }
        }

        if (header is null)
        {
            throw _warnings.Failure(
                rows.Length == 0 ? "there is nothing in it."
                : isAll && !rows.Any(row => row.Filled.Any(CellText.IsValue)) ? "there are no rows of numbers in it."
                : $"there is no header above the numbers in the first {FileLimits.LinesAboveHeader} lines. Add one, "
                    + "or name the columns as in --column 1=time_s --column 2=mass_g.");
        }

        foreach (ColumnChoice choice in _choices)
        {
            Column[] found = [.. choice.Find([.. header.Columns.Select(column => column.Header)]).Select(index => header.Columns[index])];
            if (found.Length != 1)
            {
                (string many, IEnumerable<Column> offered) = found.Length == 0 ? ("no", header.Columns) : ("more than one", found);
                throw _warnings.Failure(header.Line, $"--column {Printable.Quote(choice.Target)} names {many} column. "
                    + $"Give the header or the number of one of {string.Join(", ", offered.Take(20))}.");
            }
        }

        return header;
    }

    private bool EndsTable(Table table, Row row)
    {
        _grid!.PutBack(row);
        if (_finder.Find([.. _grid.Peek(out _).Take(10)], within: 0) is not { } header)
        {
            _grid.Next();
            return false;
        }

        if (Fields(header).SetEquals(Fields(table.Header)))
        {
            _warnings.Add(header.Line, "another table starts here, and is read with the same options. To read one alone, give --lines.");
            _next = header;
        }
        else
        {
            _warnings.Add($"the table from line {header.Line} on has other columns and is not read. To read it, give --lines {header.Line}-.");
        }

        return true;
    }
}
