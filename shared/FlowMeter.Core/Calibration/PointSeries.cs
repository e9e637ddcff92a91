using FlowMeter.Core.Numerics;
using FlowMeter.Core.Sensors;

namespace FlowMeter.Core.Calibration;

/// <summary>One sensor's zero and points as they are taken. A point that would spoil the curve is refused.</summary>
internal sealed class PointSeries
{
    internal const int MostPoints = 8;

    internal readonly SensorRules Rules;

    /// <summary>A point lies no further than this from the line, as a share of the span.</summary>
    private const long MostResidualPpm = 50_000;

    /// <summary>The span is at least this many times the noise of its ends.</summary>
    private const long LeastSpanOverNoise = 20;

    private readonly long _zeroCounts;
    private long[] _counts;
    private long[] _values;
    private long _u95Counts;

    internal PointSeries(SensorRules rules, long zeroCounts, long u95Counts)
    {
        Rules = rules;
        _zeroCounts = zeroCounts;
        _u95Counts = u95Counts;
        _counts = new long[] { zeroCounts };
        _values = new long[] { 0 };
    }

    /// <summary>The number of points, without the zero.</summary>
    internal int Count => _counts.Length - 1;

    /// <summary>Why a point of this value cannot be taken, whatever the signal; null if it can.</summary>
    internal string? Check(long value) =>
        Fixed.Abs(value) < Fixed.Million ? TooSmall()
        : Count == MostPoints && IndexOf(value) < 0 ? "There are eight points already. Accept them, or start again with the zero."
        : null;

    /// <summary>Adds a point, in place of any of the same value. Returns why not, or null.</summary>
    internal string? Add(long counts, long u95Counts, long value)
    {
        u95Counts = Fixed.Max(u95Counts, _u95Counts);
        if (Fixed.Abs(counts - _zeroCounts) < Fixed.Max(Rules.LeastSpan, LeastSpanOverNoise * u95Counts))
        {
            return TooSmall();
        }

        int replaced = IndexOf(value);
        int length = _counts.Length + (replaced < 0 ? 1 : 0);
        long[] allCounts = new long[length];
        long[] allValues = new long[length];
        int place = 0;
        for (int i = 0, kept = 0; i < _counts.Length; i++)
        {
            if (i == replaced)
            {
                continue;
            }

            if (Fixed.Abs(counts - _counts[i]) < Rules.LeastSpan / 2)
            {
                return "Span too small: the signal is as it was at an earlier point. Change the load first.";
            }

            int at = kept++ + (_counts[i] > counts ? 1 : 0);
            place += _counts[i] > counts ? 0 : 1;
            allCounts[at] = _counts[i];
            allValues[at] = _values[i];
        }

        allCounts[place] = counts;
        allValues[place] = value;
        var nodes = new CalibrationCurve(allCounts, allValues, 0, 0);
        long allowed = Fixed.MulDiv(CurveFit.Span(nodes), MostResidualPpm, Fixed.Million);
        if (!CurveFit.IsMonotonic(allValues) || CurveFit.LargestResidual(nodes) > allowed)
        {
            return "This point disagrees with the others by over 5 %. Check its value and unit, or start again.";
        }

        _counts = allCounts;
        _values = allValues;
        _u95Counts = u95Counts;
        return null;
    }

    /// <summary>The zero and the points, of which there must be one, with the uncertainty that their noise and residuals give.</summary>
    internal CalibrationCurve ToNodes()
    {
        var nodes = new CalibrationCurve(_counts, _values, 0, 0);
        long span = CurveFit.Span(nodes);
        long noise = Fixed.MulDiv(_u95Counts * 3, span, 2 * (_counts[Count] - _counts[0]));
        if (Rules.Sensor == Sensor.Pressure)
        {
            return new CalibrationCurve(_counts, _values, 0, Fixed.Hypot(noise, CurveFit.Unevenness(nodes, Rules.IsBent)));
        }

        // A flow is a slope, and that of a bow is off by four times its height over its length.
        long residual = CurveFit.LargestResidual(nodes);
        long slopeU95Ppm = Fixed.MulDiv(Fixed.Hypot(noise, 4 * residual), Fixed.Million, span);
        return new CalibrationCurve(_counts, _values, slopeU95Ppm, Fixed.Hypot(noise, residual));
    }

    /// <summary>The point within 1 % of this value, or −1.</summary>
    private int IndexOf(long value)
    {
        int index = _values.Length - 1;
        while (index >= 0 && Fixed.Abs(_values[index] - value) > Fixed.Abs(value) / 100)
        {
            index--;
        }

        return index;
    }

    private string TooSmall() => Rules.Sensor == Sensor.Scale
        ? "Span too small. Put the weight on the pan first, or use a heavier one."
        : "Span too small. Apply the pressure first, or use a higher one.";
}
