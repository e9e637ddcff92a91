namespace FlowMeter.Core.Ports;

/// <summary>Why the link to the broker went down, or never came up.</summary>
public enum LinkFailure
{
    /// <summary>Nothing has failed.</summary>
    None,

    /// <summary>The Wi-Fi network could not be joined.</summary>
    Wifi,

    /// <summary>TLS needs the date, and the time server did not answer.</summary>
    Clock,

    /// <summary>The broker's name was not found.</summary>
    Name,

    /// <summary>Nothing answered at the broker's address.</summary>
    Unreachable,

    /// <summary>The TLS handshake failed, or the CA does not vouch for the broker.</summary>
    Tls,

    /// <summary>The broker refused the user or the password.</summary>
    Credentials,

    /// <summary>The broker refused for another reason.</summary>
    Refused,

    /// <summary>A working link broke.</summary>
    Lost,
}
