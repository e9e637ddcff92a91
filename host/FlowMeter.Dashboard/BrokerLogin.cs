using System.Security.Cryptography.X509Certificates;

namespace FlowMeter.Dashboard;

/// <summary>How to reach somebody else's MQTT broker.</summary>
public sealed class BrokerLogin
{
    /// <summary>The broker, as <c>mqtt://[USER[:PASSWORD]@]HOST[:PORT]</c>, or <c>mqtts://</c> for TLS.</summary>
    public required string Url { get; init; }

    /// <summary>The user's password, if the URL has none.</summary>
    public string? Password { get; init; }

    /// <summary>The authorities to trust for TLS, in place of the system's.</summary>
    public X509Certificate2Collection? Authorities { get; init; }
}
