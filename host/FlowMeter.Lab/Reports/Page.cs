using System.Text;
using FlowMeter.Lab.Tables;

namespace FlowMeter.Lab.Reports;

/// <summary>Builds the report's HTML, in which all text is escaped, and keeps its tables and figures for export.</summary>
internal sealed class Page
{
    private const int ShortTableRows = 12;

    private readonly StringBuilder _body = new();
    private readonly List<ReportTable> _tables = [];
    private readonly List<(string Name, string Svg)> _figures = [];

    public IReadOnlyList<ReportTable> Tables => _tables;

    public IReadOnlyList<(string Name, string Svg)> Figures => _figures;

    public void Section(string id, string title) => Add($"<h2 id=\"{id}\">{Escaped(title)}</h2>\n");

    public void Step(char letter, string title) => Section($"step-{letter}", $"{letter}) {title}");

    public void Heading(string title) => Add($"<h3>{Escaped(title)}</h3>\n");

    public void Paragraph(string text) => Add($"<p>{Escaped(text)}</p>\n");

    public void NoData(string why) => Add($"<p class=\"quiet\">No data for this step: {Escaped(why)}</p>\n");

    public void List(IEnumerable<string> items) => Add($"<ul>{string.Concat(items.Select(item => $"<li>{Escaped(item)}</li>"))}</ul>\n");

    /// <summary>A box for the student's own words, to type in before printing or to write in after.</summary>
    public void Notes(string prompt) => Add(
        $"<div class=\"notes\"><p>{Escaped(prompt)}</p><div contenteditable=\"true\" role=\"textbox\" "
            + $"aria-label=\"{Escaped(prompt)}\"></div></div>\n");

    public void Figure(string name, string caption, string svg)
    {
        _figures.Add((name, svg));
        Add($"<figure id=\"{name}\">{svg}<figcaption>Figure {_figures.Count}. {Escaped(caption)}</figcaption></figure>\n");
        _body.Append(SaveLink($"{name}.svg", "image/svg+xml", Encoding.UTF8.GetBytes(svg), "Save as SVG"));
    }

    /// <summary>A table, without the columns that are empty throughout.</summary>
    public void Table<T>(string name, string caption, IReadOnlyList<T> rows, params ReportColumn<T>[] columns)
    {
        static string Class(ReportColumn<T> column) => column.IsText ? " class=\"text\"" : "";

        columns = [.. columns.Where(column => rows.Any(row => column.Shown(row) is not ("" or Digits.Unknown)))];
        (string Key, Func<T, object?> Value)[] exported = [.. columns.SelectMany(column => column.Exported)];
        _tables.Add(new ReportTable(
            name, [.. exported.Select(part => part.Key)], [.. rows.Select(row => exported.Select(part => part.Value(row)).ToArray())]));

        Add($"<div class=\"wide{(rows.Count <= ShortTableRows ? " short" : "")}\"><table id=\"{name}\">");
        Add($"<caption>Table {_tables.Count}. {Escaped(caption)}</caption>\n<thead><tr>");
        _body.AppendJoin("", columns.Select(column => $"<th scope=\"col\"{Class(column)}>{Escaped(column.Title)}</th>"))
            .Append("</tr></thead><tbody>\n");
        foreach (T row in rows)
        {
            _body.Append("<tr>").AppendJoin("", columns.Select(column => $"<td{Class(column)}>{Escaped(column.Shown(row))}</td>"))
                .Append("</tr>\n");
        }

        _body.Append("</tbody></table></div>\n")
            .Append(SaveLink($"{name}.csv", "text/csv", Encoding.UTF8.GetBytes(_tables[^1].ToCsv()), "Save as CSV"));
    }

    public string ToHtml(string title, string subtitle, byte[] workbook)
    {
        using var style = new StreamReader(typeof(Page).Assembly.GetManifestResourceStream("report.css")!);
        return $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>{Escaped(title)}</title>
            <style>
            {style.ReadToEnd()}</style>
            </head>
            <body>
            <h1>{Escaped(title)}</h1>
            <p class="quiet">{Escaped(subtitle)}</p>
            <div class="blanks"><div>Name <span contenteditable="true"></span></div><div>Date <span contenteditable="true"></span></div></div>
            {_body}{SaveLink("tables.xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", workbook, "Save all tables as XLSX")}</body>
            </html>

            """;
    }

    private void Add(string html) => _body.Append(html);

    private static string SaveLink(string file, string type, byte[] content, string words) =>
        $"<p class=\"save\"><a download=\"{file}\" href=\"data:{type};base64,{Convert.ToBase64String(content)}\">{words}</a></p>\n";

    private static string Escaped(string text) => System.Security.SecurityElement.Escape(Printable.Of(text));
}
