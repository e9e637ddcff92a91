using FlowMeter.Core.Calibration;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Readings;

namespace FlowMeter.Core.Sensors;

/// <summary>The balance: screens the HX711's counts and turns them into mass.</summary>
public sealed class ScaleChannel
{
    /// <summary>The largest mass that the arithmetic takes: 10,000 t, which is almost six days at 20 kg/s.</summary>
    public const long LargestMicrograms = 10_000 * Fixed.Trillion;

    private const int TopCounts = 0x7FFFFF;
    private const int BottomCounts = -0x800000;

    /// <summary>A resting HX711 moves less than this from one sample to the next.</summary>
    private const int NearCounts = 256;

    /// <summary>The same as <see cref="Curve"/>, without the cost of a call for each sample.</summary>
    internal CalibrationCurve? Converter;

    private long _tare;
    private int _goodCounts = TopCounts;
    private bool _wasSuspect;
    private bool _givenAsMass;

    /// <summary>The samples' counts and state.</summary>
    public readonly ChannelHealth Health = new();

    /// <summary>Counts to micrograms; null until calibrated.</summary>
    public CalibrationCurve? Curve => Converter;

    /// <summary>What is taken off the mass that is shown.</summary>
    public long TareMicrograms { get => _tare; set => _tare = Fixed.Clamp(value, -LargestMicrograms, LargestMicrograms); }

    /// <summary>False for a recording without this channel, whose absence is then no fault.</summary>
    public bool Fitted = true;

    /// <summary>
    /// Whether counts are a weight. A read that the chip cut short is all zeros, or zeros and then ones. Such counts pass only
    /// where the signal already is, and never twice running, which is what a stuck line gives.
    /// </summary>
    internal bool Screen(long timeMicroseconds, int counts)
    {
        if (counts >= TopCounts || counts <= BottomCounts)
        {
            Health.Bad(timeMicroseconds, counts, ChannelState.OutOfRange);
            return false;
        }

        bool suspect = (counts & (counts + 1)) == 0;
        bool bad = suspect && (_wasSuspect || counts > _goodCounts + NearCounts || counts < _goodCounts - NearCounts);
        _wasSuspect = suspect;
        if (bad)
        {
            Health.Bad(timeMicroseconds, counts, ChannelState.Stuck);
            return false;
        }

        _goodCounts = counts;
        Health.Good(timeMicroseconds, counts);
        return true;
    }

    /// <summary>Whether a mass that needs no calibration is in range.</summary>
    internal bool ScreenMass(long timeMicroseconds, long micrograms)
    {
        _givenAsMass = true;
        return Health.TakeIfWithin(timeMicroseconds, micrograms, LargestMicrograms);
    }

    internal void Restart()
    {
        Health.Restart();
        _goodCounts = TopCounts;
        _wasSuspect = false;
    }

    /// <summary>What keeps the balance from giving a mass.</summary>
    internal Causes Check(long nowMicroseconds)
    {
        ChannelState state = Health.Update(nowMicroseconds);
        Causes flags = state == ChannelState.Working ? Causes.None : state == ChannelState.OutOfRange ? Causes.Overload : Causes.ScaleMissing;
        bool needsCurve = Converter == null && !_givenAsMass;
        return needsCurve ? flags | Causes.ScaleUncalibrated : flags;
    }
}
