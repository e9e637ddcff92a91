using System.CommandLine;
using FlowMeter.Cli.Calc.Topics;

namespace FlowMeter.Cli.Calc;

/// <summary><c>flowmeter calc</c>: one subcommand for each topic of a course on flow in pipes.</summary>
internal sealed class CalcCommand : Command
{
    public CalcCommand()
        : base("calc", "Calculate friction, pipes, fittings, drag or a rig. Each topic's --help has an example.")
    {
        Options.Add(Json);
        Topic[] topics =
        [
            new WaterTopic(), new FrictionTopic(), new PipeTopic(), new ProfileTopic(), new FittingTopic(), new EquivalentTopic(),
            new PowerTopic(), new PlateTopic(), new BodyTopic(), new RigTopic(),
        ];
        Array.ForEach(topics, Subcommands.Add);
    }

    public static Option<bool> Json { get; } =
        new("--json") { Description = "Print one JSON object, in SI and at full precision.", Recursive = true };
}
