using FlowMeter.Hydraulics.Networks;
using FlowMeter.Hydraulics.Pipes;

namespace FlowMeter.Hydraulics.Tests;

[TestClass]
public sealed class NetworkTests
{
    // With f·L/d = 20 in a 100 mm pipe, h = R·Q².
    private const double R = 20 * 8 / (9.80665 * Math.PI * Math.PI * 1e-4);

    private readonly Reservoir low = new("low", 0);
    private readonly Reservoir high = new("high", 20);
    private readonly Junction middle = new("middle", -5);

    [TestMethod]
    public void FlowAgainstAPipesDirectionIsNegative()
    {
        PipeFlow flow = Solve(Pipe(low, high)).Pipes[0].Flow;
        Close.To(-Math.Sqrt(20 / R), flow.Flow, 1e-12);
        Close.To(-20, flow.HeadLoss, 1e-12);
        Assert.IsGreaterThan(0, flow.Reynolds);
    }

    [TestMethod]
    public void EqualLevelsGiveNoFlowAndNoFrictionFactor()
    {
        Solution solution = Solve(Pipe(high, middle), Pipe(middle, new Reservoir("twin", 20)), Pipe(middle, high));
        Assert.IsTrue(solution.Pipes.All(state => state.Flow is { Flow: 0, F: null, Region: FlowRegion.None }));
        Assert.AreEqual(20, solution.Node("middle").Head);
    }

    [TestMethod]
    public void ADeadEndAndALoopOnItStandStill()
    {
        (Junction stub, Junction far) = (new("stub", 0), new("far", 0));
        Solution solution = Solve(Pipe(high, middle), Pipe(middle, low), Pipe(middle, stub), Pipe(stub, far), Pipe(far, middle));
        Assert.IsTrue(solution.Pipes.Skip(2).All(state => state.Flow.Flow == 0));
        Close.To(10, solution.Node("far").Head, 1e-12);
    }

    [TestMethod]
    public void ABalancedBridgeCarriesNothing()
    {
        var other = new Junction("other", 0);
        Solution solution = Solve(Pipe(middle, other), Pipe(high, middle), Pipe(middle, low), Pipe(high, other, 0.3), Pipe(other, low, 0.3));
        Assert.AreEqual(0, solution.Pipes[0].Flow.Flow);
    }

    [TestMethod]
    [DataRow(1e-5)]
    [DataRow(1e-4)]
    public void ATunnelInSeriesWithACapillaryCarriesItsFlow(double bore)
    {
        Solution solution = Solve(Pipe(high, middle, 10), new Pipe("fine", middle, low, new Conduit(Section.Round(bore), 100)));
        double poiseuille = Math.PI * Math.Pow(bore, 4) * 1000 * 9.80665 * 20 / (128 * 1e-3 * 100);
        Close.To(poiseuille, solution.Pipes[0].Flow.Flow, 1e-9);
        Close.To(poiseuille, solution.Pipes[1].Flow.Flow, 1e-9);
    }

    [TestMethod]
    public void APumpRunsWhereItsCurveMeetsTheSystems()
    {
        var pump = new Pump("pump", low, middle, PumpCurve.Through((0, 40), (0.01, 39), (0.04, 24), (0.05, 15)), 0.5);
        Solution solution = Solve(pump, Pipe(middle, high));
        double flow = Math.Sqrt(20 / (R + 10_000));

        Close.To(flow, solution.Pumps[0].Flow, 1e-10);
        Close.To(2 * 9806.65 * flow * (20 + (R * flow * flow)), solution.Pumps[0].ShaftPower.Value, 1e-10);
        Close.To(20 + (R * 1e-4), solution.System.HeadNeeded(pump, 0.01).Value, 1e-10);
    }

    [TestMethod]
    [DataRow(15.0)]
    [DataRow(20.0)]
    public void APumpThatCannotLiftDeliversNothing(double head)
    {
        Solution solution = Solve(new Pump("weak", low, middle, PumpCurve.Fixed(head)), Pipe(middle, high));
        Assert.AreEqual(0, solution.Pumps[0].Flow);
        Assert.AreEqual(0, solution.Pipes[0].Flow.Flow);
        Assert.Contains("cannot lift", solution.Warnings.Single());
    }

    [TestMethod]
    public void TwoPumpsInSeriesThatCannotLiftDeliverNothing()
    {
        var between = new Junction("between", 0);
        Solution solution = Solve(
            new Pump("a", low, between, PumpCurve.Fixed(5)), new Pump("b", between, middle, PumpCurve.Fixed(5)), Pipe(middle, high));
        Assert.IsTrue(solution.Pumps.All(state => state.Flow == 0));
        Balance.Check(solution);
    }

    [TestMethod]
    [DataRow(30.0, 0.5)]
    [DataRow(25.0, 1.0)]
    public void PumpsInParallelShareTheFlowUnlessOneIsWeaker(double secondHead, double firstShare)
    {
        Solution solution = Solve(
            new Pump("a", low, middle, PumpCurve.Fixed(30)), new Pump("b", low, middle, PumpCurve.Fixed(secondHead)), Pipe(middle, high));
        Close.To(firstShare * Math.Sqrt(10 / R), solution.Pumps[0].Flow, 1e-9);
        Balance.Check(solution);
    }

    [TestMethod]
    public void AClosedCircuitCirculates()
    {
        var after = new Junction("after", 0);
        Solution solution = Solve(Pipe(high, middle), new Pump("pump", middle, after, PumpCurve.Fixed(6)), Pipe(after, middle));
        Assert.AreEqual(0, solution.Pipes[0].Flow.Flow);
        Close.To(Math.Sqrt(6 / R), solution.Pumps[0].Flow, 1e-10);
    }

    [TestMethod]
    public void NothingEntersAnOutletAboveTheWater()
    {
        Solution solution = Solve(Pipe(high, middle), Pipe(middle, new Outlet("spout", 21)));
        Assert.IsTrue(solution.Pipes.All(state => state.Flow.Flow == 0));
        Assert.Contains("does not reach the outlet", solution.Warnings.Single());
    }

    [TestMethod]
    public void ASiphonThatIsTooHighIsRefused()
    {
        var crest = new Junction("crest", 21);
        Assert.Contains("vapour pressure", Refusal(Pipe(high, crest), Pipe(crest, low)));
    }

    [TestMethod]
    public void AFixedHeadWithNothingInItsWayDoesNotConverge() =>
        Assert.Contains("does not converge", Refusal(new Pump("pump", low, high, PumpCurve.Fixed(30))));

    [TestMethod]
    public void ADemandBehindAPumpThatFacesAwayIsRefused() =>
        Assert.Contains("'tap' cannot be met", Refusal(new Pump("pump", new Junction("tap", 0, 0.01), high, PumpCurve.Fixed(30))));

    [TestMethod]
    public void ATangleIsRefusedBeforeItIsFactorised()
    {
        var random = new Random(1);
        Node[] nodes = [high, .. Enumerable.Range(0, 9000).Select(i => new Junction($"n{i}", 0))];
        Assert.Contains(
            "too large",
            Refusal([.. Enumerable.Range(0, 45_000).Select(i => Pipe(nodes[(i % 9000) + 1], nodes[random.Next((i % 9000) + 1)]))]));
    }

    private static Pipe Pipe(Node from, Node to, double bore = 0.1) =>
        new("pipe", from, to, new Conduit(Section.Round(bore), 100, FixedF: 0.02));

    private static Solution Solve(params Link[] links) =>
        new PipeSystem(new Fluid(1000, 1e-3, 2300), [.. links.SelectMany(link => new[] { link.From, link.To }).Distinct()], links).Solve();

    private static string Refusal(params Link[] links) => Assert.ThrowsExactly<HydraulicsException>(() => Solve(links)).Message;
}
