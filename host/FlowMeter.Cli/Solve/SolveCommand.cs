using System.CommandLine;
using FlowMeter.Cli.Calc.Output;
using FlowMeter.Hydraulics;
using FlowMeter.Hydraulics.Networks;
using FlowMeter.Hydraulics.Networks.Files;

namespace FlowMeter.Cli.Solve;

/// <summary><c>flowmeter solve</c>: the flows and heads of a pipe system.</summary>
internal sealed class SolveCommand : Command
{
    private readonly Argument<string> file = new("file.toml")
    {
        Description = $"The system: [fluid], [[node]], [[pipe]] and [[pump]] tables, with up to {PipeSystem.MaxParts:N0} pipes.",
    };

    private readonly Option<bool> json = new("--json") { Description = "Print a JSON line for each pipe, node and pump." };

    private readonly Option<string> chart = new("--chart")
    {
        Description = "Draw the grade lines, and each pump against its system curve, in an SVG file.",
        HelpName = "file.svg",
    };

    private readonly Option<string> path = new("--path")
    {
        Description = "The nodes that the grade lines follow. By default they follow the greatest flow.",
        HelpName = "node,node,…",
    };

    public SolveCommand()
        : base("solve", "Find the flows, losses and pressures in a system of reservoirs, pipes and pumps.")
    {
        Arguments.Add(file);
        Options.Add(json);
        Options.Add(chart);
        Options.Add(path);
        SetAction(Run);
    }

    private static T Naming<T>(string cause, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (HydraulicsException failure)
        {
            throw new CommandFailedException($"{cause}: {failure.Message}", failure);
        }
    }

    private void Run(ParseResult result)
    {
        string name = result.GetRequiredValue(file);
        string[]? nodes = result.GetValue(path)?.Split(',', StringSplitOptions.TrimEntries);
        if (!File.Exists(name))
        {
            throw new CommandFailedException($"There is no file '{name}'. Give the path of a system's .toml file.");
        }

        Solution solution = Naming(name, () => SystemFile.Read(name).Solve());
        List<string> warnings = [.. solution.Warnings];
        if (result.GetValue(chart) is { } svg)
        {
            ChartFile.Write(svg, Naming(path.Name, () => SolutionCharts.ToSvg(solution, nodes, warnings)));
        }
        else if (nodes is not null)
        {
            throw new CommandFailedException("--path only chooses what --chart draws. Add --chart FILE.svg.");
        }

        result.InvocationConfiguration.Output.Write(result.GetValue(json) ? SolutionRows.Json(solution) : SolutionRows.Tables(solution));
        Wording.Warn(result.InvocationConfiguration.Error, warnings);
    }
}
