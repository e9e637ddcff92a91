using FlowMeter.Core.Numerics;
using FlowMeter.Core.Physics;
using FlowMeter.Core.Readings;
using FlowMeter.Core.Sensors;
using FlowMeter.Core.Settings;
using FlowMeter.Core.Weighing;

namespace FlowMeter.Core.Measuring;

/// <summary>Gathers what the three channels have measured into a reading.</summary>
internal sealed class ReadingMaker
{
    /// <summary>So little turbulence is within f's uncertainty, so the spots themselves give the fraction.</summary>
    private const long SparseTurbulenceMilli = 50;

    /// <summary>From about here spots come by themselves.</summary>
    private const long FirstSpotsReynoldsMicro = 2000 * Fixed.Million;

    internal readonly FlowEstimator Flow = new();
    internal readonly PressureAverager Pressure;
    internal readonly SpotDetector Spots;
    internal readonly Pipe Pipe = new();
    internal readonly Reading Reading = new() { Sequence = 0, TimeMicroseconds = 0 };

    private readonly Measurement _measurement = new();
    private readonly MeterSettings _settings;
    private readonly ScaleChannel _scale;
    private readonly PressureChannel _transducer;
    private readonly ThermometerChannel _thermometer;
    private readonly WindowPressure _windowPressure;
    private readonly ReadingCalculator _calculator;
    private Liquid _liquid = new();
    private long _revision = Fixed.Unknown;
    private long _capacityMicrograms;
    private bool _isPrepared;
    private bool _isFirst = true;

    internal ReadingMaker(MeterSettings settings, ScaleChannel scale, PressureChannel transducer, ThermometerChannel thermometer)
    {
        _settings = settings;
        _scale = scale;
        _transducer = transducer;
        _thermometer = thermometer;
        Spots = new SpotDetector(transducer);
        Pressure = new PressureAverager(Spots);
        _windowPressure = new WindowPressure(transducer, Pressure, Flow, Spots);
        _calculator = new ReadingCalculator(_measurement, Pipe);
    }

    internal Liquid Liquid
    {
        get => _liquid;
        set
        {
            _liquid = value;
            _revision = Fixed.Unknown;
        }
    }

    internal long PressureU95Micropascals => _measurement.PressureMicropascals == Fixed.Unknown ? Fixed.Unknown
        : Fixed.Hypot(_measurement.PressureU95Micropascals, Fixed.MulDiv(_measurement.PressureMicropascals, _measurement.PressureTolerancePpm, Fixed.Million));

    /// <summary>Derives the pipe, the tolerances and the ADC's limits from the settings.</summary>
    internal void FollowSettings()
    {
        MeterSettings settings = _settings;
        _revision = settings.Revision;
        long boreTolerancePpm = Fixed.MulDiv(settings.Get(Setting.BoreTolerance), Fixed.Million, settings.Get(Setting.Bore));
        Pipe.BoreNanometres = settings.Get(Setting.Bore);
        Pipe.BoreTolerancePpm = boreTolerancePpm == Fixed.Unknown ? Pipe.DefaultBoreTolerancePpm : boreTolerancePpm;
        Pipe.LengthNanometres = settings.Get(Setting.Length);
        Pipe.LengthToleranceNanometres = settings.Get(Setting.LengthTolerance);
        Pipe.EntryNanometres = settings.Get(Setting.Entry);
        Pipe.RoughnessNanometres = settings.Get(Setting.Roughness);
        Pipe.LaminarLimit = settings.Get(Setting.LaminarLimit);
        Pipe.TurbulentLimit = settings.Get(Setting.TurbulentLimit);
        _measurement.TemperatureToleranceMillikelvins = settings.Get(Setting.TemperatureTolerance);
        _measurement.FlowTolerancePpm = Fixed.Hypot(settings.Get(Setting.ScaleTolerance), _scale.Curve is { } scale ? scale.RelativeU95Ppm : 0);
        _measurement.PressureTolerancePpm = Fixed.Hypot(settings.Get(Setting.PressureTolerance), _transducer.Curve is { } span ? span.RelativeU95Ppm : 0);
        _transducer.Use((Ports.PressureAdc)settings.Get(Setting.PressureAdc));
        _capacityMicrograms = settings.Get(Setting.ScaleCapacity) == Fixed.Unknown ? long.MaxValue : settings.Get(Setting.ScaleCapacity);
        _isPrepared = false;
    }

    /// <summary>Forgets all samples and what was derived from the calibration.</summary>
    internal void Restart()
    {
        Flow.Restart();
        _windowPressure.Restart();
        Spots.Stop();
        Reading.Regime = Regime.None;
        _isFirst = true;
        _revision = Fixed.Unknown;
    }

    /// <summary>Overwrites the reading, all but its number and its times.</summary>
    internal void Make(long nowMicroseconds, bool inGap)
    {
        if (_revision != _settings.Revision)
        {
            FollowSettings();
        }

        Causes scaleFlags = _scale.Check(nowMicroseconds);
        Causes pressureFlags = _transducer.Check(nowMicroseconds);
        bool hasPressure = pressureFlags == Causes.None;
        _windowPressure.Close(nowMicroseconds, hasPressure, scaleFlags == Causes.None);
        bool intermittent = Spots.IsIntermittent(nowMicroseconds);
        scaleFlags |= Weigh(nowMicroseconds, scaleFlags == Causes.None, intermittent);
        _windowPressure.Average(nowMicroseconds, intermittent);
        _measurement.PressureMicropascals = _windowPressure.Micropascals;
        _measurement.PressureU95Micropascals = _windowPressure.U95Micropascals;

        Causes flags = (_scale.Fitted ? scaleFlags : Causes.None) | (_transducer.Fitted ? pressureFlags : Causes.None) | ReadThermometer(nowMicroseconds);
        Reading reading = Reading;
        reading.Steadiness = JudgeSteadiness(hasPressure, intermittent);
        if (_isFirst)
        {
            // A sensor may not have had its turn yet.
            flags &= ~(Causes.ScaleMissing | Causes.PressureMissing);
            _isFirst = false;
        }

        if (inGap)
        {
            // While nothing at all is sampled, silence is no sensor's fault.
            flags = (flags & ~(Causes.ScaleMissing | Causes.PressureMissing | Causes.ThermometerMissing)) | Causes.Gap;
            reading.Steadiness = reading.Steady ? Steadiness.Changing : reading.Steadiness;
        }

        reading.Flags = flags;
        _calculator.Fill(reading);
        RegimeJudge.Judge(reading, Pipe);
        NoteSpots(reading, hasPressure, intermittent);
    }

    private Causes Weigh(long nowMicroseconds, bool working, bool intermittent)
    {
        FlowEstimator flow = Flow;
        Causes flags = Causes.None;
        if (working)
        {
            flow.Estimate(nowMicroseconds, _scale.Health.TimeoutMicroseconds, intermittent);
            if (!flow.HasRested && flow.FromWindow && _scale.Curve != null)
            {
                // A recording is cut where its maker chose, but a meter may be switched on in the middle of a change.
                flow.DistrustStart();
            }

            if (flow.Tracker.Refused > 0)
            {
                _scale.Health.Dropped += flow.Tracker.Refused;
                flow.Tracker.Refused = 0;
            }

            flags = flow.MassMicrograms > _capacityMicrograms ? Causes.Overload : flow.Falling ? Causes.MassFalling : Causes.None;
        }

        if (!working || flags == Causes.Overload)
        {
            flow.Skip();
        }

        Reading.MassMicrograms = flow.MassMicrograms == Fixed.Unknown ? Fixed.Unknown : flow.MassMicrograms - _scale.TareMicrograms;
        Reading.WindowMilliseconds = flow.WindowMicroseconds == Fixed.Unknown ? Fixed.Unknown : flow.WindowMicroseconds / 1000;
        _measurement.Flow = flow.FlowMicrogramsPerSecond;
        _measurement.FlowScatter = flow.ScatterMicrogramsPerSecond;
        return flags;
    }

    private Steadiness JudgeSteadiness(bool hasPressure, bool intermittent)
    {
        if (Flow.Steadiness != Steadiness.Steady || !_transducer.Fitted)
        {
            return Flow.Steadiness;
        }

        if (hasPressure)
        {
            return _windowPressure.Judge(intermittent, Reading.TurbulentFractionMilli);
        }

        // With its transducer gone, the meter cannot see spots, and allows for them where the flow could have some.
        bool tooShort = Reading.ReynoldsMicro > FirstSpotsReynoldsMicro && Reading.Regime != Regime.Turbulent
            && Flow.WindowMicroseconds < WindowPressure.PatchyWindowMicroseconds;
        return tooShort ? Steadiness.Settling : Steadiness.Steady;
    }

    private Causes ReadThermometer(long nowMicroseconds)
    {
        long temperature = _thermometer.Read(nowMicroseconds);
        long taken = temperature == Fixed.Unknown ? _settings.Get(Setting.Temperature) : temperature;
        if (taken != _measurement.TemperatureMillicelsius || !_isPrepared)
        {
            _measurement.TemperatureMillicelsius = taken;
            _calculator.Prepare(_liquid);
            _isPrepared = true;
        }

        return temperature == Fixed.Unknown && _thermometer.HasAnswered ? Causes.ThermometerMissing : Causes.None;
    }

    private void NoteSpots(Reading reading, bool hasPressure, bool intermittent)
    {
        if (!hasPressure || reading.ReynoldsMicro == 0)
        {
            Spots.Stop();
        }
        else if (Flow.FromWindow)
        {
            // Otherwise, as when a knock takes the flow away for a moment, spots are looked for as before.
            Spots.Expect(reading, Pipe);
        }

        reading.Spots = hasPressure ? Spots.Count : Fixed.Unknown;
        reading.SpotMilliseconds = hasPressure && Spots.Count > 0 ? Spots.LatestMicroseconds / 1000 : Fixed.Unknown;
        if (intermittent && reading.ReynoldsMicro > 0)
        {
            reading.Flags |= Causes.Intermittent;
            if (reading.TurbulentFractionMilli < SparseTurbulenceMilli)
            {
                reading.TurbulentFractionMilli = Spots.FractionMilli;
            }
        }
    }
}
