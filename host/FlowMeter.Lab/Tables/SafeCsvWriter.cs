using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace FlowMeter.Lab.Tables;

/// <summary>Writes CSV in which text stays text: a spreadsheet that opens it runs no formula. The output is left open.</summary>
public sealed class SafeCsvWriter(TextWriter output) : IDisposable
{
    private readonly CsvWriter _csv = new(
        output,
        new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            NewLine = "\n",

            // Spreadsheets set to another region split at semicolons or tabs, and must not find a formula after one.
            ShouldQuote = field => field.Field?.Any(letter => letter is '"' or ',' or ';' or '\t' or '\r' or '\n') == true,
        },
        leaveOpen: true);

    /// <summary>Writes one row. Numbers are written in full with a decimal point; null and NaN give an empty cell.</summary>
    public void WriteRow(params IEnumerable<object?> cells)
    {
        foreach (object? cell in cells)
        {
            _csv.WriteField(cell switch
            {
                null => "",
                double number when !double.IsFinite(number) => "",
                bool truth => truth ? "true" : "false",
                DateTime or DateTimeOffset => ((IFormattable)cell).ToString("O", CultureInfo.InvariantCulture),
                IFormattable number => number.ToString(null, CultureInfo.InvariantCulture),
                _ => Defuse(cell.ToString() ?? ""),
            });
        }

        _csv.NextRecord();
    }

    /// <inheritdoc/>
    public void Dispose() => _csv.Dispose();

    // A leading apostrophe is the spreadsheets' own mark for text.
    private static string Defuse(string text) => text.TrimStart() is ['=' or '+' or '-' or '@', ..] ? $"'{text}" : text;
}
