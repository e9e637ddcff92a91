using System.Diagnostics;
using System.Text.Json;

namespace FlowMeter.Cli.Tests.Serial;

/// <summary><c>flowmeter console</c> and PyVISA, each on a serial line to <c>flowmeter simulate</c>.</summary>
[TestClass]
public sealed class ConsoleTests
{
    [TestMethod]
    public async Task PyVisaDrivesTheMeter()
    {
        Python.NeedsModules("pyvisa, pyvisa_py, serial");
        using Cable cable = await Cable.ToMeterAsync();

        var seen = JsonSerializer.Deserialize<JsonElement>(Python.Run("visa_session.py", cable.Port));

        Assert.StartsWith("FlowMeter,Virtual,", seen.GetProperty("identity").GetString());
        Assert.AreEqual(1400, seen.GetProperty("re").GetDouble(), 7);
        Assert.AreEqual(0.045714, seen.GetProperty("f").GetDouble(), 0.0005);
        Assert.AreEqual("laminar", seen.GetProperty("point").GetProperty("regime").GetString());
        string[] status = ["32", "-113,\"Undefined header\"", "0,\"No error\""];
        CollectionAssert.AreEqual(status, seen.GetProperty("status").Deserialize<string[]>());
    }

    [TestMethod]
    public async Task AScriptGetsItsAnswersAndFailsOnlyOnAnErrorThatItLeft()
    {
        using Cable cable = await Cable.ToMeterAsync();

        Tool.Outcome handled = cable.Run("# A comment\r\n\r\nRIG:BORE?\r\nOOPS\r\nSYST:ERR?\r\nSIM:WAIT 20;*OPC?");
        Tool.Outcome left = Tool.RunWithInput("*OPC?\n\nRIG:BORE 5kg\nRIG:LENG?\nOOPS?\n", cable.Console);

        CollectionAssert.AreEqual((string[])["0.005", "-113,\"Undefined header\"", "1"], handled.Lines);
        Assert.AreEqual((1, "1\n1\n"), (left.ExitCode, left.Output));
        Assert.StartsWith("flowmeter: Line 3 of the input: -131,", left.Error);
        Assert.Contains("line 5", left.Error);
    }

    [TestMethod]
    public async Task APersonGetsAPromptAndKeepsItAfterAStarredCommand()
    {
        using Cable cable = await Cable.ToMeterAsync();

        string screen = Python.AtTerminal(cable.Console, "> ", "*IDN?\r", "> ", "RIG:BORX\u007fE?\r", "0.005", "POIN:CLE", "CLE", "\u0004");

        Assert.Contains("*IDN?\r", screen);
        Assert.EndsWith("exit 0, terminal restored\n", screen);
        Assert.AreEqual("0,\"No error\"\n", cable.Run("SYST:ERR?").Output);
    }

    [TestMethod]
    public async Task AScriptWorksWhereAnotherProgramLeftAHalfTypedLineAtThePrompt()
    {
        using Cable cable = await Cable.ToMeterAsync();
        await Process.Start(Needs.Program("sh"), ["-c", "printf '\\nRIG:BORE 7mm' > \"$0\"", cable.Port]).WaitForExitAsync();

        Tool.Outcome outcome = cable.Run("RIG:BORE?\nHELP SIM\n*OPC?\n");

        Assert.AreEqual(("0.005", "1"), (outcome.Lines[0], outcome.Lines[^1]));
        Assert.Contains("SIMulate:TRIP", outcome.Output);
    }

    [TestMethod]
    public async Task ABackupMakesABlankMeterMeasureAndABadFileChangesNothing()
    {
        using Cable old = await Cable.ToMeterAsync();
        using Cable blank = await Cable.ToMeterAsync("--blank");
        string file = old.Folder.PathOf("rig.setup");
        old.Run("NET:PASS \"top secret\"\nRIG:HEAD 80mm");
        old.Run("", "--backup", file);

        Tool.Outcome refused = Tool.Run([.. blank.Console, "--restore", old.Folder.Write("bad.setup", "RIG:BORE 7mm\nRIG:LENG far\n")]);
        Tool.Outcome cut = Tool.Run([.. blank.Console, "--restore", old.Folder.Write("cut.setup", string.Join('\n', File.ReadLines(file).SkipLast(1)))]);
        string untouched = blank.Run("RIG:BORE?").Output;
        blank.Run("", "--restore", file);

        Assert.AreEqual((1, "9.91E37\n"), (refused.ExitCode, untouched));
        Assert.Contains("bad.setup, line 2", refused.Error);
        Assert.Contains("cut short", cut.Error);
        Assert.DoesNotContain("secret", File.ReadAllText(file));
        Tool.Outcome measured = blank.Run("RIG:HEAD?\nSIM:VALV ON;WAIT 30;:MEAS:JSON?");
        Assert.AreEqual("0.08", measured.Lines[0]);
        Assert.AreEqual(0.045714, measured.JsonLines[1].GetProperty("f").GetDouble(), 0.0005);
    }

    [TestMethod]
    public async Task DownloadedPointsAreASheetThatAnalyzeReads()
    {
        using Cable cable = await Cable.ToMeterAsync();
        string file = cable.Folder.PathOf("points.csv");
        Assert.Contains("no points", Tool.Run([.. cable.Console, "--download", file]).Error);
        cable.Run("SIM:HEAD 67.51mm;VALV ON;WAIT 30;:POIN:REC\nSIM:HEAD 573.7mm;WAIT 30;:POIN:REC");

        cable.Run("", "--download", file);

        JsonElement[] rows = Tool.Run("analyze", file, "--json").JsonLines;
        Assert.HasCount(2, rows);
        Assert.AreEqual(1200, rows[0].GetProperty("re").GetDouble(), 6);
        Assert.AreEqual(0.039907, rows[1].GetProperty("f").GetDouble(), 0.0004);
        Assert.Contains("--overwrite", Tool.Run([.. cable.Console, "--download", file]).Error);
    }

    [TestMethod]
    public async Task ASilentPortIsNamedAndASecondUserIsToldThatItIsBusy()
    {
        using Cable cable = await Cable.EmptyAsync();
        Tool.Outcome silent = Tool.Run("console", "--port", cable.Port, "--timeout", "0.2s");
        using Process holder = Tool.Start("simulate", "--port", cable.Port);
        await holder.StandardError.ReadLineAsync();

        Tool.Outcome busy = Tool.Run("console", "--port", cable.Port);
        cable.Unplug();

        Assert.AreEqual((1, 1), (silent.ExitCode, busy.ExitCode));
        Assert.Contains($"{cable.Port} does not answer", silent.Error);
        Assert.Contains($"{cable.Port} is busy", busy.Error);
        Assert.Contains($"{cable.Port} was unplugged", await holder.StandardError.ReadToEndAsync());
    }

    [TestMethod]
    public async Task AnotherDeviceIsNotTakenForAMeter()
    {
        using Cable cable = await Cable.EmptyAsync();
        using var balance = Process.Start(Needs.Program("sh"), ["-c", "exec yes 12.50 g > \"$0\"", cable.FarEnd]);

        Tool.Outcome outcome = Tool.Run("console", "--port", cable.Port, "--timeout", "2s");
        balance.Kill();

        Assert.AreEqual(1, outcome.ExitCode);
        Assert.Contains("is not a FlowMeter", outcome.Error);
    }

    [TestMethod]
    [DataRow("--port is needed")]
    [DataRow("there is no port 'no-such-port'", "--port", "no-such-port")]
    [DataRow("separate jobs", "--backup", "a", "--restore", "b")]
    [DataRow("--duration is for --record", "--port", "no-such-port", "--duration", "5s")]
    [DataRow("folder that does not exist", "--port", "no-such-port", "--record", "no-such-folder/run.csv")]
    public void ABadCommandLineGetsOneMessage(string words, params string[] options)
    {
        Tool.Outcome outcome = Tool.Run(["console", .. options]);

        Assert.AreEqual((1, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains(words, Assert.ContainsSingle(outcome.Error.TrimEnd().Split('\n')));
    }
}
