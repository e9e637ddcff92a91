using System.CommandLine;
using FlowMeter.Core.Readings;
using FlowMeter.Lab;
using FlowMeter.Lab.Files;
using FlowMeter.Lab.Recordings;
using FlowMeter.Lab.Tables;

namespace FlowMeter.Cli.Files;

/// <summary><c>flowmeter replay</c>: a recording through the meter's core.</summary>
internal sealed class ReplayCommand() : FileCommand("replay", "Put a recording through the meter's core: two readings for each recorded second.")
{
    protected override void Run(ParseResult parsed, string path, RigOptions rig, ReadOptions layout, Terminal terminal)
    {
        Action<Reading> print = terminal.WantsJson
            ? reading => terminal.Output.WriteLine(ReadingJson.ToText(reading))
            : new ReadingTable(terminal.Output).Write;
        Recording.Replay(path, rig, layout, terminal, print);
    }
}
