using FlowMeter.Core.Numerics;

namespace FlowMeter.Core.Diagnostics;

/// <summary>A raw signal's noise from the median of its second differences, which neither a steady flow nor a spike moves.</summary>
internal sealed class NoiseGauge
{
    private readonly int[] _sorted = new int[32];
    private int _count;
    private int _seen;
    private int _older;
    private int _old;

    /// <summary>The standard deviation in tenths of a count, or unknown. For white noise that median is 1.652 of it.</summary>
    internal long Tenths => _count < 5 ? Fixed.Unknown : Fixed.MulDiv(_sorted[_count / 2], 10_000, 1652);

    internal void Add(int counts, bool usable)
    {
        if (!usable || _count == _sorted.Length)
        {
            return;
        }

        if (++_seen > 2)
        {
            int difference = (int)Fixed.Abs(counts - (2 * _old) + _older);
            int at = _count++;
            for (; at > 0 && _sorted[at - 1] > difference; at--)
            {
                _sorted[at] = _sorted[at - 1];
            }

            _sorted[at] = difference;
        }

        _older = _old;
        _old = counts;
    }
}
