using MathNet.Numerics.Interpolation;

namespace FlowMeter.Hydraulics.Networks;

/// <summary>A pump's head (m) against its flow (m³/s).</summary>
public sealed class PumpCurve
{
    private readonly CubicSpline spline;
    private readonly double leastFlow;
    private readonly double mostFlow;

    private PumpCurve((double Flow, double Head)[] knots, (double Flow, double Head)[] points)
    {
        double[] flows = [.. knots.Select(knot => knot.Flow)];
        double[] heads = [.. knots.Select(knot => knot.Head)];
        spline = CubicSpline.InterpolateHermiteSorted(flows, heads, Slopes(flows, heads));
        (leastFlow, mostFlow) = (flows[0], flows[^1]);
        Points = points;
    }

    /// <summary>The points that it was given, by rising flow; none for a fixed head.</summary>
    public IReadOnlyList<(double Flow, double Head)> Points { get; }

    /// <summary>The same head at every flow.</summary>
    public static PumpCurve Fixed(double head) => new([(0, Require.Positive(head, "pump's head")), (1, head)], []);

    /// <summary>
    /// A smooth curve through points, straight beyond them. Points of a parabola give that parabola, and two give a line.
    /// One point is a duty point: the parabola that starts at 4/3 of its head and ends at twice its flow.
    /// </summary>
    public static PumpCurve Through(params IEnumerable<(double Flow, double Head)> points)
    {
        (double Flow, double Head)[] sorted =
            [.. points.Select(point => (Require.NotNegative(point.Flow, "flow"), Require.NotNegative(point.Head, "head"))).Order()];
        if (sorted is [] or [(0, _)] or [(_, 0), ..])
        {
            throw new HydraulicsException("A pump curve needs a flow and a head above zero, and its first point must have a head.");
        }

        foreach (((double flow, double head), (double nextFlow, double nextHead)) in sorted.Zip(sorted.Skip(1)))
        {
            if (nextFlow == flow || nextHead > head)
            {
                throw new HydraulicsException(
                    $"The curve rises from {head:G5} m to {nextHead:G5} m or repeats a flow, at {nextFlow:G5} m³/s, so the operating point "
                    + "would not be unique. Give each flow once, flow before head, and leave out points to the left of the peak.");
            }
        }

        return new(sorted is [var duty] ? [(0, duty.Head * 4 / 3), duty, (2 * duty.Flow, 0)] : sorted, sorted);
    }

    /// <summary>The head at a flow.</summary>
    public double HeadAt(double flow)
    {
        double within = Math.Clamp(flow, leastFlow, mostFlow);
        return spline.Interpolate(within) + (SlopeAt(within) * (flow - within));
    }

    internal double SlopeAt(double flow) => Math.Min(0, spline.Differentiate(Math.Clamp(flow, leastFlow, mostFlow)));

    internal bool Covers(double flow) => Points.Count == 0 || (flow >= leastFlow * (1 - 1e-9) && flow <= mostFlow * (1 + 1e-9));

    // Steffen's method (1990): the slope of the parabola through three neighbours, limited so that the curve never rises.
    private static double[] Slopes(double[] x, double[] y)
    {
        double Chord(int i) => (y[i + 1] - y[i]) / (x[i + 1] - x[i]);

        double Slope(int i)
        {
            int first = Math.Clamp(i - 1, 0, x.Length - 3);
            double bend = (Chord(first + 1) - Chord(first)) / (x[first + 2] - x[first]);
            double gentler = Math.Max(Chord(Math.Max(i - 1, 0)), Chord(Math.Min(i, x.Length - 2)));
            return Math.Clamp(Chord(first) + (bend * ((2 * x[i]) - x[first] - x[first + 1])), 2 * gentler, 0);
        }

        return x.Length == 2 ? [Chord(0), Chord(0)] : [.. Enumerable.Range(0, x.Length).Select(Slope)];
    }
}
