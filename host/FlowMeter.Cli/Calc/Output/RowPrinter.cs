using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace FlowMeter.Cli.Calc.Output;

/// <summary>Lays rows out as JSON Lines or as plain columns, which never wrap and stay quick at any length.</summary>
internal static class RowPrinter
{
    private static readonly JsonSerializerOptions Plain = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string Json(IEnumerable<Row> rows) =>
        string.Concat(rows.Select(row => row.ToJson().ToJsonString(Plain) + Environment.NewLine));

    /// <summary>A line for each value, followed by the row's tables.</summary>
    public static string List(Row row)
    {
        Field[] shown = [.. row.Fields.Where(field => field.Value is not null && field.Label.Length > 0)];
        string[][] lines = [.. shown.Where(field => field.Value is not Row[]).Select(field =>
            new[] { field.Label, field.Value is double number ? field.Measure.Show(number) : $"{field.Value}", field.Note })];
        IEnumerable<string> tables = shown.Where(field => field.Value is Row[] { Length: > 0 })
            .Select(field => field.Label + Environment.NewLine + Table((Row[])field.Value!));
        return string.Join(Environment.NewLine, tables.Prepend(Align(lines, _ => false)).Where(block => block.Length > 0));
    }

    // Every row has the same fields. A column takes the unit that suits its largest value.
    private static string Table(Row[] rows)
    {
        Field[][] columns = [.. rows[0].Fields.Select((_, i) => rows.Select(row => row.Fields[i]).ToArray())
            .Where(column => column[0].Label.Length > 0 && column.Any(field => field.Value is not null))];
        string[][] cells = [.. columns.Select(Cells)];
        bool[] numeric = [.. columns.Select(column => column.Any(field => field.Value is double))];
        return Align([.. Enumerable.Range(0, rows.Length + 1).Select(line => cells.Select(column => column[line]).ToArray())], i => numeric[i]);
    }

    private static string[] Cells(Field[] column)
    {
        (string symbol, double size) = column[0].Measure.For(column.Max(field => Math.Abs(field.Value as double? ?? 0)));
        return
        [
            symbol.Length > 0 ? $"{column[0].Label} ({symbol})" : column[0].Label,
            .. column.Select(field => field.Value is double number ? Measure.Digits(number / size) : field.Value as string ?? "-"),
        ];
    }

    private static string Align(string[][] lines, Func<int, bool> toTheRight)
    {
        // The last text of a line needs no padding, so it does not widen its column.
        int Width(int i) => lines.Where(line => toTheRight(i) || line.Skip(i + 1).Any(cell => cell.Length > 0))
            .Select(line => line[i].Length).DefaultIfEmpty().Max();

        int[] widths = [.. Enumerable.Range(0, lines.FirstOrDefault()?.Length ?? 0).Select(Width)];
        var text = new StringBuilder();
        foreach (string[] line in lines)
        {
            text.AppendLine(
                string.Join("  ", line.Select((cell, i) => toTheRight(i) ? cell.PadLeft(widths[i]) : cell.PadRight(widths[i]))).TrimEnd());
        }

        return text.ToString();
    }
}
