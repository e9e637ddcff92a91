using System.Security.Cryptography.X509Certificates;

namespace FlowMeter.Dashboard;

/// <summary>How to reach somebody else's MQTT broker.</summary>
public sealed class BrokerLogin
{
    /// <summary>The broker's name or address.</summary>
    public required string Host { get; init; }

    /// <summary>Its port; null is 1883, or 8883 with TLS.</summary>
    public int? Port { get; init; }

    /// <summary>Whether the link is encrypted.</summary>
    public bool Tls { get; init; }

    /// <summary>The user at the broker, or null for none.</summary>
    public string? User { get; init; }

    /// <summary>The user's password.</summary>
    public string? Password { get; init; }

    /// <summary>The authorities to trust for TLS, in place of the system's.</summary>
    public X509Certificate2Collection? Authorities { get; init; }
}
