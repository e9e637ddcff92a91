namespace FlowMeter.Core.Ports;

/// <summary>All that a port needs for one attempt to connect. A text that is not set is empty.</summary>
public sealed class LinkRequest
{
    /// <summary>The will's payload. It is sent retained, at QoS 1.</summary>
    public const string WillPayload = "offline";

    /// <summary>MQTT's keep-alive.</summary>
    public const int KeepAliveSeconds = 10;

    /// <summary>The Wi-Fi network's name.</summary>
    public string WifiName { get; set; } = "";

    /// <summary>The Wi-Fi network's password.</summary>
    public string WifiPassword { get; set; } = "";

    /// <summary>The SNTP server.</summary>
    public string TimeServer { get; set; } = "";

    /// <summary>The broker's name or address.</summary>
    public string Host { get; set; } = "";

    /// <summary>The broker's TCP port.</summary>
    public int Port { get; set; }

    /// <summary>Whether to use TLS.</summary>
    public bool UseTls { get; set; }

    /// <summary>The certificate of the CA that must vouch for the broker, as PEM.</summary>
    public string CaCertificate { get; set; } = "";

    /// <summary>MQTT's client identifier.</summary>
    public string ClientId { get; set; } = "";

    /// <summary>The user at the broker.</summary>
    public string User { get; set; } = "";

    /// <summary>The user's password.</summary>
    public string Password { get; set; } = "";

    /// <summary>The will's topic.</summary>
    public string WillTopic { get; set; } = "";

    /// <summary>The topics to subscribe to.</summary>
    public string[] Subscriptions { get; set; } = new string[0];
}
