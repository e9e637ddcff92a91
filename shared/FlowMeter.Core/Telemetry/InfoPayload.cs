using FlowMeter.Core.Commands;
using FlowMeter.Core.Measuring;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Readings;
using FlowMeter.Core.Settings;

namespace FlowMeter.Core.Telemetry;

/// <summary>The meter's versions, rig, calibration state and counters, as one flat JSON object. No network setting but the ID is in it.</summary>
internal static class InfoPayload
{
    /// <summary>Rises when a topic or a key changes its meaning.</summary>
    private const int FormatVersion = 1;

    public static byte[] Make(Meter meter, string id, LinkCounters counters)
    {
        var text = new AsciiText(640);
        text.Append("{\"version\":\"" + Product.Version + "\"");
        ReadingJson.AppendMember(text, "format", FormatVersion, 0);
        AppendText(text, "id", id);
        if (meter.Ports.Board is { } board)
        {
            AppendText(text, "model", board.Model);
            AppendText(text, "serial", board.SerialNumber);
            AppendText(text, "restart_cause", board.RestartCause);
        }

        Measurer measurer = meter.Measurer;
        ReadingJson.AppendMember(text, "boot", measurer.Reading.Boot, 0);
        AppendRig(text, meter.Settings);
        AppendSwitch(text, "scale_calibrated", measurer.Scale.Curve != null);
        AppendSwitch(text, "pressure_calibrated", measurer.Pressure.Curve != null);
        AppendText(text, "pressure_adc", ValueText.InSi(ValueKind.Adc, meter.Settings.Get(Setting.PressureAdc)));
        AppendSwitch(text, "remote_commands", meter.Settings.Get(Setting.RemoteCommands) != 0);
        AppendText(text, "last_command", counters.LastCommand);
        ReadingJson.AppendMember(text, "points", meter.Points.Count, 0);
        ReadingJson.AppendMember(text, "scale_samples_dropped", measurer.Scale.Health.Dropped, 0);
        ReadingJson.AppendMember(text, "pressure_samples_dropped", measurer.Pressure.Health.Dropped, 0);
        counters.AppendMembers(text);
        text.Append('}');
        return text.ToBytes();
    }

    private static void AppendRig(AsciiText text, MeterSettings settings)
    {
        ReadingJson.AppendMember(text, "bore_mm", settings.Get(Setting.Bore), 6);
        ReadingJson.AppendMember(text, "length_m", settings.Get(Setting.Length), 9);
        ReadingJson.AppendMember(text, "entry_length_m", settings.Get(Setting.Entry), 9);
        ReadingJson.AppendMember(text, "pipe_length_m", settings.Get(Setting.Total), 9);
        ReadingJson.AppendMember(text, "roughness_mm", settings.Get(Setting.Roughness), 6);
        ReadingJson.AppendMember(text, "tank_height_mm", settings.Get(Setting.Head), 6);
    }

    private static void AppendSwitch(AsciiText text, string key, bool on) => text.Append(",\"" + key + (on ? "\":true" : "\":false"));

    private static void AppendText(AsciiText text, string key, string value)
    {
        if (value != "")
        {
            text.Append(",\"" + key + "\":");
            text.AppendJsonString(value);
        }
    }
}
