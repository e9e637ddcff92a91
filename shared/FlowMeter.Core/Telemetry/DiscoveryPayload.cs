using FlowMeter.Core.Numerics;
using FlowMeter.Core.Settings;

namespace FlowMeter.Core.Telemetry;

/// <summary>Describes the meter to Home Assistant. The text is made for each sending and not kept.</summary>
internal sealed class DiscoveryPayload
{
    private readonly AsciiText _text = new(2800);
    private readonly Topics _topics;
    private bool _hasComponent;

    private DiscoveryPayload(Topics topics)
    {
        _topics = topics;
    }

    public static byte[] Make(Meter meter, Topics topics)
    {
        var payload = new DiscoveryPayload(topics);
        payload.AppendDevice(meter.Ports.Board == null ? Product.Name : meter.Ports.Board.Model);
        payload.AppendSensors();
        if (meter.Settings.Get(Setting.RemoteCommands) != 0)
        {
            payload.AppendButton(RemoteCommands.Tare, "Tare");
            payload.AppendButton(RemoteCommands.Record, "Record a point");
        }

        payload._text.Append("}}");
        return payload._text.ToBytes();
    }

    private void AppendDevice(string model)
    {
        _text.Append("{\"dev\":{\"ids\":[\"flowmeter_" + _topics.Id + "\"],\"name\":\"" + Product.Name + " " + _topics.Id + "\",\"mdl\":");
        _text.AppendJsonString(model);
        _text.Append(",\"sw\":\"" + Product.Version + "\"},\"o\":{\"name\":\"" + Product.Name + "\",\"sw\":\"" + Product.Version + "\"}");
        _text.Append(",\"stat_t\":\"" + _topics.Reading + "\",\"avty_t\":\"" + _topics.Status + "\",\"cmps\":{");
    }

    private void AppendSensors()
    {
        AppendNumber("mass_flow_g_s", "Mass flow", "", "g/s", 2);
        AppendNumber("volume_flow_l_min", "Volume flow", "volume_flow_rate", "L/min", 3);
        AppendNumber("velocity_m_s", "Velocity", "", "m/s", 3);
        AppendNumber("mass_g", "Mass", "weight", "g", 1);
        AppendNumber("dp_pa", "Pressure drop", "pressure", "Pa", 1);
        AppendNumber("temperature_c", "Water temperature", "temperature", "\\u00b0C", 1);
        AppendNumber("re", "Reynolds number", "", "", 0);
        AppendNumber("f", "Friction factor", "", "", 4);

        Open("regime", "sensor", "Regime");
        _text.Append(",\"dev_cla\":\"enum\",\"options\":[\"none\",\"laminar\",\"transitional\",\"turbulent\"]");
        CloseWithTemplate("value_json.get('regime')");

        Open("steady", "binary_sensor", "Steady");
        CloseWithTemplate("'ON' if value_json.get('steady') else 'OFF'");

        Open("flags", "sensor", "Flags");
        _text.Append(",\"ent_cat\":\"diagnostic\"");
        CloseWithTemplate("value_json.get('flags') or 'ok'");
    }

    private void AppendNumber(string key, string name, string deviceClass, string unit, int decimals)
    {
        Open(key, "sensor", name);
        AppendOption("dev_cla", deviceClass);
        AppendOption("unit_of_meas", unit);
        _text.Append(",\"stat_cla\":\"measurement\",\"sug_dsp_prc\":");
        _text.AppendInteger(decimals);

        // With get, a key that the reading leaves out makes the sensor unknown; otherwise its old value would stay.
        CloseWithTemplate("value_json.get('" + key + "')");
    }

    private void AppendButton(string command, string name)
    {
        Open(command, "button", name);
        AppendOption("cmd_t", _topics.Command);
        AppendOption("pl_prs", command);
        _text.Append('}');
    }

    private void Open(string key, string platform, string name)
    {
        _text.Append((_hasComponent ? ",\"" : "\"") + key + "\":{\"p\":\"" + platform + "\"");
        _hasComponent = true;
        AppendOption("uniq_id", "flowmeter_" + _topics.Id + "_" + key);
        AppendOption("name", name);
    }

    private void CloseWithTemplate(string expression)
    {
        AppendOption("val_tpl", "{{ " + expression + " }}");
        _text.Append('}');
    }

    private void AppendOption(string option, string value)
    {
        if (value.Length > 0)
        {
            _text.Append(",\"" + option + "\":\"" + value + "\"");
        }
    }
}
