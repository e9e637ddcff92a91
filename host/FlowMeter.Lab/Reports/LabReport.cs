using System.Text;
using FlowMeter.Core;
using FlowMeter.Lab.Charts;
using FlowMeter.Lab.Files;
using FlowMeter.Lab.Sheets;

namespace FlowMeter.Lab.Reports;

/// <summary>The report on the lab exercise, lettered a to h: one page that needs nothing else, and its tables and charts as files.</summary>
public sealed class LabReport
{
    private readonly Page _page = new();
    private readonly string _title;
    private readonly string _subtitle;

    private LabReport(string title, string source, IReadOnlyList<SheetRow> rows, PressureTrace? trace, ReportLog log)
    {
        _title = title;
        _subtitle = $"{rows.Count} point{(rows.Count == 1 ? "" : "s")} from {source}, worked out by FlowMeter {Product.Version}. "
            + "f is Darcy's friction factor, and each ± is a 95\u00A0% interval.";
        if (log.Warnings.Count > 0)
        {
            _page.Section("warnings", "Check first");
            _page.List(log.Warnings);
        }

        new TankSections(_page, rows).Write();
        new FrictionSections(_page, rows).Write();
        new TurbulenceSections(_page, rows, trace).Write();
        UncertaintyBudget.Write(_page, rows);
        if (log.Columns.Count > 0)
        {
            _page.Section("columns", "How the sheet was read");
            _page.List(log.Columns);
        }
    }

    /// <summary>The report on a meter's points.</summary>
    /// <param name="pointsJson">The points, as <see cref="PointSheet.Write"/> takes them.</param>
    /// <param name="title">The page's heading.</param>
    /// <param name="rigJson">The sizes that hold for a point that lacks them.</param>
    /// <param name="trace">Δp in pascals against time in seconds, while the spots of step g passed.</param>
    /// <exception cref="InputException">There is no point that can be used.</exception>
    public static LabReport FromPoints(
        IEnumerable<string> pointsJson, string title, string? rigJson = null, IEnumerable<ChartPoint>? trace = null)
    {
        var sheet = new StringWriter();
        PointSheet.Write(sheet, pointsJson, rigJson);
        using var stream = new MemoryStream(Encoding.UTF8.GetBytes(sheet.ToString()));
        var log = new ReportLog(null);
        SheetRow[] rows = Collect(
            DataSheet.Analyze(stream, new Warnings("The points", log), new RigOptions(), new ReadOptions()), "The points", null);
        return new LabReport(title, "the meter", rows, trace is null ? null : PressureTrace.Of(trace), log);
    }

    /// <summary>The report on a data sheet.</summary>
    /// <param name="path">The sheet.</param>
    /// <param name="rig">What the user says about the rig.</param>
    /// <param name="options">What the user says about the sheet.</param>
    /// <param name="log">Hears how the files are read.</param>
    /// <param name="onRow">Hears each row's result as it comes.</param>
    /// <param name="tracePath">A recording of step g, or null.</param>
    /// <exception cref="InputException">A file cannot be read, or has more rows than a report takes.</exception>
    public static LabReport FromSheet(
        string path, RigOptions rig, ReadOptions options, IReadingLog log, Action<SheetRow> onRow, string? tracePath = null)
    {
        var kept = new ReportLog(log);
        SheetRow[] rows = Collect(DataSheet.Analyze(path, rig, options, kept), Printable.Of(path), onRow);

        // The trace was taken on the sheet's rig, which the core needs to tell a spot from a change of flow.
        SheetRow like = rows.FirstOrDefault(row => row.Step == 'g') ?? rows[0];
        PressureTrace? trace = tracePath is null ? null : PressureTrace.Replay(
            tracePath,
            rig.SetupPath is null ? rig with { Bore = like.Bore, Length = like.Length, PressureZero = null } : rig with { PressureZero = null },
            new ReportLog(log, isBrief: true));

        // The page is handed in, and the folders of the student's computer are no part of it.
        string name = Path.GetFileName(path);
        for (int index = 0; index < kept.Warnings.Count; index++)
        {
            kept.Warnings[index] = Printable.Of(name) + kept.Warnings[index][Printable.Of(path).Length..];
        }

        return new LabReport("Pipe flow: lab report", name, rows, trace, kept);
    }

    /// <summary>The page. It runs no script and loads nothing, and has links that save each table and chart.</summary>
    public string ToHtml() => _page.ToHtml(_title, _subtitle, Workbook);

    /// <summary>Writes all tables as one workbook. The stream is left open.</summary>
    public void WriteXlsx(Stream output) => output.Write(Workbook);

    /// <summary>The files of an export: each table as CSV, all as <c>tables.xlsx</c>, and each figure as SVG.</summary>
    public IEnumerable<(string Name, byte[] Content)> Files() =>
    [
        .. _page.Tables.Select(table => ($"{table.Name}.csv", Encoding.UTF8.GetBytes(table.ToCsv()))),
        ("tables.xlsx", Workbook),
        .. _page.Figures.Select(figure => ($"{figure.Name}.svg", Encoding.UTF8.GetBytes(figure.Svg))),
    ];

    /// <summary>All tables as XLSX. The page and the export both hold it, and it is slow to make.</summary>
    private byte[] Workbook => field ??= ReportTable.ToXlsx(_page.Tables);

    private static SheetRow[] Collect(IEnumerable<SheetRow> rows, string source, Action<SheetRow>? onRow) =>
    [
        .. rows.Select((row, index) =>
        {
            onRow?.Invoke(row);
            return index < FileLimits.ReportRows ? row : throw new InputException(
                $"{source}, line {row.Line}: a report takes at most {FileLimits.ReportRows:N0} rows. Choose some with --lines.");
        }),
    ];
}
