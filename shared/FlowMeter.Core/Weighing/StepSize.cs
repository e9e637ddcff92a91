using FlowMeter.Core.Numerics;

namespace FlowMeter.Core.Weighing;

/// <summary>
/// Learns the steps in which a coarse balance counts. At rest it shows no noise at all, and under a slow flow a staircase,
/// each step of which would otherwise look like a knock.
/// </summary>
internal sealed class StepSize
{
    /// <summary>A larger step after a long rest is something put on the pan.</summary>
    private const long LargestAfterRestMicrograms = Fixed.Million;

    private const long RestMicroseconds = 1_500_000;

    /// <summary>The smallest step seen between two level stretches, or 0.</summary>
    internal long Micrograms;

    private long _previous = Fixed.Unknown;
    private long _changeTime;
    private long _candidate;
    private bool _wasLevel;

    internal void Learn(long timeMicroseconds, long micrograms)
    {
        if (micrograms == _previous)
        {
            Micrograms = Micrograms == 0 ? _candidate : Micrograms;
            _wasLevel = true;
            return;
        }

        _candidate = 0;
        if (_wasLevel || Micrograms != 0)
        {
            long step = Fixed.Abs(micrograms - _previous);
            Micrograms = step < Micrograms ? step : Micrograms;
            bool couldBeOne = step <= LargestAfterRestMicrograms || (timeMicroseconds - _changeTime < RestMicroseconds && step <= 100 * Fixed.Million);
            _candidate = _wasLevel && couldBeOne ? step : 0;
            _wasLevel = false;
        }

        _previous = micrograms;
        _changeTime = timeMicroseconds;
    }

    internal void Forget()
    {
        Micrograms = _candidate = 0;
        _previous = Fixed.Unknown;
        _wasLevel = false;
    }
}
