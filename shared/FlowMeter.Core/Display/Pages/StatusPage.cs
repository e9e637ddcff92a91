using FlowMeter.Core.Display.Drawing;
using FlowMeter.Core.Readings;
using FlowMeter.Core.Telemetry;

namespace FlowMeter.Core.Display.Pages;

/// <summary>The link to the broker, what the self-test found, and why the board last restarted.</summary>
internal sealed class StatusPage(Panel panel) : TextPage(panel, "Status", "Page")
{
    private readonly Meter _meter = panel.Meter;
    private string[]? _findings;
    private string _failure = "";
    private int _changes;

    /// <summary>The restart's cause and the self-test's findings, each as a paragraph; empty if all is well.</summary>
    internal static string Troubles(Meter meter)
    {
        string text = meter.Ports.Board is { RestartCause: { Length: > 0 } cause } ? "Restarted: " + cause + "\n" : "";
        foreach (string finding in meter.SelfTest.Findings)
        {
            text += Symbols.Bad + " " + finding + "\n";
        }

        return text;
    }

    internal override long Layout(Reading reading)
    {
        string[] findings = _meter.SelfTest.Findings;
        string failure = _meter.Uplink.FailureText;
        _changes += findings != _findings || failure != _failure ? 1 : 0;
        _findings = findings;
        _failure = failure;
        return ((long)_changes << 24) + (base.Layout(reading) << 3) + (_meter.SelfTest.IsFinished ? 4 : 0) + (long)_meter.Uplink.Status;
    }

    protected override string Compose()
    {
        string link = _meter.Uplink.Status switch
        {
            UplinkStatus.Online => "MQTT: online\n",
            UplinkStatus.Connecting => "MQTT: connecting\n",
            UplinkStatus.Offline => "MQTT: offline. " + _failure + "\n",
            _ => "MQTT: off" + (_failure == "" ? "\n" : ". " + _failure + "\n"),
        };
        string test = !_meter.SelfTest.IsFinished ? "Self-test: running\n" : _meter.SelfTest.Findings.Length == 0 ? "Self-test: passed\n" : "";
        return link + test + Troubles(_meter) + Product.Name + " " + Product.Version;
    }
}
