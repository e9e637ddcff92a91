using FlowMeter.Core.Commands;
using FlowMeter.Core.Measuring;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Points;
using FlowMeter.Core.Ports;

namespace FlowMeter.Core.Telemetry;

/// <summary>The two things that the network may make the meter do.</summary>
internal static class RemoteCommands
{
    public const string Tare = "tare";
    public const string Record = "record";

    /// <summary>Whether a payload is just this word.</summary>
    public static bool Says(MqttMessage message, string word)
    {
        byte[] wanted = AsciiText.BytesOf(word);
        bool same = message.Payload.Length == wanted.Length;
        for (int i = 0; same && i < wanted.Length; i++)
        {
            same = message.Payload[i] == wanted[i];
        }

        return same;
    }

    /// <summary>Carries out a message from the command topic, if it may be, and notes what came of it. The payload is never repeated.</summary>
    public static void Take(MqttMessage message, Meter meter, bool allowed, bool busy, LinkCounters counters)
    {
        string command = Says(message, Tare) ? Tare : Says(message, Record) ? Record : "";
        string refusal = !allowed ? "Remote commands are off. NETwork:REMote ON at the console allows them."
            : message.Retain ? "A retained command is ignored."
            : command == "" ? "The commands are tare and record."
            : busy ? "The meter is taking a point."
            : command == Tare ? TryTare(meter) : TryRecord(meter);
        counters.CommandsTaken += refusal == "" ? 1 : 0;
        counters.CommandsRefused += refusal == "" ? 0 : 1;
        counters.LastCommand = (command == "" ? "unknown" : command) + ": " + (refusal == "" ? "Done." : refusal);
    }

    private static string TryTare(Meter meter) => meter.Measurer.Tare() switch
    {
        ZeroResult.Done => "",
        ZeroResult.Moving => "The balance is moving. Try again when it is at rest.",
        var fault => CauseWords.Of(ZeroCauses.Of(fault, true)),
    };

    private static string TryRecord(Meter meter)
    {
        PointOutcome outcome = meter.Points.Record();
        return outcome == PointOutcome.Done ? "" : meter.Points.Explain(outcome);
    }
}
