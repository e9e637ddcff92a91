using FlowMeter.Core.Measuring;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Ports;

namespace FlowMeter.Core.Telemetry;

/// <summary>Gives the readings the port's time of day.</summary>
internal sealed class WallClock
{
    /// <summary>Less than the time between readings, so that following a drift never turns their order round.</summary>
    private const long ToleranceMilliseconds = 200;

    private const long CheckMicroseconds = 10 * Fixed.Million;

    /// <summary>When to call <see cref="Check"/> next.</summary>
    public long DueMicroseconds = long.MinValue;

    private long _seen = Fixed.Unknown;

    public void Check(long nowMicroseconds, INetworkPort port, Measurer measurer)
    {
        long utcMilliseconds = port.UtcMilliseconds;
        if (utcMilliseconds < 0)
        {
            return;
        }

        // The board may have stalled between reading its two clocks, so a change must be seen twice.
        long offset = utcMilliseconds - (nowMicroseconds / 1000);
        if (_seen == Fixed.Unknown
            || (Fixed.Abs(offset - _seen) < ToleranceMilliseconds && Fixed.Abs(offset - measurer.UtcOffsetMilliseconds) >= ToleranceMilliseconds))
        {
            measurer.UtcOffsetMilliseconds = offset;
        }

        _seen = offset;
        DueMicroseconds = port is ILinkClock ? long.MaxValue : nowMicroseconds + CheckMicroseconds;
    }
}
