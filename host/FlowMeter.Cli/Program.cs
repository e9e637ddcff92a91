using System.CommandLine;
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
    return await root.Parse(args).InvokeAsync(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
}
catch (Exception failure) when (failure is CommandFailedException or IOException or UnauthorizedAccessException)
{
    await Console.Error.WriteLineAsync($"flowmeter: {failure.Message}");
    return 1;
}
