using System.CommandLine;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using FlowMeter.Cli;
using FlowMeter.Cli.Calc;
using FlowMeter.Cli.Dashboard;
using FlowMeter.Cli.Demo;
using FlowMeter.Cli.Files;
using FlowMeter.Cli.Serial;
using FlowMeter.Cli.Simulate;
using FlowMeter.Cli.Solve;

var root = new RootCommand("FlowMeter: measure, simulate and calculate flow in pipes.");
root.Subcommands.Add(new DemoCommand());
root.Subcommands.Add(new SimulateCommand());
root.Subcommands.Add(new ConsoleCommand());
root.Subcommands.Add(new ReplayCommand());
root.Subcommands.Add(new AnalyzeCommand());
root.Subcommands.Add(new DashboardCommand());
root.Subcommands.Add(new CalcCommand());
root.Subcommands.Add(new SolveCommand());

ParseResult parsed = root.Parse(args.Length == 0 ? ["--help"] : args);
if (parsed.Action is ParseErrorAction)
{
    // The library would print the whole help to standard output, where a script expects results.
    var names = new List<string>();
    for (SymbolResult? result = parsed.CommandResult; result is CommandResult command; result = result.Parent)
    {
        names.Insert(0, command.Command.Name);
    }

    IEnumerable<string> problems = parsed.Errors.Select(error => error.Message).Distinct().Take(3);
    await Console.Error.WriteLineAsync($"flowmeter: {string.Join(' ', problems)} See '{string.Join(' ', names)} --help'.");
    return 1;
}

try
{
    return await parsed.InvokeAsync(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
}
catch (Exception failure) when (failure is CommandFailedException or IOException or UnauthorizedAccessException)
{
    await Console.Error.WriteLineAsync($"flowmeter: {failure.Message}");
    return 1;
}
