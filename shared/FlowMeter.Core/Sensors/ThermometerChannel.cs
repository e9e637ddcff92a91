using FlowMeter.Core.Numerics;

namespace FlowMeter.Core.Sensors;

/// <summary>The thermometer: drops the values that a DS18B20 gives when it has no temperature.</summary>
public sealed class ThermometerChannel
{
    /// <summary>What a DS18B20 holds after power-on, with a good CRC.</summary>
    private const long PowerOnMillicelsius = 85_000;

    private const long LowestMillicelsius = -55_000;
    private const long HighestMillicelsius = 125_000;

    /// <summary>Water does not change by more than this from one sample to the next.</summary>
    private const long NearMillikelvins = 3_000;

    private readonly ChannelHealth _health = new();
    private long _good = Fixed.Unknown;
    private long _jump = Fixed.Unknown;
    private long _validFor = 10 * Fixed.Million;

    /// <summary>The samples' counts and state.</summary>
    public ChannelHealth Health => _health;

    /// <summary>What calibration adds to every sample.</summary>
    public long OffsetMillikelvins;

    /// <summary>How long a temperature stays valid. A recording that notes it now and then needs longer.</summary>
    public long ValidForMicroseconds { get => _validFor; set => _validFor = Fixed.Min(value, long.MaxValue / 4); }

    /// <summary>Whether the thermometer has ever given a temperature.</summary>
    internal bool HasAnswered => _good != Fixed.Unknown;

    /// <summary>Whether a sample is a temperature. A single one that jumps is not; the second in a row is.</summary>
    internal bool Screen(long timeMicroseconds, long millicelsius)
    {
        bool possible = millicelsius >= LowestMillicelsius && millicelsius <= HighestMillicelsius;
        bool usable = possible && IsNear(millicelsius, _good);
        if (possible && !usable && millicelsius != PowerOnMillicelsius)
        {
            usable = _good == Fixed.Unknown || _jump != Fixed.Unknown;
            _jump = millicelsius;
        }

        if (usable)
        {
            _good = millicelsius;
            _jump = Fixed.Unknown;
            _health.Good(timeMicroseconds, millicelsius);
        }
        else
        {
            _health.Bad(timeMicroseconds, millicelsius, ChannelState.Stuck);
        }

        return usable;
    }

    internal void Restart()
    {
        _health.Restart();
        _good = _jump = Fixed.Unknown;
    }

    /// <summary>The temperature with its offset, or unknown.</summary>
    internal long Read(long nowMicroseconds) =>
        _health.Judge(nowMicroseconds - _validFor) == ChannelState.Working ? _good + OffsetMillikelvins : Fixed.Unknown;

    private static bool IsNear(long millicelsius, long other) => other != Fixed.Unknown && Fixed.Abs(millicelsius - other) <= NearMillikelvins;
}
