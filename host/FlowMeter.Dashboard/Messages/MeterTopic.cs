namespace FlowMeter.Dashboard.Messages;

/// <summary>A topic of the form <c>flowmeter/ID/KIND</c>.</summary>
internal readonly record struct MeterTopic(string MeterId, string Kind)
{
    public const string Reading = "reading";
    public const string Point = "point";
    public const string Status = "status";
    public const string Info = "info";
    public const string Command = "command";

    /// <summary>The kinds that a meter sends.</summary>
    public static IReadOnlyList<string> FromMeters { get; } = [Reading, Point, Status, Info];

    /// <summary>Whether the ID is fit for a topic, a URL and a file name as it stands.</summary>
    public bool HasSafeId =>
        MeterId.Length is > 0 and <= 64 && MeterId.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '_');

    /// <summary>The topic's parts, or null if it is not one that a meter sends on.</summary>
    public static MeterTopic? Parse(string topic) =>
        topic.Split('/', 4) is ["flowmeter", string id, string kind] && FromMeters.Contains(kind) ? new MeterTopic(id, kind) : null;

    public override string ToString() => $"flowmeter/{MeterId}/{Kind}";
}
