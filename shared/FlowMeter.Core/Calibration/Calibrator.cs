using FlowMeter.Core.Commands;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Ports;
using FlowMeter.Core.Sensors;
using FlowMeter.Core.Settings;
using FlowMeter.Core.Storage;

namespace FlowMeter.Core.Calibration;

/// <summary>Calibration as a transaction: zeros and points go into a draft, and nothing changes until that is accepted.</summary>
public sealed class Calibrator
{
    /// <summary>A thermometer that is further off than this is broken, or not in the same water.</summary>
    internal const long LargestOffsetMillikelvins = 5_000;

    private readonly Meter _meter;
    private PressureAdc _adc;
    private CalibrationDraft? _draft;
    private QuietSampler? _sampler;

    internal Calibrator(Meter meter)
    {
        _meter = meter;
        _adc = (PressureAdc)meter.Settings.Get(Setting.PressureAdc);
        meter.Settings.Changed = FollowAdc;
        Apply(true, true);
    }

    /// <summary>For the display: what is being calibrated, in up to 21 characters. It is empty while nothing is.</summary>
    public string Title { get; private set; } = "";

    /// <summary>For the display: what to do, or what came of it, in up to 100 characters.</summary>
    public string Instruction { get; private set; } = "";

    /// <summary>Whether a zero or a point is being taken, which a pause in sampling would spoil.</summary>
    public bool IsSampling => _sampler != null;

    /// <summary>The calibration that is under way, begun if there is none.</summary>
    internal CalibrationDraft Draft => _draft ??= new CalibrationDraft();

    /// <summary>The accepted offset of the thermometer.</summary>
    internal long OffsetMillikelvins => Stored.OffsetMillikelvins;

    private CalibrationSet Stored => new(_meter.Settings.Calibration);

    /// <summary>
    /// A sensor's accepted zero and points, or null. Those of the pressure count only with the ADC that they were taken with.
    /// </summary>
    internal CalibrationCurve? AcceptedNodes(Sensor sensor)
    {
        CalibrationSet stored = Stored;
        return sensor == Sensor.Scale ? stored.Scale : stored.Adc == _adc ? stored.Pressure : null;
    }

    /// <summary>The new zero and points where there are some, or else the accepted ones.</summary>
    internal CalibrationCurve? LatestNodes(Sensor sensor) =>
        _draft != null && _draft.Changes(sensor) ? _draft.NodesOf(sensor) : AcceptedNodes(sensor);

    /// <summary>What measures with a sensor's nodes. A flow is a slope, so the balance gets one line and no kinks.</summary>
    internal CalibrationCurve? CurveOf(Sensor sensor, CalibrationCurve? nodes)
    {
        if (nodes == null || sensor == Sensor.Scale)
        {
            return nodes == null ? null : CurveFit.Line(nodes);
        }

        nodes.IsBent = _adc == PressureAdc.Esp32;
        return nodes;
    }

    internal void Show(string title, string instruction)
    {
        Title = title;
        Instruction = instruction;
    }

    /// <summary>
    /// Takes a sensor's zero, which starts its points afresh. If that works, the command goes on with <paramref name="then"/>.
    /// </summary>
    internal void TakeZero(CommandCall call, Sensor sensor, CommandHandler? then) => Sample(call, sensor, true, window =>
    {
        Draft.Restart(sensor, new PointSeries(new SensorRules(sensor, _adc), window.Mean, window.U95));
        Succeed(call, sensor, "The zero is taken, at " + window.Mean.ToString() + " counts.", then);
    });

    /// <summary>Takes a point whose true value is the command's first parameter.</summary>
    internal void TakePoint(CommandCall call, Sensor sensor, CommandHandler? then)
    {
        if (!TryReadPoint(call, sensor, out long value))
        {
            return;
        }

        if (sensor == Sensor.Thermometer)
        {
            Sample(call, sensor, false, window => TakeOffset(call, value - window.Mean, then));
            return;
        }

        PointSeries? series = _draft?.SeriesOf(sensor);
        if ((series == null ? "There is no zero yet. Take the zero first." : series.Check(value)) is { } refusal)
        {
            Refuse(call, sensor, ErrorCode.CalibrationFailed, refusal);
            return;
        }

        Sample(call, sensor, false, window =>
        {
            if (series!.Add(window.Mean, window.U95, value) is { } why)
            {
                Refuse(call, sensor, ErrorCode.CalibrationFailed, why);
            }
            else
            {
                CalibrationCurve? old = CurveOf(sensor, AcceptedNodes(sensor));
                Succeed(call, sensor, CalibrationReport.OfPoint(sensor, series.Count, value, window.Mean, old), then);
            }
        });
    }

    /// <summary>Waits for a quiet signal and hands it on, or reports why there is none.</summary>
    internal void Sample(CommandCall call, Sensor sensor, bool isZero, SignalHandler use)
    {
        if (_sampler != null)
        {
            call.Fail(ErrorCode.SettingsConflict, "Another point is being taken.");
            return;
        }

        var sampler = new QuietSampler(new SensorRules(sensor, _adc), isZero, call.NowMicroseconds);
        _sampler = sampler;
        _meter.Samples.Add(sampler);
        call.Say("Waiting for a quiet signal...");
        Show(SensorRules.NameOf(sensor), "Waiting for a quiet signal. Keep the bench still.");
        call.Wait(next => Watch(next, sensor, sampler, use));
    }

    /// <summary>Saves and applies the sensors that were calibrated, and leaves the others alone. Says whether it did.</summary>
    internal bool Accept(CommandCall call)
    {
        CalibrationDraft draft = _draft ?? new CalibrationDraft();
        string? unfinished = draft.IsUnfinished(Sensor.Scale) ? "balance" : draft.IsUnfinished(Sensor.Pressure) ? "pressure" : null;
        if (draft.HasResult && !Save(draft))
        {
            call.Fail(ErrorCode.StorageFault, MeterStorage.FailureWords);
            return false;
        }

        if (draft.HasResult)
        {
            Abort();
            Apply(draft.Changes(Sensor.Scale), draft.Changes(Sensor.Pressure));
            call.Say("The calibration is saved.");
        }

        if (unfinished != null)
        {
            call.Fail(ErrorCode.CalibrationFailed, "The " + unfinished + " has a zero but no point, so it stays as it was.");
        }
        else if (!draft.HasResult)
        {
            call.Fail(ErrorCode.SettingsConflict, "There is nothing to accept. Take a zero and a point first.");
        }

        return draft.HasResult;
    }

    /// <summary>Drops the draft, and ends the guide.</summary>
    internal void Abort()
    {
        StopSampling();
        _draft = null;
        _meter.Console.Dialog = null;
        Show("", "");
    }

    private bool TryReadPoint(CommandCall call, Sensor sensor, out long value)
    {
        long capacity = _meter.Settings.Get(Setting.ScaleCapacity);
        long most = sensor == Sensor.Thermometer ? 100_000
            : sensor == Sensor.Pressure ? 10 * Fixed.Trillion
            : capacity == Fixed.Unknown ? SettingTable.Of(Setting.ScaleCapacity).Maximum : capacity;
        bool read = call.TryNumber(0, SensorRules.KindOf(sensor), sensor == Sensor.Pressure ? -most : 0, most, out value);

        // Six digits are finer than any reference, and let nine nodes fit on a line of the setup file.
        value = PackedDecimal.Round(value);
        return read;
    }

    private void Watch(CommandCall call, Sensor sensor, QuietSampler sampler, SignalHandler use)
    {
        if (_sampler != sampler)
        {
            call.Fail(ErrorCode.CalibrationFailed, "The calibration was ended meanwhile.");
        }
        else if (sampler.IsQuiet)
        {
            StopSampling();
            use(sampler.Window);
        }
        else if (sampler.HasTimedOut(call.NowMicroseconds))
        {
            StopSampling();
            string why = sampler.Refusal(_meter.Measurer, out ErrorCode code);
            Refuse(call, sensor, code, why);
        }
        else
        {
            call.Wait(next => Watch(next, sensor, sampler, use));
        }
    }

    private void StopSampling()
    {
        if (_sampler != null)
        {
            _meter.Samples.Remove(_sampler);
            _sampler = null;
        }
    }

    private void TakeOffset(CommandCall call, long offset, CommandHandler? then)
    {
        if (Fixed.Abs(offset) > LargestOffsetMillikelvins)
        {
            const string Why = "The thermometer is over 5 K off. Put both in the same water, and check the unit.";
            Refuse(call, Sensor.Thermometer, ErrorCode.CalibrationFailed, Why);
            return;
        }

        Draft.OffsetMillikelvins = offset;
        Succeed(call, Sensor.Thermometer, CalibrationReport.OfOffset(offset, OffsetMillikelvins), then);
    }

    private void Succeed(CommandCall call, Sensor sensor, string result, CommandHandler? then)
    {
        call.Say(result);
        Show(SensorRules.NameOf(sensor), result);
        then?.Invoke(call);
    }

    private void Refuse(CommandCall call, Sensor sensor, ErrorCode code, string why)
    {
        call.Fail(code, why);
        Show(_draft == null ? "" : SensorRules.NameOf(sensor) + ": refused", _draft == null ? "" : why);
    }

    private bool Save(CalibrationDraft draft)
    {
        CalibrationSet set = Stored;
        set.Scale = draft.Changes(Sensor.Scale) ? draft.NodesOf(Sensor.Scale) : set.Scale;
        set.Pressure = draft.Changes(Sensor.Pressure) ? draft.NodesOf(Sensor.Pressure) : set.Pressure;
        set.Adc = draft.Changes(Sensor.Pressure) ? _adc : set.Adc;
        set.OffsetMillikelvins = draft.OffsetMillikelvins == Fixed.Unknown ? set.OffsetMillikelvins : draft.OffsetMillikelvins;
        return _meter.Settings.SetCalibration(set.ToBytes(), draft.Settings) == SettingOutcome.Done;
    }

    private void Apply(bool scale, bool pressure)
    {
        if (scale)
        {
            _meter.Measurer.CalibrateScale(CurveOf(Sensor.Scale, AcceptedNodes(Sensor.Scale)));
        }

        if (pressure)
        {
            _meter.Measurer.CalibratePressure(CurveOf(Sensor.Pressure, AcceptedNodes(Sensor.Pressure)));
        }

        _meter.Measurer.Thermometer.OffsetMillikelvins = OffsetMillikelvins;
        _meter.Freshness.NoteRestart();
    }

    /// <summary>One converter's counts mean nothing to another.</summary>
    private void FollowAdc()
    {
        var adc = (PressureAdc)_meter.Settings.Get(Setting.PressureAdc);
        if (adc != _adc)
        {
            _adc = adc;
            StopSampling();
            _draft?.Restart(Sensor.Pressure, null);
            Apply(false, true);
        }
    }
}
