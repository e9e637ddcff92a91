using System;
using FlowMeter.Core.Numerics;

namespace FlowMeter.Core.Calibration;

/// <summary>
/// Turns a channel's counts into micrograms or micropascals: straight between its nodes, and straight on beyond the
/// outer ones. The values may fall as the counts rise.
/// </summary>
public sealed class CalibrationCurve
{
    private readonly long[] _counts;
    private readonly long[] _values;

    /// <summary>Makes a curve of two or more nodes, whose counts rise. It keeps the arrays.</summary>
    public CalibrationCurve(long[] counts, long[] values, long relativeU95Ppm, long absoluteU95)
    {
        bool valid = counts.Length >= 2 && counts.Length == values.Length;
        for (int i = 1; valid && i < counts.Length; i++)
        {
            valid = counts[i] > counts[i - 1];
        }

        if (!valid)
        {
            throw new ArgumentException("A curve needs two or more nodes, whose counts rise.");
        }

        _counts = counts;
        _values = values;
        RelativeU95Ppm = relativeU95Ppm;
        AbsoluteU95 = absoluteU95;
    }

    /// <summary>The number of nodes.</summary>
    public int NodeCount => _counts.Length;

    /// <summary>The 95 % half-width that the calibration adds as a share of a value, and so of a flow.</summary>
    public long RelativeU95Ppm { get; }

    /// <summary>The 95 % half-width that it adds to any value: the zero's own and the residuals. It cancels in a flow.</summary>
    public long AbsoluteU95 { get; }

    /// <summary>A node's counts.</summary>
    public long CountsAt(int node) => _counts[node];

    /// <summary>A node's value.</summary>
    public long ValueAt(int node) => _values[node];

    /// <summary>The value for some counts, or unknown if it does not fit.</summary>
    public long Convert(long counts)
    {
        long[] nodes = _counts;
        int upper = nodes.Length - 1;
        while (upper > 1 && counts < nodes[upper - 1])
        {
            upper--;
        }

        long start = nodes[upper - 1];
        long startValue = _values[upper - 1];
        long offset = counts - start;
        long rise = _values[upper] - startValue;

        // The short way serves every usual sensor, and this runs for each sample.
        if (offset < (1L << 24) && offset > -(1L << 24) && rise < (1L << 38) && rise > -(1L << 38))
        {
            return startValue + (offset * rise / (nodes[upper] - start));
        }

        long change = Fixed.MulDiv(offset, rise, nodes[upper] - start);
        return change == Fixed.Unknown || Fixed.Abs(change) > long.MaxValue / 2 ? Fixed.Unknown : startValue + change;
    }
}
