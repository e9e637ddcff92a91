using FlowMeter.Core.Numerics;

namespace FlowMeter.Core.Weighing;

/// <summary>
/// The flow over the last three half-seconds, for when there is no line: a pour by hand, or a flow that is being changed.
/// A jump rises in only one of them, and gives no flow.
/// </summary>
internal sealed class RoughFlow
{
    internal const long SpanMicroseconds = 1_500_000;

    private const int MostUnevenness = 5;

    internal long RateMicrogramsPerSecond;
    internal long ScatterMicrogramsPerSecond;

    private long _mass = Fixed.Unknown;
    private long _newestRise;
    private long _middleRise;

    /// <summary>Takes the mass at a reading, which may be unknown, and says whether there is a flow, if one is wanted.</summary>
    internal bool Add(long micrograms, long noiseMicrograms, bool isWanted)
    {
        long oldestRise = _middleRise;
        _middleRise = _newestRise;
        _newestRise = micrograms == Fixed.Unknown || _mass == Fixed.Unknown ? 0 : micrograms - _mass;
        _mass = micrograms;
        if (!isWanted)
        {
            return false;
        }

        long least = Fixed.Min(oldestRise, Fixed.Min(_middleRise, _newestRise));
        long most = Fixed.Max(oldestRise, Fixed.Max(_middleRise, _newestRise));
        if (least <= noiseMicrograms || most > MostUnevenness * least || most > LineFit.FastestMicrogramsPerSecond)
        {
            return false;
        }

        RateMicrogramsPerSecond = (oldestRise + _middleRise + _newestRise) * Fixed.Million / SpanMicroseconds;
        ScatterMicrogramsPerSecond = 2 * (most - least + noiseMicrograms);
        return true;
    }

    internal void Restart()
    {
        _mass = Fixed.Unknown;
        _newestRise = _middleRise = 0;
    }
}
