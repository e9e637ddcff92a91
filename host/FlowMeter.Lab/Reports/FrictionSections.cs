using FlowMeter.Core.Readings;
using FlowMeter.Lab.Charts;
using FlowMeter.Lab.Sheets;
using FlowMeter.Lab.Tables;
using static FlowMeter.Lab.Reports.PointColumns;
using FitColumn = FlowMeter.Lab.Reports.ReportColumn<(string Pipe, bool IsLaminar, int Points, FlowMeter.Lab.Reports.PowerLaw Law)>;

namespace FlowMeter.Lab.Reports;

/// <summary>Steps e and f: the points, and how their friction compares with theory.</summary>
internal sealed class FrictionSections(Page page, IReadOnlyList<SheetRow> rows)
{
    // Step c's trickle lies a decade from all other points, and would squeeze them into a corner.
    private readonly PipeGroup[] _pipes = PipeGroup.Of(rows.Where(row => row is { Re: not null, F: not null, Step: not 'c' }));

    /// <summary>The points of a step; a point that names none goes by its regime, to h if it is turbulent and otherwise to e.</summary>
    public static SheetRow[] PointsOf(char step, IEnumerable<SheetRow> rows) =>
        [.. rows.Where(row => (row.Step is null or 'a' or 'b' or 'f' ? row.IsTurbulent ? 'h' : 'e' : row.Step) == step)];

    public static void WritePoints(Page page, char step, string caption, SheetRow[] points)
    {
        ReportColumn<SheetRow>[] bore = points.DistinctBy(row => row.Bore).Count() > 1 ? [Bore] : [];
        page.Table($"step-{step}", caption, points, [Row, TankHeight, .. bore, Flow, Pressure, Temperature, Re, F, PointColumns.Regime, Flags]);
    }

    public void Write()
    {
        page.Step('e', "Pressure drop in laminar flow");
        if (PointsOf('e', rows) is [_, ..] points)
        {
            WritePoints(page, 'e', points.All(row => row.Step == 'e') ? "The laminar points" : "The points that are not turbulent", points);
        }
        else
        {
            page.NoData("no point is marked e, and no other is laminar.");
        }

        page.Step('f', "The Moody chart");
        if (_pipes.Length == 0)
        {
            page.NoData("no point past step c has both Re and f.");
            return;
        }

        WriteMoodyChart();
        WriteDeviations();
        WriteExponents();
    }

    private static ChartPoint Point(SheetRow row) => new(row.Re!.Value, row.F!.Value, row.ReU95 ?? 0, row.FU95 ?? 0);

    private void WriteMoodyChart()
    {
        SheetRow[] points = [.. _pipes.SelectMany(pipe => pipe.Rows)];
        double[] stated = [.. points.Select(row => row.RelativeRoughness).OfType<double>().Where(value => value > 0).Distinct().Take(12)];
        var chart = new MoodyChart
        {
            Series = [.. _pipes.Select(
                pipe => new ChartSeries(pipe.Name is "" ? "Measured" : pipe.Name, [.. pipe.Rows.Select(Point)], SeriesStyle.Points))],
            Reynolds = (800, 1e4),
        };
        page.Figure(
            "moody",
            $"The points on the Moody chart{(points.Any(row => row.FU95 > 0) ? ", with their 95 % intervals" : "")}. "
                + "Grey lines are Colebrook's for rough pipes.",
            (stated.Length > 0 ? chart with { RelativeRoughnesses = stated } : chart).ToSvg());
        if (points.Select(AgreesWithTheory).OfType<bool>().ToArray() is [_, ..] agreements)
        {
            page.Paragraph($"Theory lies within the uncertainty of f at {agreements.Count(agrees => agrees)} of the {agreements.Length} "
                + "points that are laminar or turbulent.");
        }
    }

    private void WriteDeviations()
    {
        SheetRow[] points = [.. _pipes.SelectMany(pipe => pipe.Rows).OrderBy(row => row.Line)];

        // One point that is off by a factor would flatten all the others.
        ChartSeries From(string law, Func<SheetRow, double?> percent) => new(
            $"From {law}",
            [.. points.Where(row => percent(row) is > -75 and < 300)
                .Select(row => new ChartPoint(
                    row.Re!.Value, percent(row)!.Value, 0, (row.FU95 ?? 0) / row.F!.Value * (100 + percent(row)!.Value)))],
            SeriesStyle.Points);
        ChartSeries[] all = [From("64/Re", LaminarDeviation), From("Blasius", BlasiusDeviation), From("Colebrook", ColebrookDeviation)];
        ChartSeries[] series = [.. all.Where(one => one.Points.Count > 0)];
        if (series.Length > 0)
        {
            double[] reynolds = [.. series.SelectMany(one => one.Points).Select(point => point.X)];
            var zero = new ChartSeries("", [new(reynolds.Min() / 1.1, 0), new(reynolds.Max() * 1.1, 0)], SeriesStyle.Guide);
            page.Figure(
                "deviation",
                "The deviation of f from each law that applies. A point more than a factor of four away is only in the table.",
                new Chart("", new("Reynolds number Re", Logarithmic: true), new("Deviation (%)"), [zero, .. series]).ToSvg(760, 340));
        }

        ReportColumn<SheetRow>[] columns = [Row, Step, Re, F, PointColumns.Regime, FromLaminar, FromBlasius, FromColebrook, Agrees];
        page.Table("deviations", "How far f lies from the laws", points, columns);
    }

    private void WriteExponents()
    {
        List<ChartSeries> measured = [];
        List<ChartSeries> lines = [];
        List<(string Pipe, bool IsLaminar, int Points, PowerLaw Law)> fits = [];
        bool perMetre = _pipes.SelectMany(pipe => pipe.Rows).DistinctBy(row => row.Length).Count() > 1;
        (double X, double Y) Drop(SheetRow row) => (row.Velocity!.Value, row.Pressure!.Value / (perMetre ? row.Length!.Value : 1));
        foreach (PipeGroup pipe in _pipes)
        {
            SheetRow[] points = [.. pipe.Rows.Where(row => row is { Velocity: > 0, Pressure: > 0, Length: > 0 })];
            measured.Add(new(pipe.Name is "" ? "Measured" : pipe.Name,
                [.. points.Select(Drop).Select(drop => new ChartPoint(drop.X, drop.Y))], SeriesStyle.Points));
            foreach (IGrouping<bool, SheetRow> regime in points
                .Where(row => (row.IsLaminar || row.IsTurbulent) && !row.Reading.Flags.HasFlag(Causes.Intermittent))
                .GroupBy(row => row.IsLaminar))
            {
                // A rough pipe whose roughness is not given has every point flagged, and is still worth a fit.
                SheetRow[] sound = [.. regime.Where(row => !row.Reading.Flags.HasFlag(Causes.FrictionImplausible))];
                (double X, double Y)[] drops = [.. (sound.Length * 2 > regime.Count() ? sound : [.. regime]).Select(Drop)];
                if (PowerLaw.Through(drops) is { } law)
                {
                    fits.Add((pipe.Name, regime.Key, drops.Length, law));
                    double[] ends = [drops.Min(drop => drop.X) / 1.1, drops.Max(drop => drop.X) * 1.1];
                    lines.Add(new("", [new(ends[0], law.At(ends[0])), new(ends[1], law.At(ends[1]), Label: $"n = {law.Exponent:0.00}")],
                        SeriesStyle.Guide));
                }
            }
        }

        if (measured.All(series => series.Points.Count == 0))
        {
            return;
        }

        page.Heading("Pressure drop against velocity");
        page.Paragraph("Δp grows as a power n of u. Theory has n = 1 in laminar flow, and from 1.75 (smooth pipe, "
            + "Blasius) to 2 (fully rough) in turbulent flow.");
        page.Figure(
            "pressure-drop",
            "Pressure drop against mean velocity, with the fitted power laws.",
            new Chart("", new("Mean velocity u (m/s)", true), new(perMetre ? "Δp/L (Pa/m)" : "Δp (Pa)", true), [.. lines, .. measured])
                .ToSvg(760, 400));
        WriteFits(fits);
    }

    private void WriteFits(List<(string Pipe, bool IsLaminar, int Points, PowerLaw Law)> fits)
    {
        if (fits.Count > 0)
        {
            page.Table(
                "exponents",
                "The fitted exponents, with 95 % intervals from the points' scatter",
                fits,
                FitColumn.Text("Pipe", "pipe", fit => fit.Pipe),
                FitColumn.Text("Regime", "regime", fit => fit.IsLaminar ? "laminar" : "turbulent"),
                FitColumn.Number("Points", "points", fit => fit.Points, Digits.Given),
                FitColumn.Measured("Exponent n", "exponent", fit => fit.Law.Exponent, "exponent_u95", fit => fit.Law.ExponentU95));
        }

        string[] lacking = [.. ((string[])["laminar", "turbulent"]).Except(fits.Select(fit => fit.IsLaminar ? "laminar" : "turbulent"))];
        if (lacking.Length > 0)
        {
            page.Paragraph($"There is no exponent for {string.Join(" or ", lacking)} flow: "
                + "it takes two such points whose velocities are a tenth apart.");
        }
    }
}
