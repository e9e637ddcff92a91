using System.Diagnostics;

namespace FlowMeter.Cli.Tests;

[TestClass]
public class FileCommandTests
{
    [TestMethod]
    public void AnalyzePrintsOnlyJsonLinesAndWarnsBesideThem()
    {
        using var folder = new TempFolder();
        string sheet = folder.Write("sheet.csv", "Tid;Vægt;dp (mbar)\n60;377,196;4,1165\n60;oops;4\n30;471,495;25,668\n");

        Tool.Outcome outcome = Tool.Run(
            "analyze", sheet, "--bore", "0.19685 in", "--length", "1", "--temperature", "68F", "--column", "Tid=time_s", "--column",
                "2=mass_g", "--json");

        Assert.AreEqual(0, outcome.ExitCode, outcome.Error);
        CollectionAssert.AreEqual(
            new[] { "2 1600 laminar", "4 4000 turbulent" },
            outcome.JsonLines.Select(row => $"{row.GetProperty("row")} {row.GetProperty("re").GetDouble():0} {row.GetProperty("regime")}")
                .ToArray());
        Assert.Contains("column 2 'Vægt': weighed mass in g", outcome.Error);
        Assert.Contains("line 3: skipped: 'oops'", outcome.Error);
    }

    [TestMethod]
    public void AnalyzeWritesTheReportAndItsFilesFromTheSamples()
    {
        using var folder = new TempFolder();

        Tool.Outcome outcome = Tool.Run(
            "analyze", "samples/points.csv", "--trace", "samples/spots.csv", "--report", folder.PathOf("new/report.html"), "--export",
                folder.Path);

        Assert.AreEqual(0, outcome.ExitCode, outcome.Error);
        Assert.Contains("f (Darcy)", outcome.Output);
        Assert.DoesNotContain("No data for this step", File.ReadAllText(folder.PathOf("new/report.html")));
        CollectionAssert.IsSubsetOf(
            new[] { "tables.xlsx", "step-e.csv", "moody.svg", "trace.svg" }, Directory.GetFiles(folder.Path).Select(Path.GetFileName).ToArray());
    }

    [TestMethod]
    [DataRow("analyze samples/bucket-and-stopwatch.csv --length 1m", "--bore 5mm")]
    [DataRow("analyze samples/points.csv --report samples/points.csv", "--report")]
    [DataRow("replay samples/spots.csv --bore 0.5", "--bore")]
    [DataRow("replay nowhere.csv", "nowhere.csv")]
    public void AFailureIsOneMessage(string command, string named)
    {
        Tool.Outcome outcome = Tool.Run(command.Split(' '));

        Assert.AreEqual(1, outcome.ExitCode);
        Assert.ContainsSingle(outcome.Error.Split('\n')
            .Where(line => line.StartsWith("flowmeter: ", StringComparison.Ordinal) && line.Contains(named)));
        Assert.DoesNotContain("   at ", outcome.Error);
    }

    [TestMethod]
    public void AnExportNeverOverwritesTheSheet()
    {
        using var folder = new TempFolder();
        string sheet = folder.Write("step-e.csv", "re,f\n1000,0.064\n");

        Tool.Outcome outcome = Tool.Run("analyze", sheet, "--export", folder.Path);

        Assert.Contains("would overwrite", outcome.Error);
        Assert.AreEqual("re,f\n1000,0.064\n", File.ReadAllText(sheet));
    }

    [TestMethod]
    public void ReplayShowsProgressOnATerminalAndNowhereElse()
    {
        string script = Needs.Program("script");
        Needs.That(OperatingSystem.IsLinux(), "util-linux's script, to stand in for a terminal");
        using var folder = new TempFolder();
        string recording = folder.Write(
            "long.csv", "time_s,mass_g\n" + string.Concat(Enumerable.Range(0, 20_000).Select(i => $"{i / 80.0},{i / 16.0}\n")));
        string command = $"dotnet '{Tool.AssemblyPath}' replay '{recording}' --json > '{folder.PathOf("out")}'";

        using Process terminal = Process.Start(new ProcessStartInfo(script, ["-qec", command, "/dev/null"])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        })!;
        string shown = terminal.StandardOutput.ReadToEnd();
        Tool.Outcome piped = Tool.Run("replay", recording, "--json");

        Assert.MatchesRegex(@"\[#+ +\] +\d+ %", shown);
        Assert.DoesNotContain("%", piped.Error);
        Assert.HasCount(499, piped.JsonLines);
        Assert.AreEqual(piped.Output, File.ReadAllText(folder.PathOf("out")));
    }
}
