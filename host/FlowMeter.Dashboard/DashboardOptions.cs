namespace FlowMeter.Dashboard;

/// <summary>How a dashboard is set up.</summary>
public sealed class DashboardOptions
{
    /// <summary>Where the page is served unless <see cref="Urls"/> says otherwise.</summary>
    public const string DefaultUrls = "http://127.0.0.1:5080";

    /// <summary>How long readings are kept unless <see cref="Retention"/> says otherwise.</summary>
    public const int DefaultRetentionDays = 30;

    /// <summary>The folder of the database. It is made if need be.</summary>
    public required string DataFolder { get; init; }

    /// <summary>The page's addresses, separated by semicolons. The embedded broker listens on the same interfaces.</summary>
    public string Urls { get; init; } = DefaultUrls;

    /// <summary>The names under which browsers reach this computer, beside its own name and its addresses. They need a password.</summary>
    public IReadOnlyList<string> HostNames { get; init; } = [];

    /// <summary>The password of the embedded broker and of every action. It is required unless all addresses are loopback.</summary>
    public string? Password { get; init; }

    /// <summary>The embedded broker's port; 0 takes a free one.</summary>
    public int BrokerPort { get; init; }

    /// <summary>A broker to use in place of the embedded one.</summary>
    public BrokerLogin? Broker { get; set; }

    /// <summary>Whether a port that is in use gives way to a free one.</summary>
    public bool MayChangePorts { get; set; }

    /// <summary>How long readings are kept; null keeps them for good. Recorded points are always kept.</summary>
    public TimeSpan? Retention { get; set; } = TimeSpan.FromDays(DefaultRetentionDays);

    /// <summary>A virtual rig, whose display and controls appear on its meter's page.</summary>
    public IDemoRig? Demo { get; set; }

    internal TimeProvider Time { get; init; } = TimeProvider.System;
}
