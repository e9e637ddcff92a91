using FlowMeter.Cli.Calc.Output;
using FlowMeter.Hydraulics.Networks;
using FlowMeter.Lab.Charts;

namespace FlowMeter.Cli.Solve;

/// <summary>A solution as charts.</summary>
internal static class SolutionCharts
{
    // Each point of a system curve solves the whole system again.
    private const int MostPumps = 6;
    private const int CurveSteps = 24;
    private const int MostLabels = 16;

    public static string ToSvg(Solution solution, string[]? path, List<string> warnings)
    {
        var lines = new GradeLines(solution);
        Chart grades = Grades(path is null ? lines.AlongMainFlow() : lines.Along(path));
        if (solution.Pumps.Count > MostPumps)
        {
            warnings.Add($"The chart shows the first {MostPumps} pumps only.");
        }

        return ChartStack.ToSvg([grades, .. solution.Pumps.Take(MostPumps).Select(state => PumpChart(solution.System, state))], 440);
    }

    private static Chart Grades(IReadOnlyList<GradePoint> points)
    {
        GradePoint[] nodes = [.. points.Where(point => point.Node?.Elevation is not null)];
        ChartPoint[] hydraulic =
            [.. points.Where(point => point.Hydraulic is not null).Select(point => new ChartPoint(point.Distance, point.Hydraulic!.Value))];
        int every = (nodes.Length / MostLabels) + 1;

        // Nodes on one spot, such as the two ends of a pump, share a label. The axis runs on a little to make room for the last one.
        ChartPoint[] marks = [.. nodes.GroupBy(point => (point.Distance, Height: point.Node!.Elevation!.Value))
            .Select((spot, i) => new ChartPoint(
                spot.Key.Distance, spot.Key.Height, Label: i % every == 0 ? string.Join(", ", spot.Select(point => point.Node!.Name)) : null))];
        return new Chart(
            $"Grade lines from {points[0].Node!.Name} to {points[^1].Node!.Name}",
            new ChartAxis("Distance along the pipes (m)", Maximum: points[^1].Distance > 0 ? points[^1].Distance * 1.12 : null),
            new ChartAxis("Height (m)"),
            [
                new("Energy grade line", [.. points.Select(point => new ChartPoint(point.Distance, point.Energy))]),
                new("Hydraulic grade line", hydraulic, SeriesStyle.Dashed),
                new("Nodes", marks, SeriesStyle.Points),
            ]);
    }

    private static Chart PumpChart(PipeSystem system, PumpState state)
    {
        PumpCurve curve = state.Pump.Curve;
        double top = curve.Points.Select(point => point.Flow * 1.05).Append(state.Flow * 1.3).Max() is > 0 and var most ? most : 0.01;
        (string symbol, double size) = Measure.Flow.For(top);
        double[] flows = [.. Enumerable.Range(0, CurveSteps + 1).Select(i => top * i / CurveSteps).Append(state.Flow).Order()];
        ChartPoint[] Curve(Func<double, double?> head) => [.. flows.Select(flow => new ChartPoint(flow / size, head(flow) ?? double.NaN))];

        // Where the demands alone set the flow, the system takes that flow at any head.
        ChartPoint[] needed = Curve(flow => system.HeadNeeded(state.Pump, flow));
        if (needed.Count(point => double.IsFinite(point.Y)) < 3)
        {
            needed = [new(state.Flow / size, 0), new(state.Flow / size, curve.HeadAt(0) * 1.1)];
        }

        return new Chart(
            $"{state.Pump.Name}: {Measure.Flow.Show(state.Flow)} at {Measure.Metres.Show(state.Head)}",
            new ChartAxis($"Flow ({symbol})", Minimum: 0),
            new ChartAxis("Head (m)"),
            [
                new("Pump", Curve(flow => curve.HeadAt(flow))),
                new("System", needed, SeriesStyle.Dashed),
                new("", [.. curve.Points.Select(given => new ChartPoint(given.Flow / size, given.Head))], SeriesStyle.Points),
                new("", [new ChartPoint(state.Flow / size, state.Head)], SeriesStyle.Highlight),
            ]);
    }
}
