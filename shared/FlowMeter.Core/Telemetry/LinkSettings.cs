using FlowMeter.Core.Ports;
using FlowMeter.Core.Settings;

namespace FlowMeter.Core.Telemetry;

/// <summary>What the settings mean for the link.</summary>
internal static class LinkSettings
{
    private const int PlainPort = 1883;
    private const int TlsPort = 8883;

    /// <summary>The ID that is set, or else the board's serial number, so that new meters differ.</summary>
    public static string IdOf(Meter meter)
    {
        string id = meter.Settings.GetText(Setting.MeterId);
        return id != "" ? id : meter.Ports.Board is { SerialNumber: not "" } board ? board.SerialNumber : "meter";
    }

    /// <summary>Why a network that is switched on cannot be used; empty if it can.</summary>
    public static string ObstacleFor(Meter meter) =>
        meter.Ports.Network == null ? "This meter has no network."
        : meter.Ports.Board is { SafeMode: true } ? "The meter is in safe mode, which keeps the network off."
        : meter.Settings.GetText(Setting.Broker) == "" ? "No broker is set. Give it with NETwork:BROKer."
        : "";

    /// <summary>A text that differs whenever the link has to be made anew.</summary>
    public static string Signature(MeterSettings settings, CaCertificate authority)
    {
        string signature = authority.Revision.ToString();
        for (var setting = Setting.WifiName; setting <= Setting.TimeServer; setting++)
        {
            signature += "\n" + (SettingTable.Of(setting).IsText ? settings.GetText(setting) : settings.Get(setting).ToString());
        }

        return signature;
    }

    public static LinkRequest Request(MeterSettings settings, Topics topics, CaCertificate authority)
    {
        bool tls = settings.Get(Setting.Tls) != 0;
        int port = (int)settings.Get(Setting.BrokerPort);
        return new LinkRequest
        {
            WifiName = settings.GetText(Setting.WifiName),
            WifiPassword = settings.GetText(Setting.WifiPassword),
            TimeServer = settings.GetText(Setting.TimeServer),
            Host = settings.GetText(Setting.Broker),
            Port = port != 0 ? port : tls ? TlsPort : PlainPort,
            UseTls = tls,
            CaCertificate = tls ? authority.ToPem() : "",
            ClientId = "flowmeter-" + topics.Id,
            User = settings.GetText(Setting.BrokerUser),
            Password = settings.GetText(Setting.BrokerPassword),
            WillTopic = topics.Status,
            Subscriptions = new[] { topics.Command, Topics.HomeAssistantStatus },
        };
    }
}
