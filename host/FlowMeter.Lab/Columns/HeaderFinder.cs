using FlowMeter.Lab.Files;

namespace FlowMeter.Lab.Columns;

/// <summary>Finds the header among titles, notes and tables of constants.</summary>
/// <param name="choices">The user's own meanings.</param>
/// <param name="usability">Says how much a header offers of what the reader needs; 0 if not enough.</param>
internal sealed class HeaderFinder(IReadOnlyList<ColumnChoice> choices, Func<Header, int> usability)
{
    private const int MostHeaderLines = 3;
    private const int MostCandidates = 60;
    private const int MostHeadersRead = 5000;

    private readonly Dictionary<(string Header, string CellUnit), Meaning?> _meanings = [];

    public int Usability(Header? header) => header is null ? 0 : usability(header);

    /// <summary>The first of the most usable headers; if none is usable, the likeliest, for the message that says what it lacks.</summary>
    public Header? Find(Row[] rows, int within = FileLimits.LinesAboveHeader)
    {
        (Header? Header, int Usability, int Fit, int Data) best = (null, -1, 0, -1);
        foreach ((int last, int data) in Candidates(rows, within).Take(MostCandidates))
        {
            int shorterFit = -1;
            for (int first = last; first >= 0 && first > last - MostHeaderLines
                && (first == last || IsUpperLine(rows[first], rows[data])); first--)
            {
                var header = Header.Of(rows, first..(last + 1), choices, Read);
                (int usable, int fit) = (usability(header), Fit(header, rows, data));

                // A line above belongs to the header only if it explains more of the data.
                if (fit <= shorterFit)
                {
                    continue;
                }

                shorterFit = fit;

                // Numbered repeats under a merged cell look like the first row of data to the line above them.
                bool isRival = usable == best.Usability && (usable == 0 || data == best.Data || header.Line == best.Header!.Line);
                if (usable > best.Usability || (isRival && fit > best.Fit))
                {
                    best = (header, usable, fit, data);
                }
            }
        }

        if (best.Usability <= 0 && choices.Count > 0 && choices.All(choice => choice.IsByPosition)
            && Array.FindIndex(rows, row => row.Filled.Count(CellText.IsValue) >= 2) is >= 0 and int start)
        {
            var none = Header.Of(rows, start..start, choices, Read);
            return usability(none) > 0 ? none : best.Header ?? none;
        }

        return best.Header;
    }

    private static bool IsMostlyText(Row row) => row.Filled.Count(CellText.IsText) >= Math.Max(1, row.Filled.Count(CellText.IsValue));

    // Neither a constant with its value nor a title, which stands alone at the left.
    private static bool IsUpperLine(Row row, Row data) => IsMostlyText(row)
        && !Enumerable.Range(0, row.Width).Any(index => CellText.IsValue(row[index]) && CellText.IsValue(data[index]))
        && (row.Filled.Count() > 1 || data.Cells.Take(row.Width - 1).Any(cell => cell.Length > 0));

    // A header's last line has text where one of the next few rows has a value.
    private static IEnumerable<(int Last, int Data)> Candidates(Row[] rows, int within) =>
        from last in Enumerable.Range(0, Math.Min(rows.Length, within + MostHeaderLines))
        where IsMostlyText(rows[last])
        from data in Enumerable.Range(last + 1, Math.Min(MostHeaderLines, rows.Length - last - 1))
            .Where(below => Enumerable.Range(0, rows[last].Width).Any(i => CellText.IsValue(rows[below][i]) && CellText.IsText(rows[last][i])))
            .Take(1)
        select (last, data);

    // How much of the data the header explains: a column counts for being headed, and more for being understood.
    private static int Fit(Header header, Row[] rows, int data) => header.Columns
        .Where(column => column.Header.Length > 0 && rows.Skip(data).Take(5).Any(row => CellText.IsValue(row[column.Index])))
        .Sum(column => 40 + (column.Meaning is { LacksUnit: false } meaning ? meaning.Rank / 10 * 10 : 0));

    private Meaning? Read(string header, string cellUnit)
    {
        if (!_meanings.TryGetValue((header, cellUnit), out Meaning? meaning) && _meanings.Count < MostHeadersRead)
        {
            _meanings[(header, cellUnit)] = meaning = HeaderText.Read(header, cellUnit);
        }

        return meaning;
    }
}
