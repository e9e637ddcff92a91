using FlowMeter.Core.Calibration;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Ports;
using FlowMeter.Core.Readings;

namespace FlowMeter.Core.Sensors;

/// <summary>The transducer: keeps the ADC's counts to its straight part and turns them into Δp.</summary>
public sealed class PressureChannel
{
    /// <summary>The largest Δp that the arithmetic takes, a hundred times the meter's range.</summary>
    public const long LargestMicropascals = 1_000 * Fixed.Trillion;

    // The ESP32's ADC gives 1.238 counts a millivolt, less 177, from 200 to 2450 mV, and 0 up to 125 mV.
    private const int Esp32OpenCounts = 16 * 8;
    private const int Esp32LowestCounts = 16 * 71;
    private const int Esp32HighestCounts = 16 * 2856;

    // The ADS1115 is straight throughout, but the front end is not. An open input, or a chip that is gone, reads under 100 mV.
    private const int Ads1115OpenCounts = 8 * 100;
    private const int Ads1115LowestCounts = 8 * 200;
    private const int Ads1115HighestCounts = 8 * 2450;

    /// <summary>After a run of bad samples, the front end's filter takes this long to come back to the signal.</summary>
    private const long SettlingMicroseconds = 400_000;

    private const long LongAgo = long.MinValue / 2;

    // What the properties hold, without the cost of a call for each sample or reading.
    internal CalibrationCurve? Converter;
    internal long HeldZeroMicropascals;
    internal long HeldZeroU95Micropascals;

    private int _openCounts = Esp32OpenCounts;
    private int _lowestCounts = Esp32LowestCounts;
    private int _highestCounts = Esp32HighestCounts;
    private long _badTime = LongAgo;
    private long _settledTime = LongAgo;
    private int _goodSinceCheck;
    private int _clippedSinceCheck;
    private bool _givenAsPressure;

    /// <summary>The samples' counts and state.</summary>
    public readonly ChannelHealth Health = new();

    /// <summary>Counts to micropascals; null until calibrated.</summary>
    public CalibrationCurve? Curve => Converter;

    /// <summary>What is taken off the Δp that is shown.</summary>
    public long ZeroMicropascals
    {
        get => HeldZeroMicropascals;
        set => HeldZeroMicropascals = Fixed.Clamp(value, -LargestMicropascals, LargestMicropascals);
    }

    /// <summary>The 95 % half-width that taking that zero added.</summary>
    public long ZeroU95Micropascals
    {
        get => HeldZeroU95Micropascals;
        set => HeldZeroU95Micropascals = Fixed.Clamp(value, 0, LargestMicropascals);
    }

    /// <summary>False for a recording without this channel, whose absence is then no fault.</summary>
    public bool Fitted = true;

    internal void Use(PressureAdc adc)
    {
        bool own = adc == PressureAdc.Esp32;
        _openCounts = own ? Esp32OpenCounts : Ads1115OpenCounts;
        _lowestCounts = own ? Esp32LowestCounts : Ads1115LowestCounts;
        _highestCounts = own ? Esp32HighestCounts : Ads1115HighestCounts;
    }

    /// <summary>Whether counts are a pressure.</summary>
    internal bool Screen(long timeMicroseconds, int counts)
    {
        if (counts >= _lowestCounts && counts <= _highestCounts)
        {
            if (timeMicroseconds < _settledTime)
            {
                return false;
            }

            Health.Good(timeMicroseconds, counts);
            _goodSinceCheck++;
            return true;
        }

        bool open = counts < _openCounts;
        _settledTime = timeMicroseconds - _badTime < SettlingMicroseconds / 3 ? timeMicroseconds + SettlingMicroseconds : _settledTime;
        _badTime = timeMicroseconds;
        Health.Bad(timeMicroseconds, counts, open ? ChannelState.Stuck : ChannelState.OutOfRange);
        _clippedSinceCheck += open ? 0 : 1;
        return false;
    }

    /// <summary>Whether a pressure that needs no calibration is in range.</summary>
    internal bool ScreenPressure(long timeMicroseconds, long micropascals)
    {
        _givenAsPressure = true;
        return Health.TakeIfWithin(timeMicroseconds, micropascals, LargestMicropascals);
    }

    internal void Restart()
    {
        Health.Restart();
        _badTime = _settledTime = LongAgo;
        _goodSinceCheck = _clippedSinceCheck = 0;
    }

    /// <summary>What keeps the transducer from giving a Δp.</summary>
    internal Causes Check(long nowMicroseconds)
    {
        ChannelState state = Health.Update(nowMicroseconds);

        // A signal that hovers at the limit loses its high samples, and the rest would average too low.
        bool clipped = state == ChannelState.OutOfRange || (_clippedSinceCheck > 1 && _clippedSinceCheck * 4 > _goodSinceCheck);
        _goodSinceCheck = _clippedSinceCheck = 0;
        Causes flags = state == ChannelState.Stuck || state == ChannelState.Silent ? Causes.PressureMissing : clipped ? Causes.PressureRange : Causes.None;
        bool needsCurve = Converter == null && !_givenAsPressure;
        return needsCurve ? flags | Causes.PressureUncalibrated : flags;
    }
}
