using FlowMeter.Core.Numerics;

namespace FlowMeter.Core.Calibration;

/// <summary>The straight line through a curve's nodes, and how far they lie from it.</summary>
internal static class CurveFit
{
    /// <summary>The least-squares line that passes through the zero, with the curve's uncertainties.</summary>
    internal static CalibrationCurve Line(CalibrationCurve nodes)
    {
        int zero = ZeroOf(nodes);
        long zeroCounts = nodes.CountsAt(zero);
        long zeroValue = nodes.ValueAt(zero);
        long reach = nodes.CountsAt(nodes.NodeCount - 1) - nodes.CountsAt(0);
        long products = 0;
        long squares = 0;
        for (int i = 0; i < nodes.NodeCount; i++)
        {
            long weight = Fixed.MulDiv(nodes.CountsAt(i) - zeroCounts, Fixed.Billion, reach);
            products += Fixed.MulDiv(nodes.ValueAt(i) - zeroValue, weight, Fixed.Billion);
            squares += Fixed.MulDiv(weight, weight, Fixed.Billion);
        }

        long[] counts = { zeroCounts, zeroCounts + reach };
        long[] values = { zeroValue, zeroValue + Fixed.MulDiv(products, Fixed.Billion, squares) };
        return new CalibrationCurve(counts, values, nodes.RelativeU95Ppm, nodes.AbsoluteU95);
    }

    /// <summary>What the line gives at each node less the node's value, from the lowest value up.</summary>
    internal static long[] Residuals(CalibrationCurve nodes)
    {
        CalibrationCurve line = Line(nodes);
        long[] residuals = new long[nodes.NodeCount];
        for (int place = 0; place < residuals.Length; place++)
        {
            int node = NodeAt(nodes, place);
            residuals[place] = line.Convert(nodes.CountsAt(node)) - nodes.ValueAt(node);
        }

        return residuals;
    }

    internal static long LargestResidual(CalibrationCurve nodes)
    {
        long largest = 0;
        foreach (long residual in Residuals(nodes))
        {
            largest = Fixed.Max(largest, Fixed.Abs(residual));
        }

        return largest;
    }

    /// <summary>The node that has this place when they are ordered by value.</summary>
    internal static int NodeAt(CalibrationCurve nodes, int place) => nodes.ValueAt(1) > nodes.ValueAt(0) ? place : nodes.NodeCount - 1 - place;

    /// <summary>The distance between the lowest value and the highest.</summary>
    internal static long Span(CalibrationCurve nodes) => Fixed.Abs(nodes.ValueAt(nodes.NodeCount - 1) - nodes.ValueAt(0));

    /// <summary>Whether the values all rise, or all fall, with the counts.</summary>
    internal static bool IsMonotonic(long[] values)
    {
        bool monotonic = true;
        for (int i = 1; i < values.Length; i++)
        {
            monotonic &= values[i] != values[i - 1] && (values[i] > values[i - 1]) == (values[1] > values[0]);
        }

        return monotonic;
    }

    /// <summary>
    /// How wrong a curve that is straight between its nodes may be, going by how far each inner node lies from its neighbours'
    /// chord. Of what the ADC's bend explains, a quarter counts, since the node halves that distance.
    /// </summary>
    internal static long Unevenness(CalibrationCurve nodes, bool isBent)
    {
        long largest = 0;
        for (int i = 1; i < nodes.NodeCount - 1; i++)
        {
            long below = nodes.CountsAt(i) - nodes.CountsAt(i - 1);
            long above = nodes.CountsAt(i + 1) - nodes.CountsAt(i);
            long rise = nodes.ValueAt(i + 1) - nodes.ValueAt(i - 1);
            long off = Fixed.Abs(nodes.ValueAt(i - 1) + Fixed.MulDiv(rise, below, below + above) - nodes.ValueAt(i));
            long explained = isBent ? Fixed.MulDiv(CalibrationCurve.Bend(below, above, below + above), Fixed.Abs(rise), below + above) : 0;
            largest = Fixed.Max(largest, Fixed.Max(off - explained, off / 4));
        }

        return largest;
    }

    private static int ZeroOf(CalibrationCurve nodes)
    {
        int zero = 0;
        for (int i = 1; i < nodes.NodeCount; i++)
        {
            zero = Fixed.Abs(nodes.ValueAt(i)) < Fixed.Abs(nodes.ValueAt(zero)) ? i : zero;
        }

        return zero;
    }
}
