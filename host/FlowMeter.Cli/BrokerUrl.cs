namespace FlowMeter.Cli;

/// <summary>The value of <c>--mqtt</c>, <c>mqtt[s]://[USER[:PASSWORD]@]HOST[:PORT]</c>. What it leaves out is null.</summary>
internal sealed class BrokerUrl
{
    private BrokerUrl(Uri url)
    {
        string[] login = url.UserInfo.Length == 0 ? [] : [.. url.UserInfo.Split(':', 2).Select(Uri.UnescapeDataString)];
        Host = url.IdnHost;
        Port = url.Port > 0 ? url.Port : null;
        Tls = url.Scheme == "mqtts";
        User = login.FirstOrDefault();
        Password = login.ElementAtOrDefault(1) ?? Dashboard.ServerOptions.Secret("FLOWMETER_MQTT_PASSWORD");
    }

    public string Host { get; }

    public int? Port { get; }

    public bool Tls { get; }

    public string? User { get; }

    /// <summary>The URL's own password, or else that of the environment.</summary>
    public string? Password { get; }

    /// <summary>Reads <c>--mqtt</c>, if it is given, and checks that <c>--mqtt-ca</c> suits it.</summary>
    public static BrokerUrl? Read(string? text, bool hasAuthority)
    {
        // The text is not repeated in the message, since it may hold a password.
        BrokerUrl? broker = text is null ? null
            : Uri.TryCreate(text, UriKind.Absolute, out Uri? url)
                && url is { Scheme: "mqtt" or "mqtts", IdnHost.Length: > 0, PathAndQuery: "/" or "", Fragment: "", Port: not 0 } ? new(url)
            : throw new CommandFailedException("--mqtt takes an address such as mqtt://HOST:1883, or mqtts://USER@HOST:8883 for TLS.");
        return hasAuthority && broker is not { Tls: true }
            ? throw new CommandFailedException("--mqtt-ca is for TLS, so it needs a --mqtt that begins with mqtts://.")
            : broker;
    }
}
