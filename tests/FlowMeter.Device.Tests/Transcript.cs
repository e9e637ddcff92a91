using System.Text.Json;
using FlowMeter.DeviceCheck.Scenarios;

namespace FlowMeter.Device.Tests;

/// <summary>What the device check prints on .NET.</summary>
internal static class Transcript
{
    public static IReadOnlyList<string> Lines { get; } = Run();

    public static List<string> Run()
    {
        var lines = new List<string>();
        AllScenarios.Run(lines.Add);
        return lines;
    }

    /// <summary>The rest of each of a scenario's lines that begins with a prefix.</summary>
    public static string[] Of(string scenario, string prefix) =>
    [
        .. Lines.SkipWhile(line => line != $"== {scenario}").Skip(1).TakeWhile(line => !line.StartsWith("== ", StringComparison.Ordinal))
            .Where(line => line.StartsWith(prefix, StringComparison.Ordinal)).Select(line => line[prefix.Length..]),
    ];

    public static JsonElement[] Json(string scenario, string prefix = "reading ") =>
        [.. Of(scenario, prefix).Select(text => JsonSerializer.Deserialize<JsonElement>(text))];

    public static double Number(this JsonElement reading, string key) => reading.GetProperty(key).GetDouble();

    public static string Text(this JsonElement reading, string key) => reading.GetProperty(key).GetString()!;

    public static bool IsSteady(this JsonElement reading) => reading.GetProperty("steady").GetBoolean();
}
