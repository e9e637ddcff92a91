using FlowMeter.Core.Numerics;

namespace FlowMeter.Core.Telemetry;

/// <summary>Says when the next attempt to connect is due.</summary>
internal sealed class BackOff
{
    private const long Shortest = Fixed.Million;

    /// <summary>From one attempt's start to the next, which leaves half of the promised 10 s for connecting.</summary>
    private const long Longest = 5 * Fixed.Million;

    /// <summary>An attempt that stops the sampling spoils the measurement, so those must become rare.</summary>
    private const long LongestAfterStall = 60 * Fixed.Million;

    /// <summary>A link that breaks sooner, as when two meters share an ID, counts as a failed attempt.</summary>
    private const long Lasting = 10 * Fixed.Million;

    /// <summary>The earliest time for the next attempt.</summary>
    public long DueMicroseconds = long.MinValue;

    private long _interval;
    private long _started;

    public void AttemptStarted(long nowMicroseconds) => _started = nowMicroseconds;

    /// <summary>An attempt has failed, or the link that it made has broken.</summary>
    public void Failed(long nowMicroseconds, bool wasUp, bool stalledSampling)
    {
        if (wasUp && nowMicroseconds - _started >= Lasting)
        {
            _interval = 0;
            DueMicroseconds = nowMicroseconds;
            return;
        }

        long longest = stalledSampling ? LongestAfterStall : Longest;
        _interval = _interval == 0 ? Shortest : 2 * _interval > longest ? longest : 2 * _interval;
        DueMicroseconds = (stalledSampling ? nowMicroseconds : _started) + _interval;
    }
}
