namespace FlowMeter.Core.Ports;

/// <summary>The state of the link to the broker.</summary>
public enum LinkState
{
    /// <summary>Not connected, and no attempt is under way.</summary>
    Down,

    /// <summary>An attempt is under way.</summary>
    Connecting,

    /// <summary>Connected and subscribed.</summary>
    Up,
}
