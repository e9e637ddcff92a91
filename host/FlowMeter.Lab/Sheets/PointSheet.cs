using System.Text.Json;
using FlowMeter.Lab.Tables;

namespace FlowMeter.Lab.Sheets;

/// <summary>The data sheet that holds a meter's points.</summary>
public static class PointSheet
{
    /// <summary>The version of this form, which every row carries in the column <c>sheet_version</c>.</summary>
    private const int Version = 1;

    private static readonly string[] Keys =
    [
        "step", "target_re", "tank_height_mm", "mass_flow_g_s", "dp_pa", "temperature_c",
        "bore_mm", "length_m", "entry_length_m", "pipe_length_m", "roughness_mm",
        "re", "re_u95", "f", "f_u95", "f_expected", "regime", "turbulent_fraction", "spots", "spot_s",
        "window_s", "mass_flow_scatter_g_s", "mass_flow_u95_g_s", "flags", "utc",
    ];

    /// <summary>Writes points as CSV that <c>analyze</c> reads, one at a time as they come.</summary>
    /// <param name="output">Where the sheet goes. It is left open.</param>
    /// <param name="pointsJson">The points, each a reading's JSON with the step and the rig's sizes under the sheet's column names.</param>
    /// <param name="rigJson">An object with the sizes that hold for a point that lacks them.</param>
    /// <exception cref="InputException">A point is no JSON object.</exception>
    public static void Write(TextWriter output, IEnumerable<string> pointsJson, string? rigJson = null)
    {
        JsonElement rig = Parse(rigJson ?? "{}");
        using var csv = new SafeCsvWriter(output);
        csv.WriteRow(["point", .. Keys, "sheet_version"]);
        foreach ((int index, JsonElement point) in pointsJson.Select(Parse).Index())
        {
            // A temperature that the meter only assumed must not come back as a measured one.
            bool isAssumed = Cell(point, "flags") is string flags && flags.Contains("temperature-assumed", StringComparison.Ordinal);
            csv.WriteRow([index + 1, .. Keys.Select(key => isAssumed && key == "temperature_c" ? null : Cell(point, key) ?? Cell(rig, key)),
                Version]);
        }
    }

    private static JsonElement Parse(string json)
    {
        try
        {
            return JsonSerializer.Deserialize<JsonElement>(json) is { ValueKind: JsonValueKind.Object } point ? point : throw new JsonException();
        }
        catch (JsonException failure)
        {
            throw new InputException($"{Printable.Quote(json)} is not a point.", failure);
        }
    }

    private static object? Cell(JsonElement values, string key) => (values.TryGetProperty(key, out JsonElement value), value.ValueKind) switch
    {
        (true, JsonValueKind.Number) => value.TryGetDouble(out double number) ? number : null,
        (true, JsonValueKind.String) => Printable.Of(value.GetString()!),
        _ => null,
    };
}
