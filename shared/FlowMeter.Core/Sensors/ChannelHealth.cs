using FlowMeter.Core.Numerics;

namespace FlowMeter.Core.Sensors;

/// <summary>Keeps count of a sensor's samples, and notices when good ones stop coming.</summary>
public sealed class ChannelHealth
{
    private const long ShortestTimeoutMicroseconds = 1_000_000;
    private const long LongestTimeoutMicroseconds = 4_500_000;

    /// <summary>Until the rate is known, a sensor may be as slow as one sample a second.</summary>
    private const long FirstTimeoutMicroseconds = 1_500_000;

    /// <summary>Bad reads come singly or in twos and threes. A longer run is a fault of the sensor.</summary>
    private const int BadRun = 5;

    /// <summary>How long a working sensor may be silent: three and a half intervals, within limits.</summary>
    internal long TimeoutMicroseconds = FirstTimeoutMicroseconds;

    private ChannelState _state;
    private long _goodTime = Fixed.Unknown;
    private long _badTime = Fixed.Unknown;
    private ChannelState _badKind;
    private int _badInARow;
    private long _samples;
    private long _latest = Fixed.Unknown;
    private long _markTime = Fixed.Unknown;
    private long _markSamples;
    private long _interval = Fixed.Unknown;

    /// <summary>The state at the latest reading.</summary>
    public ChannelState State => _state;

    /// <summary>The latest raw sample, good or bad; unknown before the first.</summary>
    public long Latest => _latest;

    /// <summary>The number of samples so far.</summary>
    public long Samples => _samples;

    /// <summary>How many of them were dropped.</summary>
    public long Dropped { get; internal set; }

    /// <summary>The mean time between samples lately; unknown until there have been a few.</summary>
    public long IntervalMicroseconds => _interval;

    internal void Good(long timeMicroseconds, long raw)
    {
        _goodTime = timeMicroseconds;
        _latest = raw;
        _badInARow = 0;
        _samples++;
    }

    internal void Bad(long timeMicroseconds, long raw, ChannelState kind)
    {
        _badTime = timeMicroseconds;
        _badKind = kind;
        _latest = raw;
        _badInARow += _badInARow < BadRun ? 1 : 0;
        _samples++;
        Dropped++;
    }

    /// <summary>Counts a value from a recording, which has no raw counts, as good if the arithmetic can take it.</summary>
    internal bool TakeIfWithin(long timeMicroseconds, long value, long largest)
    {
        if (value > largest || value < -largest)
        {
            Bad(timeMicroseconds, Fixed.Unknown, ChannelState.OutOfRange);
            return false;
        }

        Good(timeMicroseconds, Fixed.Unknown);
        return true;
    }

    /// <summary>Forgets the rate and the latest times, but not the counts.</summary>
    internal void Restart()
    {
        _goodTime = _badTime = _markTime = _interval = Fixed.Unknown;
        _badInARow = 0;
        TimeoutMicroseconds = FirstTimeoutMicroseconds;
    }

    /// <summary>Works out the state for a reading, and follows the rate.</summary>
    internal ChannelState Update(long nowMicroseconds)
    {
        if (_samples - _markSamples >= (_interval == Fixed.Unknown ? 1 : 8) || _markTime == Fixed.Unknown)
        {
            MeasureRate(_goodTime > _badTime ? _goodTime : _badTime);
        }

        return Judge(nowMicroseconds - TimeoutMicroseconds);
    }

    /// <summary>Works out the state from the samples since a time.</summary>
    internal ChannelState Judge(long sinceMicroseconds) =>
        _state = _goodTime >= sinceMicroseconds && _badInARow < BadRun ? ChannelState.Working
            : _badTime >= sinceMicroseconds ? _badKind : ChannelState.Silent;

    /// <summary>Takes the mean over runs of samples, here and not for each of them, where it would cost more.</summary>
    private void MeasureRate(long latestTime)
    {
        // A run with a silence in it says nothing about the rate.
        long before = _interval;
        if (_markTime != Fixed.Unknown && (before == Fixed.Unknown || _state != ChannelState.Silent))
        {
            long interval = (latestTime - _markTime) / (_samples - _markSamples);
            interval = interval < LongestTimeoutMicroseconds ? interval : LongestTimeoutMicroseconds;
            _interval = interval = before == Fixed.Unknown ? interval : (before + Fixed.Min(interval, (3 * before) + 100_000)) / 2;
            TimeoutMicroseconds = Fixed.Clamp(interval * 7 / 2, ShortestTimeoutMicroseconds, LongestTimeoutMicroseconds);
        }

        _markTime = latestTime;
        _markSamples = _samples;
    }
}
