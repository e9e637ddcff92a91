using FlowMeter.Lab.Files;

namespace FlowMeter.Lab.Columns;

/// <summary>The header of a table, which may take several lines.</summary>
/// <param name="Line">The line on which it starts.</param>
/// <param name="RowsTaken">How many filled rows come before the data: notes and the header itself.</param>
/// <param name="Columns">One column for each of its cells.</param>
internal sealed record Header(int Line, int RowsTaken, IReadOnlyList<Column> Columns)
{
    private static readonly string[] UnitHeaders = ["unit", "units", "einheit", "unidad", "unité", "unidade"];

    /// <summary>Reads some rows as a header.</summary>
    /// <param name="rows">All rows at hand.</param>
    /// <param name="lines">Those that make the header; none in a file without one.</param>
    /// <param name="choices">The user's own meanings.</param>
    /// <param name="read">Gives the meaning of a header and its cells' unit.</param>
    public static Header Of(Row[] rows, Range lines, IReadOnlyList<ColumnChoice> choices, Func<string, string, Meaning?> read)
    {
        Row[] own = rows[lines];
        Row[] data = [.. rows.Skip(lines.End.Value).Take(5)];
        int width = Math.Min((own.Length > 0 ? own : data).Max(row => row.Cells.Length), FileLimits.Columns);
        string[] headers = [.. Enumerable.Range(0, width).Select(index => Join(own, index))];
        bool HasUnitBeside(int index) => index + 1 < width && UnitHeaders.Contains(headers[index + 1], StringComparer.OrdinalIgnoreCase)
            && data.Any(row => NumberText.Parse(row[index]) is not null && ColumnUnit.Find(row[index + 1]).Length > 0);
        string CellUnit(int index) => data.Select(row => NumberText.Parse(row[index])?.Unit)
            .Concat(HasUnitBeside(index) ? data.Select(row => row[index + 1]) : []).FirstOrDefault(unit => unit is { Length: > 0 }) ?? "";

        for (int index = 1; index < width && own.Length > 1; index++)
        {
            Meaning? left = read(headers[index - 1], CellUnit(index - 1)) ?? read(own[0][index - 1], "");
            if (Spanned(own, index) is { } spanned && IsClearer(read(spanned, CellUnit(index)), read(headers[index], CellUnit(index)), left))
            {
                headers[index] = spanned;
            }
        }

        ILookup<string, string> twins = headers.ToLookup(header => header);
        Column[] columns =
        [
            .. headers.Select((header, index) => new Column(index, header, read(header, CellUnit(index)))
            {
                HasTwin = twins[header].Count() > 1,
                HasUnitBeside = HasUnitBeside(index),
            }),
        ];
        foreach (ColumnChoice choice in choices)
        {
            foreach (int index in choice.Find(headers))
            {
                columns[index] = choice.Apply(columns[index], CellUnit(index));
            }
        }

        return new Header(rows[lines.Start].Line, lines.End.Value, columns);
    }

    /// <summary>Whether a column is headed as one of these fields.</summary>
    public bool Has(params Field[] fields) => Columns.Any(column => column.Meaning is { } meaning && fields.Contains(meaning.Field));

    // A merged cell keeps its text in its first column, as "Manometer (mm)" does over "h1" and "h2".
    private static string? Spanned(Row[] lines, int index)
    {
        int first = index;
        while (first >= 0 && lines[0][first].Length == 0 && lines.Any(line => line[first].Length > 0))
        {
            first--;
        }

        return first >= 0 && first < index && lines[0][first].Length > 0 && lines.Skip(1).Any(line => line[first].Length > 0)
            ? Join([.. lines.Select((line, place) => line with { Cells = [line[place == 0 ? first : index]] })], 0)
            : null;
    }

    // Nothing shows where a merged cell ends, so it only fills in what a column's own header leaves open.
    private static bool IsClearer(Meaning? spanned, Meaning? alone, Meaning? left) =>
        spanned is { Unit: { } unit } && spanned.Field == left?.Field && alone switch
        {
            null => true,
            { LacksUnit: true } => alone.Field == spanned.Field || (alone.Side != Side.Whole && left.Side != Side.Whole),
            { Rank: Meaning.ByUnit } => alone.Field == spanned.Field,
            _ => alone.IsHead && unit.IsMercury && unit.Scale == left.Unit?.Scale,
        };

    // A unit on a line of its own is put in brackets, so that it reads like one beside the name.
    private static string Join(Row[] lines, int index)
    {
        string[] parts = [.. lines.Select(row => string.Join(' ', row[index].Split(default(char[]), StringSplitOptions.RemoveEmptyEntries)))
            .Where(part => !CellText.IsEmpty(part))];
        if (parts is [_, .., [not ('(' or '['), ..] last] && ColumnUnit.Find(last.TrimStart('/', ' ')).Length > 0 && !parts[0].EndsWith(')'))
        {
            parts[^1] = $"({last.TrimStart('/', ' ')})";
        }

        return string.Join(' ', parts).TrimStart('#', '%', ' ');
    }
}
