using System.Text.Json;
using FlowMeter.Dashboard.Storage;

namespace FlowMeter.Dashboard.Recording;

/// <summary>The latest that is known of one meter.</summary>
internal sealed record MeterState(string Id, string? Status = null, JsonElement? Info = null, Stored? Latest = null)
{
    public const string Online = "online";
    public const string Offline = "offline";

    // Ten readings missed.
    private const long StaleAfterMs = 5000;

    /// <summary>How long ago the last reading arrived.</summary>
    public long? SilenceMs(long nowMs) => nowMs - Latest?.ReceivedMs;

    public bool IsLive(long nowMs) => Status != Offline && SilenceMs(nowMs) is > -StaleAfterMs and < StaleAfterMs;
}
