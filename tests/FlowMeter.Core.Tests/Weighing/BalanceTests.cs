using FlowMeter.Core.Readings;
using FlowMeter.Core.Tests.Pours;

namespace FlowMeter.Core.Tests.Weighing;

/// <summary>Balances of every kind, and flows over the whole range.</summary>
[TestClass]
public class BalanceTests
{
    [TestMethod]
    [DataRow(0.1)]
    [DataRow(0.5)]
    [DataRow(1.0)]
    public void ASpikeAtRestDoesNotMoveTheMass(double intervalSeconds)
    {
        double[] grams = [250.1, 250.2, -96.0, 250.1, 250.3];
        var bench = new Bench();
        bench.Feed(grams.Select((value, i) => new Sample(i * intervalSeconds, value)));
        bench.Measurer.Step(Bench.Micro(Math.Ceiling(8 * intervalSeconds) / 2));
        Assert.AreEqual(250.2, bench.Readings[^1].Grams, 0.05);
        Assert.IsFalse(bench.Readings.Any(reading => Math.Abs(reading.Grams - 250.2) > 0.11 || reading.GramsPerSecond > 0));
    }

    [TestMethod]
    [DataRow(0.1, 1.0)]
    [DataRow(0.1, 80.0)]
    [DataRow(7.3, 10.0)]
    [DataRow(7.3, 1000.0)]
    [DataRow(20_000.0, 1.0)]
    [DataRow(20_000.0, 80.0)]
    public void WithoutNoiseTheFlowIsExactOverTheWholeRangeAndTheWindowStopsGrowing(double gramsPerSecond, double samplesPerSecond)
    {
        Pour pour = new Pour(1, gramsPerSecond).Plain with { StartSeconds = 0, NoiseGrams = 0, Unevenness = 0.5, SamplesPerSecond = samplesPerSecond, EndSeconds = 400 };
        Shown[] readings = [.. Bench.Run(pour.Samples()).Where(reading => reading.Seconds >= 20)];
        Assert.IsTrue(readings.All(reading => reading.Steady && Math.Abs(reading.ErrorAgainst(gramsPerSecond)) < 5e-5));
        Assert.AreEqual(60, readings.Single(reading => reading.Seconds == 60).WindowSeconds, 2);
        Assert.AreEqual(120, readings[^1].WindowSeconds, 15);
    }

    [TestMethod]
    [DataRow(0.1, 0.05, 0.0)]
    [DataRow(0.3, 0.0, 0.1)]
    [DataRow(1.0, 0.0, 1.0)]
    [DataRow(5.0, 0.02, 1.0)]
    [DataRow(200.0, 5.0, 0.0)]
    [DataRow(5000.0, 0.0, 50.0)]
    [DataRow(20_000.0, 300.0, 0.0)]
    public void ANoisyOrCoarseBalanceBecomesSteadyInItsOwnTime(double gramsPerSecond, double noiseGrams, double stepGrams)
    {
        for (int seed = 0; seed < 20; seed++)
        {
            var pour = new Pour(seed, gramsPerSecond) { NoiseGrams = noiseGrams, StepGrams = stepGrams, SloshGrams = 0, BadShare = 0, EndSeconds = 120 };
            Shown[] steady = [.. Bench.Run(pour.Samples()).Where(reading => reading.Steady)];
            Assert.IsGreaterThan(60, steady.Length, $"seed {seed}");
            Assert.IsLessThan(0.015, steady.Max(reading => Math.Abs(reading.ErrorAgainst(gramsPerSecond))), $"seed {seed}");
        }
    }

    [TestMethod]
    public void ALoggerThatRepeatsASlowBalancesValueGivesTheSameFlow()
    {
        Shown last = Bench.Run(Enumerable.Range(0, 600).Select(i => new Sample(i / 10.0, i / 5 * 2.5)))[^1];
        Assert.IsTrue(last.Steady);
        Assert.AreEqual(0, last.ErrorAgainst(5), 0.003);
    }

    [TestMethod]
    public void AnHourOfRestIsNoFlow()
    {
        List<Shown> readings = Bench.Run((new Pour(1, 0) { SloshGrams = 0, EndSeconds = 3600 }).Samples());
        Assert.IsFalse(readings.Any(reading => reading.GramsPerSecond > 0 || reading.Flags != Causes.None));
        Assert.IsGreaterThan(0.99, readings.Average(reading => reading.GramsPerSecond == 0 ? 1.0 : 0));
    }

    [TestMethod]
    public void AFallingMassIsFlaggedAndIsNoFlow()
    {
        Shown last = Bench.Run(new Pour(1, -3).Samples())[^1];
        Assert.AreEqual(Causes.MassFalling, last.Flags);
        Assert.IsTrue(double.IsNaN(last.GramsPerSecond));
    }

    [TestMethod]
    public void TheRealSteadyPourIsSteadyAndItsOpeningJumpIsNoFlow()
    {
        List<Shown> readings = Replay("scale-steady-pour.csv");
        Assert.IsGreaterThanOrEqualTo(16, readings.Count(reading => reading.Steady));
        Assert.IsTrue(readings.Where(reading => reading.GramsPerSecond > 0).All(reading => Math.Abs((reading.GramsPerSecond / 1.755) - 1) < 0.08));
    }

    [TestMethod]
    public void TheRealHandPourShowsFourPoursAndNoFlowInTheRests()
    {
        List<Shown> readings = Replay("scale-stop-and-go.csv");
        (double From, double To)[] pours = [(0, 13.1), (31.6, 43.4), (52.1, 85.9), (98.3, 109.8)];
        Assert.IsTrue(readings.Where(r => r.GramsPerSecond > 0).All(r => pours.Any(pour => r.Seconds > pour.From && r.Seconds < pour.To + 1)));
        Assert.IsTrue(readings.Where(r => pours.Any(pour => r.Seconds > pour.From + 2 && r.Seconds < pour.To)).All(r => r.GramsPerSecond is > 4 and < 18));
    }

    private static List<Shown> Replay(string name) => Bench.Run(Needs.DataRows(name).Select(row => new Sample(row["time_s"], row["mass_g"])));
}
