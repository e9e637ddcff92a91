using System.Text.Json;

namespace FlowMeter.Dashboard.Messages;

/// <summary>Reads a payload as one JSON object that is safe to store, draw and send on.</summary>
internal static class JsonPayload
{
    /// <summary>The size of the largest payload.</summary>
    public const int MostBytes = 16 * 1024;

    // Far beyond anything a meter measures, yet exact in a browser and harmless in a chart's arithmetic.
    private const double LargestNumber = 9e15;

    private static readonly JsonDocumentOptions Strict = new() { MaxDepth = 4, AllowDuplicateProperties = false };

    /// <summary>The object, or null if the payload is anything else.</summary>
    public static JsonElement? Parse(ReadOnlySpan<byte> payload)
    {
        try
        {
            var root = JsonElement.Parse(payload, Strict);
            return root.ValueKind == JsonValueKind.Object && IsSound(root) ? root : null;
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException)
        {
            return null;
        }
    }

    // Broken UTF-8 and lone surrogates show only when a name or a string is read, by an InvalidOperationException.
    private static bool IsSound(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Object => value.EnumerateObject().All(property => property.Name.Length > 0 && IsSound(property.Value)),
        JsonValueKind.Array => value.EnumerateArray().All(IsSound),
        JsonValueKind.Number => value.TryGetDouble(out double number) && Math.Abs(number) <= LargestNumber,
        JsonValueKind.String => value.GetString() is not null,
        _ => true,
    };
}
