using System.Text.Json;
using FlowMeter.Core.Readings;
using FlowMeter.Dashboard.Recording;
using FlowMeter.Dashboard.Storage;

namespace FlowMeter.Dashboard.Web;

/// <summary>A meter as the pages show it.</summary>
/// <param name="Id">Its ID.</param>
/// <param name="State"><c>live</c>, <c>stale</c> (silent) or <c>offline</c> (the broker has lost it).</param>
/// <param name="SilentS">The seconds since its last reading arrived.</param>
/// <param name="Reading">That reading.</param>
/// <param name="Flags">Its flags in words.</param>
internal sealed record MeterView(string Id, string State, double? SilentS, JsonElement? Reading, IReadOnlyList<string> Flags)
{
    public static MeterView Of(MeterState meter, long nowMs) => new(
        meter.Id,
        meter.IsLive(nowMs) ? "live" : meter.Status == MeterState.Offline ? "offline" : "stale",
        meter.SilenceMs(nowMs) / 1000.0,
        meter.Latest?.Measurement.Json,
        FlagsOf(meter.Latest));

    /// <summary>The flags in the meter's own words. One from a newer firmware is shown by its name.</summary>
    public static IReadOnlyList<string> FlagsOf(Stored? stored) =>
    [
        .. (stored?.Measurement.Text("flags") ?? "")
            .Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Distinct()
            .Take(2 * CauseTable.Count)
            .Select(name => CauseTable.IndexOf(name) is >= 0 and int index ? CauseTable.Words(index) : name),
    ];
}
