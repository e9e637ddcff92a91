using System;
using FlowMeter.Core.Numerics;

namespace FlowMeter.Core.Calibration;

/// <summary>
/// Turns a channel's counts into micrograms or micropascals: straight between its nodes, and straight on beyond the
/// outer ones. The values may fall as the counts rise.
/// </summary>
public sealed class CalibrationCurve
{
    /// <summary>The ESP32's ADC stays within 9 of its counts of a straight line, and a sample is 16 times a count.</summary>
    private const long BendCounts = 9 * 16;

    /// <summary>
    /// The bend is taken to be smooth: at distances a and b from two nodes it leaves their chord by at most a·b over this.
    /// That is a third more than the curvature of one whole wave of that height across the ADC's straight part.
    /// </summary>
    private const long BendRadiusCounts = 32_000 * 16;

    private readonly long[] _counts;
    private readonly long[] _values;

    // The segment that the latest counts lay in, and the counts for which the short way serves in it. The next ones are nearly always among them.
    private long _from = long.MaxValue;
    private long _to;
    private long _start;
    private long _startValue;
    private long _run;
    private long _rise;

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

    /// <summary>Whether the counts come from the ESP32's own ADC, which is not straight between the nodes.</summary>
    internal bool IsBent { get; set; }

    /// <summary>A node's counts.</summary>
    public long CountsAt(int node) => _counts[node];

    /// <summary>A node's value.</summary>
    public long ValueAt(int node) => _values[node];

    /// <summary>The value for some counts, or unknown if it does not fit.</summary>
    public long Convert(long counts)
    {
        // The short way serves every usual sensor, and this runs for each sample.
        return (counts >= _from && counts <= _to) || FindSegment(counts) ? _startValue + ((counts - _start) * _rise / _run) : ConvertLarge(counts);
    }

    private long ConvertLarge(long counts)
    {
        long change = Fixed.MulDiv(counts - _start, _rise, _run);
        return change == Fixed.Unknown || Fixed.Abs(change) > long.MaxValue / 2 ? Fixed.Unknown : _startValue + change;
    }

    /// <summary>Takes the segment that the counts lie in. True if its numbers are small enough for the short way.</summary>
    private bool FindSegment(long counts)
    {
        const long Reach = 1L << 24;
        int last = _counts.Length - 1;
        int upper = last;
        while (upper > 1 && counts < _counts[upper - 1])
        {
            upper--;
        }

        _start = _counts[upper - 1];
        _startValue = _values[upper - 1];
        _run = _counts[upper] - _start;
        _rise = _values[upper] - _startValue;
        bool isSmall = Fixed.Abs(counts - _start) <= Reach && Fixed.Abs(_rise) < (1L << 38);
        _from = !isSmall ? long.MaxValue : upper == 1 ? _start - Reach : _start;
        _to = upper == last ? _start + Reach : Fixed.Min(_counts[upper], _start + Reach);
        return isSmall;
    }

    /// <summary><see cref="AbsoluteU95"/> with what it grows by beyond the outer nodes, and with the ADC's bend at this value.</summary>
    internal long U95At(long value)
    {
        long[] values = _values;
        int upper = values.Length - 1;
        bool rising = values[upper] > values[0];
        while (upper > 1 && (value < values[upper - 1]) == rising)
        {
            upper--;
        }

        long width = _counts[upper] - _counts[upper - 1];
        long rise = Fixed.Abs(values[upper] - values[upper - 1]);
        long fromLower = Fixed.Clamp(Fixed.MulDiv(Fixed.Abs(value - values[upper - 1]), width, rise), 0, int.MaxValue);
        long fromUpper = Fixed.Clamp(Fixed.MulDiv(Fixed.Abs(value - values[upper]), width, rise), 0, int.MaxValue);
        long lever = Fixed.Max(width, Fixed.Max(fromLower, fromUpper));
        long ofNodes = Fixed.Clamp(Fixed.MulDiv(AbsoluteU95, lever, width), AbsoluteU95, long.MaxValue / 16);
        long ofBend = IsBent ? Fixed.MulDiv(Bend(fromLower, fromUpper, width), rise, width) : 0;
        return ofBend > 0 ? Fixed.Hypot(ofNodes, Fixed.Min(ofBend, long.MaxValue / 16)) : ofNodes;
    }

    /// <summary>How many counts the ESP32's ADC may lie off the chord of two nodes, at these distances from them.</summary>
    internal static long Bend(long fromOne, long fromOther, long width) =>
        Fixed.Min(fromOne * fromOther / BendRadiusCounts, BendCounts + (BendCounts * (fromOne + fromOther) / width));
}
