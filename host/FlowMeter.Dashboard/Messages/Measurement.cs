using System.Text.Json;

namespace FlowMeter.Dashboard.Messages;

/// <summary>A reading or a recorded point, as a meter sent it. Keys that this version does not know are kept.</summary>
internal sealed class Measurement(JsonElement json)
{
    /// <summary>The keys of a reading, in the order of an export's columns.</summary>
    public static IReadOnlyList<string> ReadingKeys { get; } =
    [
        "boot", "seq", "time_s", "utc", "mass_g", "dp_pa", "temperature_c", "mass_flow_g_s", "volume_flow_l_min", "velocity_m_s",
        "re", "f", "f_expected", "regime", "steady", "window_s", "mass_flow_scatter_g_s", "mass_flow_u95_g_s", "re_u95", "f_u95",
        "turbulent_fraction", "spots", "spot_s", "flags",
    ];

    private static readonly HashSet<string> KnownKeys = [.. ReadingKeys, "point", "tank_height_mm", "bore_mm", "length_m", "pipe_length_m"];

    public JsonElement Json => json;

    public string RawText => json.GetRawText();

    public long Boot => json.GetProperty("boot").GetInt64();

    public long Seq => json.GetProperty("seq").GetInt64();

    /// <summary>The time since the meter started.</summary>
    public long? TimeMs => Number("time_s") is { } seconds ? (long)Math.Round(seconds * 1000) : null;

    /// <summary>The meter's own clock, in Unix time. One without an offset is UTC.</summary>
    public long? UtcMs => json.TryGetProperty("utc", out JsonElement utc)
        ? (utc.GetDateTime() is { Kind: DateTimeKind.Unspecified } bare ? new DateTimeOffset(bare, TimeSpan.Zero) : utc.GetDateTimeOffset())
            .ToUnixTimeMilliseconds()
        : null;

    /// <summary>The measurement in a payload, or null if it is malformed.</summary>
    public static Measurement? Parse(ReadOnlySpan<byte> payload) =>
        JsonPayload.Parse(payload) is { } root
        && root.TryGetProperty("boot", out _) && root.TryGetProperty("seq", out _) && root.EnumerateObject().All(Fits)
            ? new Measurement(root)
            : null;

    /// <summary>A measurement that was checked when it was stored.</summary>
    public static Measurement FromStore(string json) => new(JsonElement.Parse(json));

    /// <summary>A key's value as a number, a string or a truth value; null if it is absent.</summary>
    public object? Value(string key) => !json.TryGetProperty(key, out JsonElement value) ? null : value.ValueKind switch
    {
        JsonValueKind.Number => value.GetDouble(),
        JsonValueKind.String => value.GetString(),
        _ => value.GetBoolean(),
    };

    public double? Number(string key) => Value(key) as double?;

    public string? Text(string key) => Value(key) as string;

    /// <summary>Whether this can be the same reading sent again. The meter may have learnt the time of day in between.</summary>
    public bool Repeats(Measurement earlier) =>
        ReadingKeys.All(key => Equals(Value(key), earlier.Value(key)) || (key == "utc" && (Value(key) is null || earlier.Value(key) is null)));

    private static bool Fits(JsonProperty property) => (property.Name, property.Value.ValueKind) switch
    {
        ("boot" or "seq" or "point", JsonValueKind.Number) => property.Value.TryGetInt64(out long count) && count >= 0,
        ("time_s", JsonValueKind.Number) => property.Value.GetDouble() is >= 0 and < 1e10,
        ("utc", JsonValueKind.String) => property.Value.TryGetDateTimeOffset(out _) && property.Value.TryGetDateTime(out _),
        ("regime" or "flags", JsonValueKind.String) or ("steady", JsonValueKind.True or JsonValueKind.False) => true,
        ("utc" or "regime" or "flags" or "steady", _) => false,
        (_, JsonValueKind.Number) => true,
        (string key, JsonValueKind.String or JsonValueKind.True or JsonValueKind.False) => !KnownKeys.Contains(key),
        _ => false,
    };
}
