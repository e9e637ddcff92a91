using System.Text.Json;

namespace FlowMeter.Device.Tests;

/// <summary>Two runtimes that agree prove little unless the scenarios reach what they are meant to, and come out right.</summary>
[TestClass]
public class DeviceCheckTests
{
    [TestMethod]
    public void ItIsRepeatable() => CollectionAssert.AreEqual(Transcript.Lines.ToList(), Transcript.Run());

    [TestMethod]
    [DataRow("laminar", 1400, 0.045714)]
    [DataRow("turbulent", 4000, 0.039907)]
    public void ThePoursReadAsTheDefaultRig(string regime, double re, double f)
    {
        JsonElement longest = Transcript.Json("pours").Where(reading => reading.IsSteady() && reading.Text("regime") == regime)
            .MaxBy(reading => reading.Number("window_s"));

        Assert.AreEqual(re, longest.Number("re"), 0.003 * re);
        Assert.AreEqual(f, longest.Number("f"), 0.01 * f);
    }

    [TestMethod]
    public void TheFaultsAreFlaggedAndNoSteadyReadingIsWrong()
    {
        JsonElement[] readings = Transcript.Json("faults");
        double[] steadyFlows = [.. readings.Where(Transcript.IsSteady).Select(reading => reading.Number("mass_flow_g_s")).Where(flow => flow != 0)];

        string[] flags = [.. readings.SelectMany(reading => reading.Text("flags").Split(','))];
        CollectionAssert.IsSubsetOf(new[] { "gap", "scale-missing", "pressure-missing", "zero-off" }, flags);
        Assert.IsNotEmpty(steadyFlows);
        Assert.IsLessThan(0.015, steadyFlows.Max(flow => Math.Abs((flow / 5.5066) - 1)));
    }

    [TestMethod]
    public void TheThreeSpotsAreCounted() => Assert.AreEqual(3, Transcript.Json("spots")[^1].Number("spots"));

    [TestMethod]
    public void TheParserMeetsEachKindOfError()
    {
        string[] numbers = [.. Transcript.Of("parser", "< ").Select(line => line.Split(',')[0])];

        CollectionAssert.IsSubsetOf(new[] { "-102", "-104", "-108", "-109", "-113", "-131", "-222", "-363" }, numbers);
    }

    [TestMethod]
    [DataRow("calibration")]
    [DataRow("guide")]
    public void ABlankMeterIsCalibratedAndThenReadsTheRig(string scenario)
    {
        JsonElement[] readings = Transcript.Json(scenario);

        Assert.Contains("scale-uncalibrated", readings[0].Text("flags"));
        Assert.AreEqual(1400, readings[^1].Number("re"), 14);
        Assert.AreEqual(0.045714, readings[^1].Number("f"), 0.0005);
    }

    [TestMethod]
    public void WhatWasSavedIsLoadedAfterARestartAndAfterAFailedSave()
    {
        string[] dumps = Transcript.Of("storage", "< 0.005;0.0796;");

        Assert.HasCount(3, dumps);
        Assert.Contains(";11;{", dumps[0]);
        Assert.HasCount(1, dumps.Distinct());
        Assert.HasCount(1, Transcript.Of("storage", "< -320"));
    }

    [TestMethod]
    public void TheOutboxBridgesTheShortOutageAndLosesOnlyInTheLongOne()
    {
        double[] sent = [.. Transcript.Json("outage", "mqtt flowmeter/rig-1/reading ").Select(reading => reading.Number("time_s"))];

        Assert.HasCount(1, sent.Zip(sent.Skip(1)).Where(pair => pair.Second - pair.First != 0.5));
        Assert.AreEqual(0.5 * 110, sent[110] - sent[0]);
        Assert.HasCount(2, Transcript.Of("outage", "mqtt flowmeter/rig-1/point "));
        Assert.IsNotEmpty(Transcript.Json("outage", "mqtt homeassistant/device/rig-1/config "));
    }

    [TestMethod]
    public void TheExerciseIsCompleted() => Assert.AreEqual("complete;0,\"No error\"", Transcript.Of("exercise", "< ")[^1]);

    [TestMethod]
    public void TheButtonsLeadToManyDifferentFrames() => Assert.IsGreaterThan(100, Transcript.Of("buttons", "frame ").Distinct().Count());
}
