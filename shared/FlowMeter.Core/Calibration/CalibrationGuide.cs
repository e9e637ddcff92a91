using FlowMeter.Core.Commands;
using FlowMeter.Core.Commands.Groups;
using FlowMeter.Core.Commands.Parsing;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Sensors;
using FlowMeter.Core.Settings;

namespace FlowMeter.Core.Calibration;

/// <summary>Leads a person through the same steps that a script takes with the single commands. A refused step is simply asked again.</summary>
internal sealed class CalibrationGuide : IDialog
{
    private readonly Meter _meter;
    private readonly Calibrator _calibrator;
    private readonly bool _isVirtual;
    private GuideStep _step;

    internal CalibrationGuide(Meter meter)
    {
        _meter = meter;
        _calibrator = meter.Calibrator;
        _isVirtual = meter.Console.Commands.Find("SIM:WEIG") != null;
    }

    public string Prompt =>
        GuideWords.Label(_step) + (AsksForSetting(_step) ? " [" + Show(SettingOf(_step), Latest(SettingOf(_step))) + "]:" : ":");

    private CalibrationDraft Draft => _calibrator.Draft;

    private Sensor Sensor =>
        _step <= GuideStep.ScalePoint ? Sensor.Scale : _step <= GuideStep.PressureRelease ? Sensor.Pressure : Sensor.Thermometer;

    private bool HasPoint => _step is GuideStep.ScalePoint or GuideStep.PressurePoint && Draft.Changes(Sensor);

    private GuideStep NextPart => _step switch
    {
        <= GuideStep.Roughness => GuideStep.ScaleZero,
        <= GuideStep.ScalePoint => GuideStep.PressureZero,
        <= GuideStep.PressureRelease => GuideStep.Thermometer,
        _ => GuideStep.Keep,
    };

    private GuideStep Previous => _step switch
    {
        GuideStep.Bore => GuideStep.Bore,
        GuideStep.PressureZero => GuideStep.ScaleZero,
        GuideStep.Thermometer or GuideStep.WaterTemperature => GuideStep.PressureZero,
        GuideStep.Keep => GuideStep.Thermometer,
        _ => _step - 1,
    };

    public void Cancel() => _calibrator.Abort();

    public void Answer(CommandCall call)
    {
        string word = call.Count == 0 ? "" : call.Text(0).ToUpper();
        if (word is "QUIT" or "Q" or "EXIT" or "ABORT" || (_step == GuideStep.Keep && word is "NO" or "N"))
        {
            Cancel();
            call.Say("Nothing has changed.");
        }
        else if (word is "BACK" or "HELP")
        {
            Ask(call, word == "BACK" ? Previous : _step);
        }
        else if (_step == GuideStep.Keep)
        {
            Keep(call, word is "YES" or "Y");
        }
        else if (word == "SKIP")
        {
            Ask(call, NextPart);
        }
        else if (_step is GuideStep.ScaleZero or GuideStep.PressureZero or GuideStep.PressureRelease)
        {
            TakeZero(call, word is "" or "YES" or "Y" or "OK");
        }
        else if (word == "")
        {
            GoOn(call);
        }
        else if (HasUnit(call))
        {
            TakeValue(call);
        }
    }

    internal void Start(CommandCall call)
    {
        _calibrator.Abort();
        _meter.Console.Dialog = this;
        call.Say(GuideWords.Introduction);
        call.Say("");
        call.Say(GuideWords.Title(_step));
        Ask(call, _step);
    }

    private static bool AsksForSetting(GuideStep step) => step is <= GuideStep.Roughness or GuideStep.WaterTemperature;

    private static Setting SettingOf(GuideStep step) => step switch
    {
        GuideStep.Bore => Setting.Bore,
        GuideStep.Length => Setting.Length,
        GuideStep.Entry => Setting.Entry,
        GuideStep.Total => Setting.Total,
        GuideStep.Roughness => Setting.Roughness,
        _ => Setting.Temperature,
    };

    private static string Show(Setting setting, long value) => ValueText.WithUnit(SettingTable.Of(setting).Kind, value);

    private long Latest(Setting setting) => Draft.Settings.Has(setting) ? Draft.Settings.Get(setting) : _meter.Settings.Get(setting);

    /// <summary>A bare 500 would be 500 kg, which no person means and no sensor can tell.</summary>
    private bool HasUnit(CommandCall call)
    {
        TypedNumber number = call.NumberAt(0);
        if (!number.IsValid || (number.Suffix == "" && number.Scale(1, 9) != 0 && _step < GuideStep.Thermometer))
        {
            call.Say("That needs a number with its unit. " + GuideWords.Instruction(_step, false));
            return false;
        }

        return true;
    }

    private void Ask(CommandCall call, GuideStep step)
    {
        bool thermometerAnswers = _meter.Measurer.Thermometer.Health.State == ChannelState.Working;
        step = step == GuideStep.Thermometer && !thermometerAnswers ? GuideStep.WaterTemperature : step;
        if (GuideWords.Title(step) != GuideWords.Title(_step))
        {
            call.Say("");
            call.Say(GuideWords.Title(step));
        }

        _step = step;
        if (step == GuideStep.Keep && !Summarise(call))
        {
            return;
        }

        string instruction = GuideWords.Instruction(step, HasPoint);
        _calibrator.Show(GuideWords.Title(step), instruction);
        call.Say(instruction + GuideWords.Advice(step, HasPoint));
        if (_isVirtual && GuideWords.VirtualHint(step, HasPoint) is { Length: > 0 } hint)
        {
            call.Say("  " + hint);
        }
    }

    private void TakeZero(CommandCall call, bool ready)
    {
        if (!ready)
        {
            call.Say("Press Enter alone, or type skip, back or quit.");
        }
        else if (_step != GuideStep.PressureRelease)
        {
            _calibrator.TakeZero(call, Sensor, done => Ask(done, _step + 1));
        }
        else
        {
            _calibrator.Sample(call, Sensor.Pressure, false, window => CheckRelease(call, window.Mean));
        }
    }

    /// <summary>A column that is left standing would add to every reading.</summary>
    private void CheckRelease(CommandCall call, long counts)
    {
        CalibrationCurve? nodes = Draft.NodesOf(Sensor.Pressure);
        long left = nodes == null ? 0 : nodes.Convert(counts);
        bool released = nodes == null || Fixed.Abs(left) <= CurveFit.Span(nodes) / 50;
        call.Say((released ? "The pressure is back at " : "The pressure is still ") + SensorRules.Show(Sensor.Pressure, left) + ".");
        Ask(call, released ? NextPart : _step);
    }

    /// <summary>Enter alone keeps a size, and ends a sensor's points.</summary>
    private void GoOn(CommandCall call)
    {
        bool asksForPoint = _step is GuideStep.ScalePoint or GuideStep.PressurePoint;
        if (asksForPoint && !HasPoint)
        {
            call.Say("One point is needed. " + GuideWords.Instruction(_step, false));
        }
        else if (!AsksForSetting(_step) || FitsTheOtherSizes(call, Latest(SettingOf(_step))))
        {
            Ask(call, _step < GuideStep.Thermometer ? _step + 1 : GuideStep.Keep);
        }
    }

    private void TakeValue(CommandCall call)
    {
        if (!AsksForSetting(_step))
        {
            _calibrator.TakePoint(call, Sensor, AfterPoint);
        }
        else if (SettingCommands.TryRead(call, SettingTable.Of(SettingOf(_step)), out long value) && FitsTheOtherSizes(call, value))
        {
            Draft.Settings.Set(SettingOf(_step), value);
            GoOn(call);
        }
    }

    private bool FitsTheOtherSizes(CommandCall call, long value)
    {
        bool tooShort = _step == GuideStep.Total && RigSizes.IsTooShort(value, Latest(Setting.Entry), Latest(Setting.Length));
        bool tooRough = _step == GuideStep.Roughness && RigSizes.IsTooRough(value, Latest(Setting.Bore));
        if (tooShort || tooRough)
        {
            call.Say((tooShort ? "That pipe would end before its second tap." : "That roughness would close the bore.")
                + " Type another value, or back to change an earlier one.");
        }

        return !tooShort && !tooRough;
    }

    private void AfterPoint(CommandCall call)
    {
        if (_step == GuideStep.Thermometer || Draft.SeriesOf(Sensor) is { Count: PointSeries.MostPoints })
        {
            GoOn(call);
        }
        else
        {
            Ask(call, _step);
        }
    }

    /// <summary>Shows all that would change, beside what it was. False, and the guide ends, if that is nothing.</summary>
    private bool Summarise(CommandCall call)
    {
        for (GuideStep step = GuideStep.Bore; step < GuideStep.Keep; step++)
        {
            Setting setting = SettingOf(step);
            if (AsksForSetting(step) && Draft.Settings.Has(setting))
            {
                string old = Show(setting, _meter.Settings.Get(setting));
                call.Say("  " + GuideWords.Label(step) + ": " + Show(setting, Latest(setting)) + " (was " + old + ").");
            }
        }

        for (Sensor sensor = Sensor.Scale; sensor <= Sensor.Pressure; sensor++)
        {
            CalibrationCurve? old = _calibrator.AcceptedNodes(sensor);
            string unchanged = SensorRules.NameOf(sensor) + (old == null ? ": still not calibrated." : ": as it was.");
            call.Say("  " + (Draft.NodesOf(sensor) is { } nodes ? CalibrationReport.OfNodes(sensor, nodes, old) : unchanged));
            if (Draft.IsUnfinished(sensor))
            {
                Draft.Restart(sensor, null);
            }
        }

        if (Draft.OffsetMillikelvins != Fixed.Unknown)
        {
            call.Say("  " + CalibrationReport.OfOffset(Draft.OffsetMillikelvins, _calibrator.OffsetMillikelvins));
        }

        if (Draft.HasResult)
        {
            return true;
        }

        Cancel();
        call.Say("There is nothing to keep.");
        return false;
    }

    private void Keep(CommandCall call, bool agreed)
    {
        if (!agreed)
        {
            call.Say(GuideWords.Instruction(_step, false));
        }
        else if (_calibrator.Accept(call))
        {
            call.Say((_isVirtual ? "SIM:VALVE ON lets the water flow." : "Take any weight off and open the valve.")
                + " MEASure:JSON? gives a reading.");
        }
    }
}
