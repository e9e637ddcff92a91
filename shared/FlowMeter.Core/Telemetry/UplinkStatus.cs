namespace FlowMeter.Core.Telemetry;

/// <summary>The link to the broker, as the user sees it.</summary>
public enum UplinkStatus
{
    /// <summary>The network is not in use.</summary>
    Off,

    /// <summary>The first attempt with these settings is under way.</summary>
    Connecting,

    /// <summary>Readings go to the broker.</summary>
    Online,

    /// <summary>The link has failed, and the meter keeps trying.</summary>
    Offline,
}
