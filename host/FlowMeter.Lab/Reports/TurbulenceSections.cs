using FlowMeter.Core.Numerics;
using FlowMeter.Core.Readings;
using FlowMeter.Lab.Charts;
using FlowMeter.Lab.Sheets;
using FlowMeter.Lab.Tables;
using static FlowMeter.Lab.Reports.PointColumns;
using Column = FlowMeter.Lab.Reports.ReportColumn<FlowMeter.Lab.Sheets.SheetRow>;
using RoughColumn = FlowMeter.Lab.Reports.ReportColumn<(string Pipe, double? Bore, FlowMeter.Lab.Reports.RoughnessEstimate Estimate)>;
using SpotColumn = FlowMeter.Lab.Reports.ReportColumn<(int Index, (double CountedAt, double? Seconds) Spot)>;

namespace FlowMeter.Lab.Reports;

/// <summary>Steps g and h: turbulent spots, turbulent flow and the pipe's roughness.</summary>
internal sealed class TurbulenceSections(Page page, IReadOnlyList<SheetRow> rows, PressureTrace? trace)
{
    public void Write()
    {
        page.Step('g', "Turbulent spots");
        WriteSpots();
        page.Notes("Your notes on the ink");
        page.Notes("Your notes on the outflow angle");

        page.Step('h', "Turbulent flow");
        if (FrictionSections.PointsOf('h', rows) is [_, ..] points)
        {
            FrictionSections.WritePoints(page, 'h', points.All(row => row.IsTurbulent) ? "The turbulent points" : "The points of step h", points);
            WriteComparison(points);
        }
        else
        {
            page.NoData("no point is marked h, and no other is turbulent.");
        }

        WriteRoughness();
    }

    private static string Verdict(RoughnessEstimate estimate) => estimate switch
    {
        { Signed: <= 0, High: null } => "below the smooth-pipe line: check the bore and the zero",
        { Low: 0 } => "smooth as far as these points can tell",
        { IsFullyRough: true } => "from the fully rough points",
        _ => "not fully rough: this is Colebrook's equivalent",
    };

    private void WriteSpots()
    {
        SheetRow[] points = [.. rows.Where(row => row.Step == 'g' || row.Reading.Flags.HasFlag(Causes.Intermittent))];
        if (points.Length == 0 && trace is not { Points.Count: > 0 })
        {
            page.NoData("no point is marked g, and no Δp trace was given.");
            return;
        }

        page.Paragraph("A spot raises Δp for as long as it is between the taps, which is about L/u.");
        if (points.Length > 0)
        {
            page.Table(
                "step-g",
                "The points with spots, which are counted from the last tare",
                points,
                Row,
                TankHeight,
                Re,
                F,
                Column.Number("Spots", "spots", row => Scaled.To(row.Reading.Spots, 1), Digits.Given),
                Column.Number("Latest spot (s)", "spot_s", row => Scaled.To(row.Reading.SpotMilliseconds, Fixed.Thousand),
                    value => Digits.Fixed(value, 1)),
                Column.Number("L/u (s)", "transit_s", row => row.Velocity > 0 ? row.Length / row.Velocity : null,
                    value => Digits.Fixed(value, 1)),
                Column.Number(
                    "Turbulent fraction", "turbulent_fraction", row => Scaled.To(row.Reading.TurbulentFractionMilli, Fixed.Thousand),
                        value => Digits.Fixed(value, 2)),
                Flags);
        }

        WriteTrace();
    }

    private void WriteTrace()
    {
        if (trace is not { Points: [_, ..] samples })
        {
            page.Paragraph("No Δp trace was given. A recording of this step can be added with --trace.");
            return;
        }

        // Beside the step from a shut valve, a spot would be a ripple.
        ChartPoint[] near = trace.Spots is [var first, ..]
            ? [.. samples.Where(point => point.X > first.CountedAt - (4 * (first.Seconds ?? 3)) && point.X < trace.Spots[^1].CountedAt + 5)]
            : [];
        page.Figure(
            "trace",
            near.Length > 20 ? "The recorded pressure drop around the spots." : "The recorded pressure drop.",
            new Chart("", new("Time (s)"), new("Δp (Pa)"), [new("", near.Length > 20 ? near : samples)]).ToSvg(760, 300));
        if (trace.Spots.Count > 0)
        {
            page.Table<(int Index, (double CountedAt, double? Seconds) Spot)>(
                "spots",
                "The spots in the trace",
                [.. trace.Spots.Index()],
                SpotColumn.Number("Spot", "spot", row => row.Index + 1, Digits.Given),
                SpotColumn.Number("Counted at (s)", "counted_at_s", row => row.Spot.CountedAt, value => Digits.Fixed(value, 1)),
                SpotColumn.Number("Lasted (s)", "spot_s", row => row.Spot.Seconds, value => Digits.Fixed(value, 1)));
        }
    }

    private void WriteComparison(SheetRow[] points)
    {
        string[] deviations =
        [
            .. new (string Law, Func<SheetRow, double?> Percent)[] { ("Blasius", BlasiusDeviation), ("Colebrook", ColebrookDeviation) }
                .Select(law => (law.Law, Percents: points.Select(law.Percent).OfType<double>().ToArray()))
                .Where(law => law.Percents.Length > 0)
                .Select(law => (law.Law, Median: MathNet.Numerics.Statistics.Statistics.Median(law.Percents)))
                .Select(law => $"{Digits.Fixed(Math.Abs(law.Median), 1)} % {(law.Median < 0 ? "below" : "above")} {law.Law}"),
        ];
        if (deviations.Length > 0)
        {
            page.Paragraph($"{(points.Length > 1 ? "The median point's" : "The point's")} f lies {string.Join(" and ", deviations)}. "
                + $"Colebrook's is for {(points.Any(row => row.RelativeRoughness > 0) ? "the stated roughness" : "a smooth pipe")}.");
        }
    }

    private void WriteRoughness()
    {
        (string Pipe, double? Bore, RoughnessEstimate Estimate)[] pipes =
        [
            .. from pipe in PipeGroup.Of(rows)
               let estimate = RoughnessEstimate.From(pipe.Rows)
               where estimate is not null
               select (pipe.Name, pipe.Rows.All(row => row.Bore == pipe.Rows[0].Bore) ? pipe.Rows[0].Bore : null, estimate),
        ];
        if (pipes.Length == 0)
        {
            return;
        }

        static string Three(double? value) => Digits.Significant(value, 3);
        page.Heading("Roughness");
        page.Table(
            "roughness",
            "The roughness that fits Colebrook's equation to the turbulent points, with its 95 % interval",
            pipes,
            RoughColumn.Text("Pipe", "pipe", pipe => pipe.Pipe),
            RoughColumn.Number("Points", "points", pipe => pipe.Estimate.Points, Digits.Given),
            RoughColumn.Number("Estimated k/d", "relative_roughness", pipe => pipe.Estimate.Value, Three),
            RoughColumn.Number("From", "relative_roughness_low", pipe => pipe.Estimate.High is null ? null : pipe.Estimate.Low, Three),
            RoughColumn.Number("To", "relative_roughness_high", pipe => pipe.Estimate.High, Three),
            RoughColumn.Number("k (mm)", "roughness_mm", pipe => pipe.Estimate.Value * pipe.Bore * 1000, value => Digits.Significant(value, 2)),
            RoughColumn.Text("Remark", "remark", pipe => Verdict(pipe.Estimate)));
        if (rows.All(row => row.FU95 is null))
        {
            page.Paragraph("The sheet gives no uncertainty for f, so the interval holds the points' scatter alone.");
        }
    }
}
