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

    /// <summary>Where there are no spots, a shift of Δp that lasts this long is a change.</summary>
    private const long ShiftMicroseconds = 1_500_000;

    /// <summary>Once Δp has been back for this long, the window is cut to that time.</summary>
    private const long CoverMicroseconds = 4_000_000;

    private const long PatchyWindowMicroseconds = 18_000_000;

    internal readonly FlowEstimator Flow = new();
    internal readonly PressureAverager Pressure = new();
    internal readonly SpotDetector Spots = new();
    internal readonly Pipe Pipe = new();
    internal readonly Reading Reading = new() { Sequence = 0, TimeMicroseconds = 0 };
    internal Liquid Liquid = new();

    private readonly Measurement _measurement = new();
    private readonly MeterSettings _settings;
    private readonly ScaleChannel _scale;
    private readonly PressureChannel _transducer;
    private readonly ThermometerChannel _thermometer;
    private long _revision = Fixed.Unknown;
    private bool _isFirst = true;

    /// <summary>Since when there has been a Δp without a break, or unknown while there is none.</summary>
    private long _pressureSince = Fixed.Unknown;

    /// <summary>The U95 of Δp's zero and calibration, and the zero's own that it was worked out for.</summary>
    private long _fixedAtMicropascals;
    private long _fixedU95Micropascals;

    private long _zeroU95Micropascals = Fixed.Unknown;

    internal ReadingMaker(MeterSettings settings, ScaleChannel scale, PressureChannel transducer, ThermometerChannel thermometer)
    {
        _settings = settings;
        _scale = scale;
        _transducer = transducer;
        _thermometer = thermometer;
    }

    /// <summary>Derives the pipe and the ADC's limits again if a setting has changed.</summary>
    internal void FollowSettings()
    {
        MeterSettings settings = _settings;
        if (settings.Revision == _revision)
        {
            return;
        }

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
    }

    /// <summary>Forgets all samples and what was derived from the calibration.</summary>
    internal void Restart()
    {
        Flow.Restart();
        Pressure.Restart();
        Spots.Stop();
        Reading.Regime = Regime.None;
        _isFirst = true;
        _revision = _pressureSince = _zeroU95Micropascals = Fixed.Unknown;
    }

    /// <summary>Overwrites the reading, all but its number and its times.</summary>
    internal void Make(long nowMicroseconds, bool inGap)
    {
        FollowSettings();
        Causes scaleFlags = _scale.Check(nowMicroseconds);
        Causes pressureFlags = _transducer.Check(nowMicroseconds);
        bool hasPressure = pressureFlags == Causes.None;
        ClosePressure(nowMicroseconds, hasPressure, scaleFlags == Causes.None);
        bool intermittent = Spots.IsIntermittent(nowMicroseconds);
        scaleFlags |= Weigh(nowMicroseconds, scaleFlags == Causes.None, intermittent);
        AveragePressure(nowMicroseconds, hasPressure, intermittent);

        Causes flags = (_scale.Fitted ? scaleFlags : Causes.None) | (_transducer.Fitted ? pressureFlags : Causes.None) | ReadThermometer(nowMicroseconds);
        Reading reading = Reading;
        reading.Steadiness = Flow.Steadiness != Steadiness.Steady || !_transducer.Fitted ? Flow.Steadiness
            : hasPressure ? SteadinessByPressure(intermittent) : SteadinessWithoutPressure();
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
        ReadingCalculator.Fill(reading, _measurement, Pipe, Liquid);
        RegimeJudge.Judge(reading, Pipe);
        NoteSpots(reading, hasPressure, intermittent);
    }

    private void ClosePressure(long nowMicroseconds, bool hasPressure, bool hasMass)
    {
        if (hasPressure)
        {
            // The window takes Δp only for times that it has masses for, and its first half-second may begin before the flow did.
            Pressure.Close(hasMass && Flow.Window.Count > 0 ? Flow.Window.Open : null);
            _pressureSince = _pressureSince == Fixed.Unknown ? nowMicroseconds - Measurer.ReadingMicroseconds : _pressureSince;
            if (nowMicroseconds - _pressureSince >= CoverMicroseconds)
            {
                Flow.Window.DropBefore(_pressureSince - Measurer.ReadingMicroseconds);
            }
        }
        else if (_pressureSince != Fixed.Unknown)
        {
            Pressure.Restart();
            Flow.Window.ClearPressure();
            _pressureSince = Fixed.Unknown;
        }
    }

    private Causes Weigh(long nowMicroseconds, bool working, bool intermittent)
    {
        FlowEstimator flow = Flow;
        Causes flags = Causes.None;
        if (working)
        {
            flow.Estimate(nowMicroseconds, _scale.Health.TimeoutMicroseconds, intermittent);
            _scale.Health.Dropped += flow.Tracker.Refused;
            flow.Tracker.Refused = 0;
            long capacity = _settings.Get(Setting.ScaleCapacity);
            flags = capacity != Fixed.Unknown && flow.MassMicrograms > capacity ? Causes.Overload : flow.Falling ? Causes.MassFalling : Causes.None;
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

    private void AveragePressure(long nowMicroseconds, bool hasPressure, bool intermittent)
    {
        Bin total = Flow.Window.Total;
        long zero = _transducer.ZeroMicropascals;
        long pressure = hasPressure ? Pressure.RecentMicropascals : Fixed.Unknown;
        int means = 2;
        if (pressure != Fixed.Unknown && Flow.FromWindow && total.PressureMeans > 0)
        {
            means = total.PressureMeans;
            pressure = total.PressureSumMicropascals / means;
            long since = Pressure.ShiftedSince(nowMicroseconds, pressure, zero, intermittent);
            if (since != Fixed.Unknown && nowMicroseconds - since >= Fixed.Max(ShiftMicroseconds, Spots.LongestMicroseconds * (intermittent ? 2 : 3) / 3))
            {
                Flow.NoteChange(since);
                Pressure.ForgetShift();
            }
        }
        else
        {
            Pressure.ForgetShift();
        }

        _measurement.PressureMicropascals = pressure == Fixed.Unknown ? Fixed.Unknown : pressure - zero;
        if (pressure != Fixed.Unknown)
        {
            _measurement.PressureU95Micropascals = Fixed.Hypot(FixedU95Micropascals(pressure), Pressure.ScatterMicropascals(means));
        }
    }

    /// <summary>What Δp says of a flow that the balance finds steady.</summary>
    private Steadiness SteadinessByPressure(bool intermittent)
    {
        // Δp shows a change before the balance does, unless it is one that a spot could make.
        long allowed = Fixed.Abs(_measurement.PressureMicropascals) / 1000 * Spots.UsualRisePpm / 1000;
        if (Pressure.ShiftMicropascals > allowed)
        {
            return Steadiness.Changing;
        }

        // f needs the flow and Δp of the same time, and a flow that is partly turbulent needs several spots to average over.
        long fraction = Reading.TurbulentFractionMilli;
        bool patchy = intermittent || (Spots.Looking && fraction > 2 * SparseTurbulenceMilli && fraction < 1000 - SparseTurbulenceMilli);
        bool covered = Flow.Window.Bins[0].TimeMicroseconds >= _pressureSince - Measurer.ReadingMicroseconds;
        return covered && (!patchy || Flow.WindowMicroseconds >= PatchyWindowMicroseconds) ? Steadiness.Steady : Steadiness.Settling;
    }

    /// <summary>With its transducer gone, the meter cannot see spots, and allows for them where the flow could have some.</summary>
    private Steadiness SteadinessWithoutPressure() =>
        Reading.Regime == Regime.Transitional && Flow.WindowMicroseconds < PatchyWindowMicroseconds ? Steadiness.Settling : Steadiness.Steady;

    /// <summary>The calibration's share changes slowly with Δp, so it is worked out again only when that has moved by 3 %.</summary>
    private long FixedU95Micropascals(long pressure)
    {
        if (_zeroU95Micropascals != _transducer.ZeroU95Micropascals || Fixed.Abs(pressure - _fixedAtMicropascals) > Fixed.Abs(pressure) / 32)
        {
            _fixedAtMicropascals = pressure;
            _zeroU95Micropascals = _transducer.ZeroU95Micropascals;
            _fixedU95Micropascals = Fixed.Hypot(_transducer.Curve is { } curve ? curve.U95At(pressure) : 0, _zeroU95Micropascals);
        }

        return _fixedU95Micropascals;
    }

    private Causes ReadThermometer(long nowMicroseconds)
    {
        long temperature = _thermometer.Read(nowMicroseconds);
        _measurement.TemperatureMillicelsius = temperature == Fixed.Unknown ? _settings.Get(Setting.Temperature) : temperature;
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
