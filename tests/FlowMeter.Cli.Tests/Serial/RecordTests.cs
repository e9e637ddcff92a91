using System.Diagnostics;
using System.Text.Json.Nodes;

namespace FlowMeter.Cli.Tests.Serial;

[TestClass]
public sealed class RecordTests
{
    [TestMethod]
    public async Task ARecordingReplaysToTheReadingsThatTheMeterGave()
    {
        using Cable cable = await Cable.ToMeterAsync();
        string file = cable.Folder.PathOf("run.csv");
        cable.Run("SIM:WEIG 120g;PRES 4Pa;WAIT 4;:TARE;:PRES:ZERO;:SIM:HEAD 92mm;VALV ON;WAIT 5");
        string[] events = ["SIM:FAUL BADREADS", "SIM:TRIP", "TARE", "SIM:FAUL KNOCK", "SIM:FAUL STALL", "SIM:HEAD 250mm", "SIM:EMPT", "SIM:VALV OFF"];
        string watch = string.Concat(Enumerable.Repeat("SIM:WAIT 0.5;:MEAS:JSON?\n", 10));

        Tool.Outcome live = cable.Run("SIM:WAIT 5\n" + string.Concat(events.Select(command => $"{command}\n{watch}")) + "SIM:WAIT 1", "--record", file);

        Dictionary<double, string> replayed = Tool.Run("replay", file, "--setup", file + ".setup", "--json").Lines.Select(Compared).ToDictionary();
        Assert.HasCount(80, live.Lines);
        Assert.Contains("\"steady\":true", live.Output);
        Assert.DoesNotContain("warning", live.Error);
        foreach ((double time, string reading) in live.Lines.Select(Compared))
        {
            Assert.AreEqual(reading, replayed[time]);
        }
    }

    [TestMethod]
    public async Task ADurationEndsIt()
    {
        using Cable cable = await Cable.ToMeterAsync();
        string file = cable.Folder.PathOf("run.csv");

        Tool.Outcome outcome = cable.Run("", "--record", file, "--duration", "10s");

        Assert.StartsWith("10.", outcome.Error);
        Assert.IsInRange(305, 320, File.ReadLines(file).Count());
    }

    [TestMethod]
    public async Task AMeterThatRestartsIsReportedWithWhatWasKept()
    {
        using Cable cable = await Cable.ToMeterAsync();

        Tool.Outcome outcome = Tool.RunWithInput("SIM:WAIT 5\nSIM:FAUL POWERCUT\n", [.. cable.Console, "--record", cable.Folder.PathOf("run.csv")]);

        Assert.AreEqual(1, outcome.ExitCode);
        Assert.Contains("The meter restarted", outcome.Error);
        Assert.Contains("s are recorded", outcome.Error);
    }

    [TestMethod]
    [DataRow(true, 1, "was unplugged")]
    [DataRow(false, 0, "are recorded")]
    public async Task WhatWasRecordedOutlastsAnUnpluggedCableAndASignal(bool unplug, int exitCode, string words)
    {
        using Cable cable = await Cable.ToMeterAsync();
        string file = cable.Folder.PathOf("run.csv");
        cable.Run("SIM:VALV ON");
        using Process recorder = Tool.Start([.. cable.Console, "--record", file]);
        await Eventually.HoldsAsync(() => Task.FromResult(File.Exists(file) && new FileInfo(file).Length > 30_000), "half a minute is recorded");

        if (unplug)
        {
            cable.Unplug();
        }
        else
        {
            Signal.Send(recorder, "TERM");
        }

        string message = await recorder.StandardError.ReadToEndAsync();
        await recorder.WaitForExitAsync();
        Assert.AreEqual(exitCode, recorder.ExitCode, message);
        Assert.Contains(words, message);
        Tool.Outcome replay = Tool.Run("replay", file, "--setup", file + ".setup", "--json");
        Assert.AreEqual(0, replay.ExitCode, replay.Error);
        Assert.DoesNotContain(", line ", replay.Error);
        Assert.AreEqual(1400, replay.JsonLines[40].GetProperty("re").GetDouble(), 7);
    }

    // A replay has its own count of readings, and no start.
    private static KeyValuePair<double, string> Compared(string json)
    {
        JsonObject reading = JsonNode.Parse(json).AsObject();
        reading.Remove("seq");
        reading.Remove("boot");
        return new((double)reading["time_s"], reading.ToJsonString());
    }
}
