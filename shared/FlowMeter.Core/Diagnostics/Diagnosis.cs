using FlowMeter.Core.Commands;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Ports;
using FlowMeter.Core.Sensors;
using FlowMeter.Core.Settings;

namespace FlowMeter.Core.Diagnostics;

/// <summary>The answer to <c>SYSTem:DIAGnose?</c>: one flat JSON object for a script, and the same names line by line for a person.</summary>
internal sealed class Diagnosis
{
    private readonly CommandCall _call;
    private readonly AsciiText _text = new(640);

    private Diagnosis(CommandCall call)
    {
        _call = call;
    }

    internal static void Answer(CommandCall call, Meter meter, Inspection inspection, Faults faults)
    {
        var diagnosis = new Diagnosis(call);
        diagnosis.AddSensors(meter, inspection);
        diagnosis.AddBoard(meter);
        string[] findings = FaultWords.List(faults);
        if (call.IsInteractive)
        {
            call.Say(findings.Length == 0 ? "All parts work." : "Faults:");
            foreach (string finding in findings)
            {
                call.Say("  " + finding);
            }

            return;
        }

        string all = "";
        foreach (string finding in findings)
        {
            all += all == "" ? finding : " " + finding;
        }

        diagnosis.Add("self_test", (int)faults, 0);
        diagnosis.Add("findings", all);
        call.Reply(diagnosis._text.ToString() + "}");
    }

    private void AddSensors(Meter meter, Inspection inspection)
    {
        AddSensor("scale", "counts", meter.Measurer.Scale.Health, 0);
        Add("scale_noise_counts", inspection.ScaleNoise.Tenths, 1);
        Add("scale_calibrated", meter.Measurer.Scale.Curve != null);
        AddSensor("pressure", "counts", meter.Measurer.Pressure.Health, 0);
        Add("pressure_noise_counts", inspection.PressureNoise.Tenths, 1);
        Add("pressure_calibrated", meter.Measurer.Pressure.Curve != null);
        Add("pressure_adc", ValueText.InSi(ValueKind.Adc, meter.Settings.Get(Setting.PressureAdc)));
        AddSensor("thermometer", "raw_c", meter.Measurer.Thermometer.Health, 3);
    }

    private void AddSensor(string name, string rawName, ChannelHealth health, int decimals)
    {
        ChannelState state = health.State;
        Add(name, state == ChannelState.Working ? "working" : state == ChannelState.Silent ? "missing"
            : state == ChannelState.Stuck ? "stuck" : "out-of-range");
        Add(name + "_" + rawName, health.Latest, decimals);
        Add(name + "_rate_hz", state == ChannelState.Silent ? 0 : Fixed.MulDiv(10, Fixed.Million, health.IntervalMicroseconds), 1);
        Add(name + "_samples", health.Samples, 0);
        Add(name + "_dropped", health.Dropped, 0);
    }

    private void AddBoard(Meter meter)
    {
        Add("display", meter.Ports.Panel is { DisplayAnswers: true } ? "working" : "missing");
        Add("flash", meter.Storage.IsFailing ? "failing" : meter.Storage.Damaged == Storage.StoredParts.None ? "working" : "damaged");
        Add("boot", meter.Measurer.Reading.Boot, 0);
        Add("time_s", _call.NowMicroseconds / Fixed.Million, 0);
        if (meter.Ports.Board is ISystemPort board)
        {
            long free = board.FreeBytes();
            Add("free_bytes", free < 0 ? Fixed.Unknown : free, 0);
            Add("restart_cause", board.RestartCause);
            Add("safe_mode", board.SafeMode);
        }
    }

    private void Add(string name, long value, int decimals)
    {
        if (value != Fixed.Unknown)
        {
            AddMember(name, ValueText.Number(value, decimals), false);
        }
    }

    private void Add(string name, bool value) => AddMember(name, value ? "true" : "false", false);

    private void Add(string name, string value) => AddMember(name, value, true);

    private void AddMember(string name, string value, bool quoted)
    {
        if (_call.IsInteractive)
        {
            _call.Say(name.PadRight(24) + (value == "" ? "none" : value));
            return;
        }

        _text.Append((_text.Length == 0 ? "{\"" : ",\"") + name + "\":");
        if (quoted)
        {
            _text.AppendJsonString(value);
        }
        else
        {
            _text.Append(value);
        }
    }
}
