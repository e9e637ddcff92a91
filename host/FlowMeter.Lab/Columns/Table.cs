using FlowMeter.Lab.Files;

namespace FlowMeter.Lab.Columns;

/// <summary>A header and the rows below it. A reader first says which fields it wants, and then takes the rows.</summary>
internal sealed class Table
{
    private readonly SourcePicker _picker;
    private readonly Row[] _sample;
    private readonly SortedDictionary<int, (Column Column, string? ReadAs)> _used = [];

    public Table(Header header, Row[] rows, char? delimiter, ReadOptions options, Warnings warnings)
    {
        Header = header;
        Warnings = warnings;
        Above = rows[..header.RowsTaken];
        _sample = [.. rows.Skip(header.RowsTaken).SkipWhile(LooksLikeHeader).TakeWhile(row => !LooksLikeHeader(row))];
        Cells = new CellReader(new DecimalMarks(_sample, delimiter, options.DecimalMark), warnings);
        _picker = new SourcePicker(header, _sample, Cells, warnings);
    }

    public Header Header { get; }

    public Warnings Warnings { get; }

    public CellReader Cells { get; }

    /// <summary>The notes above the data, and the header's own lines.</summary>
    public Row[] Above { get; }

    /// <summary>The first rows of data.</summary>
    public IReadOnlyList<Row> Sample => _sample;

    /// <summary>The places of the columns that are read, from left to right.</summary>
    public IReadOnlyCollection<int> Used => _used.Keys;

    /// <summary>The columns of numbers that are not read.</summary>
    public IEnumerable<Column> Unread => Header.Columns.Where(column =>
        !column.Ignored && !_used.ContainsKey(column.Index) && _sample.Any(row => CellText.IsValue(row[column.Index])));

    public static bool LooksLikeHeader(Row row) => row.Filled.Count(CellText.IsText) is >= 2 and int words
        && words > 2 * row.Filled.Count(CellText.IsValue)
        && row.Filled.Take(40).Count(cell => HeaderText.Read(cell) is { LacksUnit: false }) >= 2;

    /// <summary>The quantity, or null if the table lacks it. It is not yet marked as read.</summary>
    public Quantity? Find(Field field) => _picker.Pick(field) is { Length: > 0 } sources ? new Quantity(sources, Cells) : null;

    /// <summary>Marks a quantity's columns as read, if need be as something else than their header says.</summary>
    public Quantity? Use(Quantity? quantity, string? readAs = null)
    {
        foreach (Source source in quantity?.Sources ?? [])
        {
            foreach (Column column in source.Columns)
            {
                _used[column.Index] = (column, readAs ?? (source == quantity!.Best ? null : $"{column.Meaning}, {quantity.Role}"));
            }
        }

        return quantity;
    }

    /// <summary>Reads a field that may be absent, but not present without its unit.</summary>
    public Quantity? Take(Field field) => Use(Find(field)) ?? (Unread.FirstOrDefault(column => column.Meaning?.Field == field) is { } unclear
        && unclear.Meaning!.LacksUnit ? throw LacksUnit(unclear) : null);

    /// <summary>Whether the user gave a value for a field; a column that it replaces is named.</summary>
    public bool GivesWayTo(Field field, double? option)
    {
        if (option is not null && Unread.FirstOrDefault(
            column => column.Meaning is { LacksUnit: false } meaning && meaning.Field == field) is { } replaced)
        {
            Warnings.Add(Header.Line, $"{field.Option} replaces {replaced}.");
        }

        return option is not null;
    }

    /// <summary>Reads the column that has exactly this header, such as those that only the meter writes.</summary>
    public Column? TakeNamed(string name)
    {
        Column? column = Header.Columns.FirstOrDefault(
            column => !column.Ignored && column.Header.Equals(name, StringComparison.OrdinalIgnoreCase));
        return column is null ? null : (_used[column.Index] = (column with { Meaning = null }, null)).Column;
    }

    /// <summary>Says which column is read as what.</summary>
    public void Announce()
    {
        foreach ((Column column, string? readAs) in _used.Values.Where(use => use.Column.Meaning is not null))
        {
            Meaning meaning = column.Meaning!;
            Warnings.Log.Column($"{column}: {readAs ?? meaning.ToString()}", column.IsClean);
            if (meaning.Rank == Meaning.ByUnit)
            {
                Warnings.Add(Header.Line, $"the name of {column} is not known; only its unit makes it the {meaning.Field.Name}. "
                    + $"Confirm that with {column.Option(meaning.Field.Stem)}, or give {column.Option("ignore")}.");
            }
        }

        if (Unread.ToArray() is [_, ..] unread)
        {
            bool allClean = _used.Values.All(use => use.Column.Meaning is null || use.Column.IsClean);
            Warnings.Log.Column($"not read: {string.Join(", ", unread.Take(12))}{(unread.Length > 12 ? " and more" : "")}", allClean);
        }
    }

    /// <summary>Refuses a table that lacks what is needed, naming the columns that may hold it.</summary>
    /// <param name="lack">What is missing, as a sentence.</param>
    /// <param name="wanted">The field that would do.</param>
    public InputException Lacks(string lack, Field wanted) => Warnings.Failure(Header.Line, $"{lack} {Suggest(wanted)}".TrimEnd());

    /// <summary>Sentences that name the columns that may hold a field, and the option that maps them.</summary>
    public string Suggest(Field wanted)
    {
        Column[] bare = [.. Unread.Where(column => column.Meaning is { LacksUnit: true })];
        Column[] unknown = [.. Unread.Where(column => column.Meaning is null)];

        // The runs' numbers make a poor example.
        Column? example = unknown.MinBy(column => _sample.Take(3).Select(row => row[column.Index]).SequenceEqual(["1", "2", "3"]));
        return (bare.Length == 0 ? "" : $"No unit is known for {string.Join(", ", bare.Take(8))}: give it as in "
                + $"{string.Join(' ', bare.Take(4).Select(column => column.Option(column.Meaning!.Example)))}. ")
            + (example is null ? "" : $"Not understood: {string.Join(", ", unknown.Take(12))}. "
                + $"Say what a column holds with {example.Option("MEANING")}, where MEANING is a name such as {wanted.CleanName}.");
    }

    private InputException LacksUnit(Column column)
    {
        Field field = column.Meaning!.Field;
        return Warnings.Failure(Header.Line, $"{column} looks like the {field.Name} but has no unit that is known. Give it one as in "
            + $"{column.Option(column.Meaning.Example)}, or give {field.Option ?? column.Option("ignore")}.");
    }
}
