using FlowMeter.Hydraulics.Networks;
using FlowMeter.Hydraulics.Networks.Files;
using FlowMeter.Hydraulics.Pipes;

namespace FlowMeter.Hydraulics.Tests;

/// <summary>The sample systems against their textbook answers.</summary>
[TestClass]
public sealed class WorkedExampleTests
{
    [TestMethod]
    [DataRow("free-outlet", "main", 0.1764, 3.594)]
    [DataRow("series-flow", "narrow", 0.1579, 5.026)]
    [DataRow("pump-fixed-head", "riser", 0.1686, null)]
    [DataRow("siphon", "down", null, 1.259)]
    [DataRow("parallel-darcy", "small", 0.006573, null)]
    [DataRow("parallel-darcy", "large", 0.035686, null)]
    [DataRow("parallel-fanning", "small", 0.003398, null)]
    [DataRow("parallel-fanning", "large", 0.019004, null)]
    public void FlowsAndVelocitiesAreRight(string sample, string pipe, double? flow, double? velocity)
    {
        PipeFlow found = Solve(sample).Pipe(pipe);
        Close.To(flow ?? velocity.Value, flow is null ? found.Velocity : found.Flow);
        Close.To(velocity ?? flow.Value, velocity is null ? found.Flow : found.Velocity);
    }

    [TestMethod]
    public void ThreePipesInSeriesLoseTheirSum() => Close.To(9.897, Solve("series-loss").Node("upper").Head, 1e-4);

    [TestMethod]
    public void ThePumpGivesItsPower()
    {
        Solution solution = Solve("pump-fixed-head");
        Close.To(0.011694, solution.Pipe("riser").F.Value, 5e-5);
        Close.To(124_000, solution.Pumps[0].Power);
    }

    [TestMethod]
    public void TheSiphonsCrestIsBelowTheAtmosphere()
    {
        Solution solution = Solve("siphon");
        Close.To(-28_580, solution.Node("crest").Pressure.Value, 2e-4);
        Assert.Contains("'crest'", solution.Warnings.Single());
    }

    [TestMethod]
    public void TheOilLineIsLaminar()
    {
        PipeFlow line = Solve("oil-line").Pipe("line");
        Close.To(269.6, line.Reynolds);
        Close.To(492_500, line.HeadLoss * 900 * 9.80665);
        Close.To(1478, line.PowerLost);
    }

    [TestMethod]
    public void TheRingMainBalances() => Balance.Check(Solve("ring-main"));

    [TestMethod]
    public void TheGradeLinesOfTheSiphonStepAtItsEnds()
    {
        // The whole fall of 4 m is 49.5 velocity heads: 0.5 at the inlet, 16 up to the crest, 32 down, and the jet.
        const double One = 4 / 49.5;
        double[] energy = [0, -0.5, -16.5, -16.5, -16.5, -48.5, -49.5];
        var lines = new GradeLines(Solve("siphon"));
        IReadOnlyList<GradePoint> points = lines.AlongMainFlow();

        CollectionAssert.AreEqual(new double[] { 0, 0, 5, 5, 5, 15, 15 }, points.Select(point => point.Distance).ToArray());
        CollectionAssert.AreEqual(energy, points.Select(point => Math.Round(point.Energy / One, 6)).ToArray());
        Close.To(-4, points[^2].Hydraulic.Value, 1e-9);
        CollectionAssert.AreEqual(
            energy, lines.Along(["end", "down", "tank"]).Reverse().Select(point => Math.Round(point.Energy / One, 6)).ToArray());
    }

    private static Solution Solve(string sample) => SystemFile.Read(Repository.PathOf($"samples/hydraulics/{sample}.toml")).Solve();
}
