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
}
