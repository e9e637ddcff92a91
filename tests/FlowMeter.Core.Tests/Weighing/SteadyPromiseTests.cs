using FlowMeter.Core.Tests.Pours;

namespace FlowMeter.Core.Tests.Weighing;

/// <summary>A steady reading is never wrong, and an old value does not linger.</summary>
[TestClass]
public class SteadyPromiseTests
{
    private static IEnumerable<int> Seeds => Enumerable.Range(0, 60);

    /// <summary>A correlation of 0.5 after a tenth of a second is 0.1 after a third, and 0.92 after an eightieth.</summary>
    [TestMethod]
    [DataRow(1.0, 0.0, 0.0)]
    [DataRow(3.0, 0.1, 0.0)]
    [DataRow(7.0, 0.5, 0.0)]
    [DataRow(10.0, 0.5, 0.04)]
    [DataRow(80.0, 0.5, 0.0)]
    [DataRow(80.0, 0.92, 0.01)]
    public void AtFiveGramsASecondItIsWithinItsBoundsAtAnyRate(double samplesPerSecond, double correlation, double lateSeconds)
    {
        foreach (int seed in Seeds)
        {
            var pour = new Pour(seed, 5) { SamplesPerSecond = samplesPerSecond, Correlation = correlation, LateSeconds = lateSeconds };
            pour = samplesPerSecond == 1 ? pour.Plain with { Unevenness = 0.3 } : pour;
            Shown[] steady = [.. Bench.Run(pour.Samples()).Where(reading => reading.Steady)];
            Assert.IsGreaterThan(40, steady.Length, $"seed {seed}");
            foreach (Shown reading in steady)
            {
                Assert.AreEqual(0, reading.ErrorAgainst(5), reading.Seconds >= pour.StartSeconds + 15 ? 0.003 : 0.015, $"seed {seed}, {reading}");
            }
        }
    }

    [TestMethod]
    public void NoUpsetGivesAWrongSteadyReadingAndTheMeterRecovers()
    {
        for (int seed = 0; seed < 100 * Upset.Kinds; seed++)
        {
            double[] errors = [.. Upset.SteadyErrors(Pour.Typical(seed), seed % Upset.Kinds)];
            Assert.IsGreaterThan(15, errors.Length, $"seed {seed}");
            Assert.IsLessThan(0.015, errors.Max(), $"seed {seed}");
        }
    }

    [TestMethod]
    public void NoUpsetOfARestingVesselIsASteadyFlow()
    {
        for (int seed = 0; seed < 100 * Upset.Kinds; seed++)
        {
            Pour rest = Upset.Befall(new Pour(seed, 0) { SloshGrams = 0 }, seed % Upset.Kinds);
            Assert.IsFalse(Bench.Run(rest.Samples()).Any(reading => reading.Steady), $"seed {seed}");
        }
    }

    [TestMethod]
    [DataRow(5.0, 0.1)]
    [DataRow(5.0, -0.1)]
    [DataRow(500.0, 0.1)]
    [DataRow(5.0, 1.0)]
    public void ThreeSecondsAfterAChangeTheOldValueIsGone(double gramsPerSecond, double change)
    {
        foreach (int seed in Seeds)
        {
            double at = 7 + (seed * 0.37);
            var pour = new Pour(seed, gramsPerSecond) { EndSeconds = at + 15, ExtraGrams = t => gramsPerSecond * change * Math.Max(0, t - at) };
            Shown[] after = [.. Bench.Run(pour.Samples()).Where(reading => reading.Seconds > at + 2.5)];
            Assert.IsTrue(after.Any(reading => reading.Steady));
            foreach (Shown reading in after)
            {
                Assert.IsFalse(Math.Abs(reading.ErrorAgainst(gramsPerSecond)) < 0.05, $"seed {seed}, {reading}");
                Assert.IsFalse(reading.Steady && Math.Abs(reading.ErrorAgainst(gramsPerSecond * (1 + change))) > 0.015, $"seed {seed}, {reading}");
            }
        }
    }

    [TestMethod]
    public void AStopEndsTheSteadyFlowWithinThreeSamples()
    {
        foreach (int seed in Seeds)
        {
            double at = 20 + (seed * 0.013);
            var pour = new Pour(seed, 5) { EndSeconds = 30, ExtraGrams = t => -5 * Math.Max(0, t - at) };
            List<Shown> readings = Bench.Run(pour.Samples());
            Assert.IsFalse(readings.Any(reading => reading.Steady && reading.Seconds > at + 0.35), $"seed {seed}");
            Assert.IsFalse(readings.Any(reading => reading.GramsPerSecond > 0 && reading.Seconds > at + 2), $"seed {seed}");
            Assert.AreEqual(0, readings[^1].GramsPerSecond);
        }
    }

    [TestMethod]
    public void AStartThatTheWatersInertiaSlowsIsNotSteadyTooSoon()
    {
        const double TimeConstantSeconds = 0.8;
        foreach (int seed in Seeds)
        {
            var pour = new Pour(seed, 5) { StartSeconds = 3, ExtraGrams = t => t < 3 ? 0 : -0.5 - (5 * TimeConstantSeconds * (1 - Math.Exp((3 - t) / TimeConstantSeconds))) };
            Shown[] steady = [.. Bench.Run(pour.Samples()).Where(reading => reading.Steady)];
            Assert.IsGreaterThan(40, steady.Length);
            Assert.IsTrue(steady.All(reading => Math.Abs(reading.ErrorAgainst(5)) < (reading.Seconds >= 18 ? 0.003 : 0.015)), $"seed {seed}");
        }
    }

    [TestMethod]
    [DataRow(0.0)]
    [DataRow(0.04)]
    public void TheScatterIntervalHoldsTheTruthAsOftenAsItSays(double lateSeconds)
    {
        double share = Enumerable.Range(0, 300).Select(seed => Pour.Typical(seed) with { LateSeconds = lateSeconds })
            .SelectMany(pour => Bench.Run(pour.Samples()).Where(r => r.Steady)
                .Select(r => Math.Abs(r.GramsPerSecond - (pour.GramsPerSecond * Pour.Buoyancy)) <= r.ScatterGramsPerSecond ? 1.0 : 0))
            .Average();
        Assert.IsInRange(0.92, 0.99, share);
    }

    [TestMethod]
    public void TheUncertaintiesOfReAndFHoldTheTruthAsOftenAsTheySay()
    {
        (double reynolds, double friction) = DrawnRigs.Coverage(0, 1000);
        Assert.IsInRange(0.92, 0.99, reynolds);
        Assert.IsInRange(0.92, 0.99, friction);
    }
}
