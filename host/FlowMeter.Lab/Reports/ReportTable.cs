using ClosedXML.Excel;
using FlowMeter.Lab.Tables;

namespace FlowMeter.Lab.Reports;

/// <summary>A table of the report as it is exported.</summary>
/// <param name="Name">The name of its file or worksheet.</param>
/// <param name="Keys">Its header.</param>
/// <param name="Rows">Its cells: numbers, text, or null.</param>
internal sealed record ReportTable(string Name, string[] Keys, object?[][] Rows)
{
    /// <summary>The tables as the worksheets of one workbook. Text is stored as text, so it is never a formula.</summary>
    public static byte[] ToXlsx(IEnumerable<ReportTable> tables)
    {
        using var workbook = new XLWorkbook();
        foreach (ReportTable table in tables)
        {
            IXLWorksheet sheet = workbook.AddWorksheet(table.Name);
            foreach ((int line, object?[] cells) in table.Rows.Prepend([.. table.Keys]).Index())
            {
                foreach ((int index, object? cell) in cells.Index())
                {
                    if (cell is double number and > double.MinValue and < double.MaxValue)
                    {
                        sheet.Cell(line + 1, index + 1).Value = number;
                    }
                    else if (cell is string { Length: > 0 } text)
                    {
                        sheet.Cell(line + 1, index + 1).Value = Printable.Of(text);
                    }
                }
            }

            sheet.Row(1).Style.Font.Bold = true;
            sheet.SheetView.FreezeRows(1);
            foreach ((int index, string key) in table.Keys.Index())
            {
                sheet.Column(index + 1).Width = Math.Max(key.Length + 3, 12);
            }
        }

        using var packed = new MemoryStream();
        workbook.SaveAs(packed);
        return packed.ToArray();
    }

    public string ToCsv()
    {
        var text = new StringWriter();
        using (var csv = new SafeCsvWriter(text))
        {
            csv.WriteRow(Keys);
            foreach (object?[] row in Rows)
            {
                csv.WriteRow(row);
            }
        }

        return text.ToString();
    }
}
