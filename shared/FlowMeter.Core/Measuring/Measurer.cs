using FlowMeter.Core.Calibration;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Physics;
using FlowMeter.Core.Readings;
using FlowMeter.Core.Sensors;
using FlowMeter.Core.Settings;
using FlowMeter.Core.Weighing;

namespace FlowMeter.Core.Measuring;

/// <summary>
/// Time-stamped samples in, a reading out at every half-second of their clock. The readings depend on the samples alone,
/// not on when <see cref="Step"/> is called, so a recording replays exactly. Times lie within ±10¹⁸ µs, and one that
/// runs backwards counts as the latest so far.
/// </summary>
public sealed class Measurer
{
    /// <summary>The time between readings.</summary>
    public const long ReadingMicroseconds = 500_000;

    /// <summary>A pause in all sampling is a gap from this long, or from a slow sensor's time-out.</summary>
    private const long ShortestGapMicroseconds = 600_000;

    private readonly ReadingMaker _maker;
    private readonly MassTracker _tracker;
    private readonly PressureAverager _averager;
    private readonly ThermometerChannel _thermometer = new();
    private ISampleListener? _sampleListener;
    private long _now = Fixed.Unknown;
    private long _due = Fixed.Unknown;

    /// <summary>Makes a measurer that follows these settings.</summary>
    public Measurer(MeterSettings settings)
    {
        _maker = new ReadingMaker(settings, Scale, Pressure, _thermometer);
        _tracker = _maker.Flow.Tracker;
        _averager = _maker.Pressure;
        Reading = _maker.Reading;
    }

    /// <summary>The balance.</summary>
    public readonly ScaleChannel Scale = new();

    /// <summary>The pressure transducer.</summary>
    public readonly PressureChannel Pressure = new();

    /// <summary>The thermometer.</summary>
    public ThermometerChannel Thermometer => _thermometer;

    /// <summary>The latest reading. Before the first, its number is 0 and its values are unknown.</summary>
    public readonly Reading Reading;

    /// <summary>The pipe as the settings described it at the latest reading.</summary>
    public Pipe Pipe => _maker.Pipe;

    /// <summary>What flows in the pipe, with its properties at the latest reading.</summary>
    public Liquid Liquid { get => _maker.Liquid; set => _maker.Liquid = value; }

    /// <summary>What turns the samples' clock into the time since 1970; unknown until the board's clock has been set.</summary>
    public long UtcOffsetMilliseconds = Fixed.Unknown;

    /// <summary>Is told of every reading.</summary>
    public IReadingListener? ReadingListener;

    /// <summary>Is told of every raw sample.</summary>
    public ISampleListener? SampleListener { get => _sampleListener; set => _sampleListener = value; }

    /// <summary>The U95 of the latest reading's Δp, which the reading holds only as a part of f's.</summary>
    internal long PressureU95Micropascals => _maker.PressureU95Micropascals;

    /// <summary>Gives the balance a calibration, or takes it away. That clears the tare and starts the window again.</summary>
    public void CalibrateScale(CalibrationCurve? curve)
    {
        Scale.Converter = curve;
        Scale.TareMicrograms = 0;
        _maker.Restart();
    }

    /// <summary>Gives the pressure a calibration, or takes it away. That clears the zero and starts the window again.</summary>
    public void CalibratePressure(CalibrationCurve? curve)
    {
        Pressure.Converter = curve;
        Pressure.ZeroMicropascals = Pressure.ZeroU95Micropascals = 0;
        _maker.Restart();
    }

    /// <summary>Takes a sample of the HX711, sign-extended from its 24 bits.</summary>
    public void AddScaleCounts(long timeMicroseconds, int counts)
    {
        timeMicroseconds = timeMicroseconds > _now && timeMicroseconds <= _due ? _now = timeMicroseconds : Advance(timeMicroseconds);
        bool usable = Scale.Screen(timeMicroseconds, counts);
        _sampleListener?.OnScale(timeMicroseconds, counts, usable);
        if (usable && Scale.Converter is { } curve)
        {
            long micrograms = curve.Convert(counts);
            if (micrograms >= -ScaleChannel.LargestMicrograms && micrograms <= ScaleChannel.LargestMicrograms)
            {
                _tracker.Add(timeMicroseconds, micrograms);
            }
        }
    }

    /// <summary>Takes a mass from a recording.</summary>
    public void AddMass(long timeMicroseconds, long micrograms)
    {
        timeMicroseconds = Advance(timeMicroseconds);
        if (Scale.ScreenMass(timeMicroseconds, micrograms))
        {
            _tracker.Add(timeMicroseconds, micrograms);
        }
    }

    /// <summary>Takes a sample of the pressure's ADC (see <see cref="Ports.PressureAdc"/>). A read that failed is no sample.</summary>
    public void AddPressureCounts(long timeMicroseconds, int counts)
    {
        timeMicroseconds = timeMicroseconds > _now && timeMicroseconds <= _due ? _now = timeMicroseconds : Advance(timeMicroseconds);
        bool usable = Pressure.Screen(timeMicroseconds, counts);
        _sampleListener?.OnPressure(timeMicroseconds, counts, usable);
        if (usable && Pressure.Converter is { } curve)
        {
            long micropascals = curve.Convert(counts);
            if (micropascals >= -PressureChannel.LargestMicropascals && micropascals <= PressureChannel.LargestMicropascals)
            {
                _averager.Add(timeMicroseconds, micropascals);
            }
        }
    }

    /// <summary>Takes a Δp from a recording.</summary>
    public void AddPressure(long timeMicroseconds, long micropascals)
    {
        timeMicroseconds = Advance(timeMicroseconds);
        if (Pressure.ScreenPressure(timeMicroseconds, micropascals))
        {
            _averager.Add(timeMicroseconds, micropascals);
        }
    }

    /// <summary>Takes a sample of the thermometer. A read that failed is no sample.</summary>
    public void AddTemperature(long timeMicroseconds, long millicelsius)
    {
        timeMicroseconds = Advance(timeMicroseconds);
        bool usable = _thermometer.Screen(timeMicroseconds, millicelsius);
        _sampleListener?.OnTemperature(timeMicroseconds, millicelsius, usable);
    }

    /// <summary>Makes the readings that are due up to and at this time. Call it several times a second, after the samples so far.</summary>
    public void Step(long nowMicroseconds)
    {
        // Most steps fall between two readings, and are spared the call.
        if (nowMicroseconds > _now && nowMicroseconds < _due)
        {
            _now = nowMicroseconds;
        }
        else if (Advance(nowMicroseconds) == _due)
        {
            MakeReading(false);
        }
    }

    /// <summary>Forgets all samples, so that a recording which starts now replays as the meter saw it. The tare and the zero stay.</summary>
    public void Restart()
    {
        Scale.Restart();
        Pressure.Restart();
        _thermometer.Restart();
        _maker.Restart();
        _maker.Spots.Count = 0;
    }

    /// <summary>Makes the present mass zero, and starts counting spots again. The flow is not disturbed.</summary>
    public ZeroResult Tare()
    {
        long gross = _maker.Flow.MassMicrograms;
        if (gross == Fixed.Unknown)
        {
            return WhyNot(Scale.Health, Scale.Curve);
        }

        Scale.TareMicrograms = gross;
        _maker.Spots.Count = 0;
        Reading.MassMicrograms = 0;
        Reading.Spots = Reading.Spots == Fixed.Unknown ? Fixed.Unknown : 0;
        Reading.SpotMilliseconds = Fixed.Unknown;
        return ZeroResult.Done;
    }

    /// <summary>Makes the Δp of the last two seconds zero, unless water flows or the signal moves.</summary>
    public ZeroResult ZeroPressure()
    {
        long zero = _averager.QuietMicropascals();
        if (Reading.PressureMicropascals != Fixed.Unknown && Reading.MassFlowMicrogramsPerSecond > 0)
        {
            return ZeroResult.Flowing;
        }

        if (zero == Fixed.Unknown)
        {
            return WhyNot(Pressure.Health, Pressure.Curve);
        }

        Pressure.ZeroMicropascals = zero;
        Pressure.ZeroU95Micropascals = _averager.ScatterMicropascals(4);
        Reading.PressureMicropascals = 0;
        Reading.Flags &= ~Causes.ZeroOff;
        return ZeroResult.Done;
    }

    private static ZeroResult WhyNot(ChannelHealth health, CalibrationCurve? curve) => health.State switch
    {
        ChannelState.OutOfRange => ZeroResult.OutOfRange,
        ChannelState.Working => curve == null ? ZeroResult.Uncalibrated : ZeroResult.Moving,
        _ => ZeroResult.Missing,
    };

    /// <summary>Makes the readings that are due before a time, and returns the time to use.</summary>
    private long Advance(long timeMicroseconds)
    {
        if (timeMicroseconds <= _now)
        {
            return _now;
        }

        if (timeMicroseconds > _due)
        {
            CatchUp(timeMicroseconds);
        }

        return _now = timeMicroseconds;
    }

    private void CatchUp(long timeMicroseconds)
    {
        if (_due == Fixed.Unknown)
        {
            long past = timeMicroseconds % ReadingMicroseconds;
            _due = timeMicroseconds - past + (past < 0 ? 0 : ReadingMicroseconds);
            _maker.FollowSettings();
            return;
        }

        ChannelHealth health = Scale.Fitted ? Scale.Health : Pressure.Health;
        long pause = timeMicroseconds - _now;
        bool gap = pause > health.TimeoutMicroseconds
            || (pause > ShortestGapMicroseconds && health.IntervalMicroseconds > 0 && pause > 4 * health.IntervalMicroseconds);
        while (_due < timeMicroseconds)
        {
            MakeReading(gap);
        }
    }

    private void MakeReading(bool inGap)
    {
        long time = _due;
        _due += ReadingMicroseconds;
        _now = time + 1;
        Reading reading = Reading;
        reading.Sequence++;
        reading.TimeMicroseconds = time;
        reading.UtcMilliseconds = UtcOffsetMilliseconds == Fixed.Unknown ? Fixed.Unknown : UtcOffsetMilliseconds + (time / 1000);
        _maker.Make(time, inGap);
        ReadingListener?.OnReading(reading);
    }
}
