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

try
{
    ParseResult parsed = root.Parse(args.Length == 0 ? ["--help"] : args);
    return parsed.Action is ParseErrorAction
        ? throw new CommandFailedException(Mistakes(parsed))
        : await parsed.InvokeAsync(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
}
catch (Exception failure) when (failure is CommandFailedException or IOException or UnauthorizedAccessException)
{
    await Console.Error.WriteLineAsync($"flowmeter: {failure.Message}");
    return 1;
}

// One line in place of the library's whole help, which it would print where a script expects results.
static string Mistakes(ParseResult parsed)
{
    var names = new List<string>();
    for (SymbolResult? result = parsed.CommandResult; result is CommandResult command; result = result.Parent)
    {
        names.Insert(0, command.Command.Name);
    }

    IEnumerable<string> problems = parsed.Errors.Select(error => error.Message.ReplaceLineEndings(" ").Replace("\t", "").Trim()).Distinct().Take(3);
    return $"{string.Join(' ', problems)} See '{string.Join(' ', names)} --help'.";
}
