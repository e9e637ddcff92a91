using System.Diagnostics;
using System.Text.Json;

namespace FlowMeter.Cli.Tests.Serial;

[TestClass]
public sealed class SimulateTests
{
    private const string Pour = "SIM:HEAD 91.99mm\nSIM:VALV ON\nSIM:WAIT 30\nMEAS:JSON?";

    [TestMethod]
    public void AScriptIsQuietAndRepeatableAndEndsWithItsInput()
    {
        Tool.Outcome first = Tool.RunWithInput(Pour, "simulate", "--seed", "5");
        Tool.Outcome fromWindows = Tool.RunWithInput("\uFEFF" + Pour.ReplaceLineEndings("\r\n") + "\r\n", "simulate", "--seed", "5");

        Assert.AreEqual((0, ""), (first.ExitCode, first.Error));
        JsonElement reading = Assert.ContainsSingle(first.JsonLines);
        Assert.AreEqual(30, reading.GetProperty("time_s").GetDouble());
        Assert.AreEqual(1600, reading.GetProperty("re").GetDouble(), 5);
        CollectionAssert.AreEqual(first.Lines, fromWindows.Lines);
        Assert.AreNotEqual(first.Output, Tool.RunWithInput(Pour, "simulate", "--seed", "6").Output);
    }

    [TestMethod]
    public async Task WithASpeedTimeRunsByItselfAndTheLastCommandIsStillAnswered()
    {
        using Process simulator = Tool.Start("simulate", "--speed", "200");
        await simulator.StandardInput.WriteLineAsync("SIM:VALV ON");

        await Eventually.HoldsAsync(
            async () =>
            {
                await simulator.StandardInput.WriteLineAsync("MEAS:STE?");
                return await simulator.StandardOutput.ReadLineAsync() == "1";
            },
            "the flow is steady");
        await simulator.StandardInput.WriteAsync("SIM:WAIT 20;*OPC?");
        simulator.StandardInput.Close();

        Assert.AreEqual("1\n", await simulator.StandardOutput.ReadToEndAsync());
        await simulator.WaitForExitAsync();
        Assert.AreEqual(0, simulator.ExitCode);
    }

    [TestMethod]
    public void TheStateFolderOutlastsTheRunAndWinsOverBlank()
    {
        using var folder = new TempFolder();
        Tool.RunWithInput(Pour + "\nPOIN:REC", "simulate", "--state", folder.PathOf("flash"));

        Tool.Outcome again = Tool.RunWithInput("POIN:COUN?;:RIG:BORE?\n", "simulate", "--blank", "--state", folder.PathOf("flash"));

        Assert.AreEqual("1;0.005\n", again.Output);
        Assert.AreEqual("0;9.91E37\n", Tool.RunWithInput("POIN:COUN?;:RIG:BORE?\n", "simulate", "--blank").Output);
    }

    [TestMethod]
    public void AStateFolderServesOneMeterAtATimeAndIsFreeAfterAKill()
    {
        using var folder = new TempFolder();
        using Process first = Tool.Start("simulate", "--state", folder.Path);
        first.StandardInput.WriteLine("RIG:LENG 0.9;*OPC?");
        Assert.AreEqual("1", first.StandardOutput.ReadLine());

        Tool.Outcome second = Tool.RunWithInput("RIG:LENG 0.7\n", "simulate", "--state", folder.Path + Path.DirectorySeparatorChar);
        first.Kill();
        first.WaitForExit();

        Assert.AreEqual(1, second.ExitCode);
        Assert.Contains("another virtual meter", second.Error);
        Assert.AreEqual("0.9\n", Tool.RunWithInput("RIG:LENG?\n", "simulate", "--state", folder.Path).Output);
    }

    [TestMethod]
    [DataRow("--speed", "0")]
    [DataRow("--speed", "NaN")]
    [DataRow("--seed", "many")]
    [DataRow("--state", "LICENSE")]
    [DataRow("--port", "no-such-port")]
    public void ABadOptionGetsOneMessageThatNamesIt(string option, string value)
    {
        Tool.Outcome outcome = Tool.Run("simulate", option, value);

        Assert.AreEqual((1, ""), (outcome.ExitCode, outcome.Output));
        Assert.StartsWith($"flowmeter: {option}: ", Assert.ContainsSingle(outcome.Error.TrimEnd().Split('\n')));
    }

    [TestMethod]
    [DataRow("\u0003")]
    [DataRow("\u0004")]
    public void AtATerminalKeysAreEchoedOnceBackspaceWorksAndTheTerminalIsPutBack(string quit)
    {
        string screen = Python.AtTerminal(
            ["simulate"], "Press Enter", "\r", "> ", "RIG:BORX\u007fE?\r", "0.005", "*IDM\u007fN?\r", "Virtual", "*OPC?\r", "1\r", quit);

        Assert.AreEqual(2, screen.Split("RIG:BOR").Length, screen);
        Assert.AreEqual(2, screen.Split("*OPC?").Length, screen);
        Assert.EndsWith("exit 0, terminal restored\n", screen);
    }
}
