using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;

namespace FlowMeter.Lab.Files;

/// <summary>Reads text whose cells are separated by tabs, semicolons, commas, bars or spaces.</summary>
internal static partial class DelimitedText
{
    private const string Delimiters = "\t;,| ";
    private const int SampleCharacters = 48_000;
    private const int LinesBetweenProgress = 4096;

    public static Grid Open(Stream stream, Encoding encoding, ReadOptions options, Warnings warnings)
    {
        if (stream.CanSeek && stream.Length > FileLimits.TextBytes)
        {
            throw TooLarge(warnings);
        }

        var text = new StreamReader(stream, encoding, detectEncodingFromByteOrderMarks: true, bufferSize: 1 << 16);
        char[] buffer = new char[SampleCharacters];
        string sample = new(buffer, 0, text.ReadBlock(buffer));
        if (sample.TrimEnd('\0').Count(letter => char.IsControl(letter) && !char.IsWhiteSpace(letter)) > 8 + (sample.Length / 20))
        {
            throw warnings.Failure("this is neither text nor a workbook. Save the data as CSV or XLSX.");
        }

        char delimiter = Delimiters.MaxBy(candidate => Fitness(sample, candidate));
        return new Grid(Checked(new LimitedReader(sample, text, warnings), delimiter, stream, warnings), delimiter, options.Lines, warnings);
    }

    public static InputException TooLarge(Warnings warnings) =>
        warnings.Failure($"the file is larger than the limit of {FileLimits.TextBytes / FileLimits.Megabyte:N0} MB. Split it.");

    // The right delimiter leaves the most characters in cells that are whole values: "1,5;2,5" has six at semicolons, two at commas.
    private static (int Values, int Cells) Fitness(string sample, char delimiter)
    {
        Row[] rows = [.. Split(new StringReader(sample), delimiter).Where(row => row.Cells.Length > 1)];
        int values = rows.Sum(row => row.Filled.Where(cell => cell.AsSpan().IndexOfAny("\t;|") < 0 && CellText.IsValue(cell))
            .Sum(cell => cell.Length));
        return delimiter == ' ' ? (values / 3, 0) : (values, rows.Sum(row => row.Cells.Length));
    }

    private static IEnumerable<Row> Checked(TextReader text, char delimiter, Stream stream, Warnings warnings)
    {
        using IEnumerator<Row> rows = Split(text, delimiter).GetEnumerator();
        int line = 0;
        while (Advance())
        {
            line = rows.Current.Line;
            if (Array.Exists(rows.Current.Cells, cell => SwallowsRows(cell, delimiter)))
            {
                throw OpenQuote(line);
            }

            if (line % LinesBetweenProgress == 0 && stream.CanSeek)
            {
                warnings.Log.Progress((double)stream.Position / Math.Max(stream.Length, 1));
            }

            yield return rows.Current;
        }

        bool Advance()
        {
            try
            {
                return rows.MoveNext();
            }
            catch (MaxFieldSizeException)
            {
                throw OpenQuote(line + 1);
            }
        }

        InputException OpenQuote(int at) => warnings.Failure(at, "a quote (\") opens a cell and takes in the rows below. Close it or remove it.");
    }

    // A remark may run over several lines, but none of them looks like a row of numbers.
    private static bool SwallowsRows(string cell, char delimiter) =>
        cell.AsSpan().ContainsAny('\r', '\n') && cell.Split('\r', '\n').Skip(1).Any(line => line.Split(delimiter).Count(CellText.IsValue) >= 2);

    private static IEnumerable<Row> Split(TextReader text, char delimiter)
    {
        using var parser = new CsvParser(text, new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter == ' ' ? "\t" : delimiter.ToString(),
            IgnoreBlankLines = false,
            BadDataFound = null,
            TrimOptions = TrimOptions.Trim,
            MaxFieldSize = 2 * FileLimits.LineCharacters,
        });
        for (int line = 1; parser.Read(); line = parser.RawRow + 1)
        {
            yield return new Row(line, delimiter == ' ' ? Words(parser.RawRecord.Trim().TrimStart('#', '%', ' ')) : parser.Record!);
        }
    }

    // In a header that is aligned with runs of spaces, a single one is part of a name.
    private static string[] Words(string line) =>
        line.Contains("  ", StringComparison.Ordinal) && char.IsLetter(line[0]) && !char.IsDigit(line[^1])
        ? line.Split("  ", StringSplitOptions.RemoveEmptyEntries)
        : [.. Word().Matches(line).Select(word => word.Value.Trim('"'))];

    // Between spaces, a unit in brackets belongs to the word before it, and a time of day to its date.
    [GeneratedRegex("""(?:"[^"]{0,200}"|[^\s(\[]\S*)(?: [(\[][^)\]]{0,40}[)\]]|(?<=[-/.]\d{2,4}) \d+:\S+)?|\S+""")]
    private static partial Regex Word();
}
