using FlowMeter.Core.Numerics;
using FlowMeter.Core.Readings;

namespace FlowMeter.Core.Telemetry;

/// <summary>What the link has done since the meter started.</summary>
internal sealed class LinkCounters
{
    public long Connections;
    public long Failures;
    public long ReadingsSent;
    public long ReadingsDropped;
    public long PointsSent;
    public long CommandsTaken;
    public long CommandsRefused;

    /// <summary>What came of the latest command, since its sender hears nothing else.</summary>
    public string LastCommand = "";

    /// <summary>Appends the counts as JSON members, each after a comma.</summary>
    public void AppendMembers(AsciiText text)
    {
        ReadingJson.AppendMember(text, "connections", Connections, 0);
        ReadingJson.AppendMember(text, "link_failures", Failures, 0);
        ReadingJson.AppendMember(text, "readings_sent", ReadingsSent, 0);
        ReadingJson.AppendMember(text, "readings_dropped", ReadingsDropped, 0);
        ReadingJson.AppendMember(text, "points_sent", PointsSent, 0);
        ReadingJson.AppendMember(text, "commands_taken", CommandsTaken, 0);
        ReadingJson.AppendMember(text, "commands_refused", CommandsRefused, 0);
    }
}
