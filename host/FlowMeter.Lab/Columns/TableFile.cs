using FlowMeter.Lab.Files;

namespace FlowMeter.Lab.Columns;

/// <summary>Finds the tables in a file and walks through their rows, leaving out what is no data.</summary>
internal sealed class TableFile : IDisposable
{
    private const int MostTables = 50;

    private readonly ReadOptions options;
    private readonly Warnings warnings;
    private readonly ColumnChoice[] choices;
    private readonly HeaderFinder finder;
    private readonly InputFile file;
    private Grid? grid;
    private Header? next;

    /// <param name="stream">The file's bytes. It is left open.</param>
    /// <param name="options">What the user says about the layout.</param>
    /// <param name="warnings">Words the messages.</param>
    /// <param name="usability">Says how much a header offers of what the reader needs; 0 if not enough.</param>
    public TableFile(Stream stream, ReadOptions options, Warnings warnings, Func<Header, int> usability)
    {
        this.options = options;
        this.warnings = warnings;
        choices = [.. options.Columns.Select(ColumnChoice.Parse)];
        finder = new HeaderFinder(choices, usability);
        file = new InputFile(stream, options, warnings);
    }

    /// <summary>The first table, and any below it with the same kinds of column. Take each one's <see cref="Rows"/> before the next.</summary>
    public IEnumerable<Table> Tables()
    {
        grid = file.Open(candidate => finder.Usability(finder.Find(candidate.Peek(out _))));
        next = FirstHeader();
        for (int count = 0; next is { } header; count++)
        {
            if (count == MostTables)
            {
                throw warnings.Failure(header.Line, $"there are more than {MostTables} tables. Choose some with --lines.");
            }

            var table = new Table(header, grid.Peek(out _), grid.Delimiter, options, warnings);
            for (int taken = 0; taken < header.RowsTaken; taken++)
            {
                grid.Next();
            }

            next = null;
            yield return table;
        }
    }

    /// <summary>The rows that hold something in a column that is read.</summary>
    public IEnumerable<Row> Rows(Table table)
    {
        var sorter = new RowSorter(table, grid!.Delimiter);
        while (grid.Next() is { } row)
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
        grid?.Dispose();
        file.Dispose();
    }

    private static HashSet<Field> Fields(Header header) => [.. header.Columns.Select(column => column.Meaning?.Field).OfType<Field>()];

    private Header FirstHeader()
    {
        Row[] rows = grid!.Peek(out bool isAll);
        Header? header = finder.Find(rows);
        if (finder.Usability(header) == 0 && isAll && rows.Length is > 1 and <= 100)
        {
            Row[] turned = [.. Enumerable.Range(0, rows.Max(row => row.Width))
                .Select(index => new Row(index + 1, [.. rows.Select(row => row[index])])).Where(row => row.Width > 0)];
            if (finder.Find(turned) is { } across && finder.Usability(across) > 0 && across.Columns.Count(c => c.Meaning is { LacksUnit: false }) > 1)
            {
                warnings.Add("the quantities run down the first column, so each column is read as a row: 'row' and 'line' count columns.");
                grid.Dispose();
                grid = new Grid(turned, null, (1, int.MaxValue), warnings);
                header = across;
            }
        }

        if (header is null)
        {
            throw warnings.Failure(
                rows.Length == 0 ? "there is nothing in it."
                : isAll && !rows.Any(row => row.Filled.Any(CellText.IsValue)) ? "there are no rows of numbers in it."
                : $"there is no header above the numbers in the first {FileLimits.LinesAboveHeader} lines. Add one, "
                    + "or name the columns as in --column 1=time_s --column 2=mass_g.");
        }

        foreach (ColumnChoice choice in choices)
        {
            Column[] found = [.. choice.Find([.. header.Columns.Select(column => column.Header)]).Select(index => header.Columns[index])];
            if (found.Length != 1)
            {
                throw warnings.Failure(header.Line, $"--column {Printable.Quote(choice.Target)} names {(found.Length == 0 ? "no" : "more than one")} "
                    + $"column. Give the header or the number of one of {string.Join(", ", (found.Length == 0 ? header.Columns : found).Take(20))}.");
            }
        }

        return header;
    }

    private bool EndsTable(Table table, Row row)
    {
        grid!.PutBack(row);
        if (finder.Find([.. grid.Peek(out _).Take(10)], within: 0) is not { } header)
        {
            grid.Next();
            return false;
        }

        if (Fields(header).SetEquals(Fields(table.Header)))
        {
            warnings.Add(header.Line, "another table starts here, and is read with the same options. To read one alone, give --lines.");
            next = header;
        }
        else
        {
            warnings.Add($"the table from line {header.Line} on has other columns and is not read. To read it, give --lines {header.Line}-.");
        }

        return true;
    }
}
