using System.Diagnostics;

namespace FlowMeter.Cli.Tests;

[TestClass]
public class UsageTests
{
    [TestMethod]
    [DataRow("analyse", "'analyse'", "flowmeter --help")]
    [DataRow("replay", "missing", "flowmeter replay --help")]
    [DataRow("calc water --heat 20", "'--heat'", "flowmeter calc water --help")]
    public void AMistypedCommandGetsOneLineAndNoOutput(string arguments, string cause, string remedy)
    {
        Tool.Outcome outcome = Tool.Run(arguments.Split(' '));
        Assert.AreEqual((1, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains(cause, outcome.Error.TrimEnd().Split('\n').Single());
        Assert.Contains(remedy, outcome.Error);
    }

    [TestMethod]
    public async Task AnEndlessScriptEndsWhenNobodyReadsTheAnswers()
    {
        using var shell = Process.Start(Needs.Program("sh"), ["-c", "yes '*IDN?' 2>/dev/null | dotnet \"$0\" simulate 2>/dev/null | head -n 1 >/dev/null", Tool.AssemblyPath]);
        try
        {
            await shell.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(2));
            Assert.AreEqual(0, shell.ExitCode);
        }
        finally
        {
            shell.Kill(entireProcessTree: true);
        }
    }

    [TestMethod]
    public void WithNoArgumentsItListsItsCommands() => Assert.Contains("simulate", Tool.Run().Output);
}
