using FlowMeter.Hydraulics.Rigs;

namespace FlowMeter.Hydraulics.Tests;

[TestClass]
public sealed class RunningPipeTests
{
    [TestMethod]
    [DataRow(67.51, 1200, 4.7199, 0.053333, 308.73, 0)]
    [DataRow(79.63, 1400, 5.5066, 0.045714, 360.19, 0)]
    [DataRow(91.99, 1600, 6.2932, 0.040000, 411.65, 0)]
    [DataRow(573.7, 4000, 15.733, 0.039907, 2566.8, 1)]
    public void ItSettlesOnTheDefaultRigsTableAndStaysThere(double mm, int re, double gramsPerSecond, double f, double dp, int turbulent)
    {
        RunningPipe pipe = Running(mm);
        List<SpotPassage> spots = Watch(pipe);

        for (int second = 0; second < 600; second++)
        {
            pipe.Advance(1);
            Close.To(re, pipe.Reynolds, 1e-4);
            Close.To(gramsPerSecond, pipe.MassFlow * 1000, 1e-4);
            Close.To(f, pipe.F, 1e-4);
            Close.To(dp, pipe.PressureDrop, 2e-4);
            Assert.AreEqual(turbulent, pipe.TurbulentFraction, 1e-12);
        }

        Assert.IsEmpty(spots);
    }

    [TestMethod]
    public void SlowWaterGathersSpeedWithTheLaminarTimeConstant()
    {
        // Where the square losses vanish, u = u∞·(1 − exp(−t/τ)), with τ = d²/32ν and u∞ = gHτ/L.
        const double Tau = 0.005 * 0.005 / (32 * 1.0034e-6);
        var pipe = new RunningPipe(new GravityRig(), 1) { TankHeight = 1e-4, ValveOpen = true };

        for (int step = 0; step < 1000; step++)
        {
            pipe.Advance(Tau / 1000);
        }

        Close.To(9.80665 * 1e-4 * Tau / 2 * (1 - (1 / Math.E)), pipe.Velocity, 1e-3);
    }

    [TestMethod]
    public void AHigherTankGivesMoreFlowAndMoreTurbulenceThroughTheTransition()
    {
        (double Re, double Turbulent) lower = default;
        for (int mm = 100; mm <= 580; mm += 20)
        {
            RunningPipe pipe = Running(mm);
            (double Re, double Turbulent) first = Mean(pipe, 300);
            (double Re, double Turbulent) second = Mean(pipe, 300);

            Close.To(first.Re, second.Re, 0.015);
            Assert.IsGreaterThan(lower.Re, second.Re, $"{mm} mm");
            Assert.IsGreaterThan(lower.Turbulent - 1e-9, second.Turbulent, $"{mm} mm");
            Assert.AreEqual(second.Re > 2100, second.Turbulent > 0, $"{mm} mm");
            lower = second;
        }

        Assert.AreEqual(1, lower.Turbulent, 1e-9);
    }

    [TestMethod]
    [DataRow(1500)]
    [DataRow(1600)]
    [DataRow(2000)]
    public void ATrippedSpotTravelsWithTheWaterRaisesThePressureDropAndSlowsTheFlow(int re)
    {
        RunningPipe pipe = Running(1000 * new GravityRig().AtReynolds(re).TankHeight);
        List<SpotPassage> spots = Watch(pipe);
        (double velocity, double dp, double tripped) = (pipe.Velocity, pipe.PressureDrop, pipe.Seconds);
        (double slowest, double highest) = (velocity, dp);

        pipe.Trip();
        for (int step = 0; step < 600; step++)
        {
            pipe.Advance(0.05);
            (slowest, highest) = (Math.Min(slowest, pipe.Velocity), Math.Max(highest, pipe.PressureDrop));
        }

        SpotPassage spot = Assert.ContainsSingle(spots);
        Assert.IsInRange(40 * 0.005, 50 * 0.005, spot.Length);
        Close.To(0.8 / velocity, spot.StartSeconds - tripped, 0.06);
        Close.To((1 + spot.Length) / slowest, spot.EndSeconds - spot.StartSeconds, 0.04);
        Assert.IsInRange(0.94, 0.98, slowest / velocity);
        Assert.IsInRange(1.025, 1.1, highest / dp);
        Close.To(velocity, pipe.Velocity, 1e-6);
    }

    [TestMethod]
    [DataRow(600)]
    [DataRow(1200)]
    [DataRow(1400)]
    public void ATrippedSpotDiesOutInSlowerFlow(int re)
    {
        RunningPipe pipe = Running(1000 * new GravityRig().AtReynolds(re).TankHeight);
        List<SpotPassage> spots = Watch(pipe);

        pipe.Trip();
        pipe.Advance(60);

        Assert.IsEmpty(spots);
        Close.To(re, pipe.Reynolds, 1e-6);
    }

    [TestMethod]
    public void ALoweredTankTurnsTheFlowLaminarAndAClosedValveStopsIt()
    {
        RunningPipe pipe = Running(573.7);

        pipe.TankHeight = 0.09199;
        pipe.Advance(25);
        Close.To(411.65, pipe.PressureDrop);

        pipe.ValveOpen = false;
        pipe.Trip();
        pipe.Advance(0.05);
        Assert.AreEqual((0, 0, 0), (pipe.MassFlow, pipe.PressureDrop, pipe.TurbulentFraction));
    }

    private static RunningPipe Running(double millimetres)
    {
        var pipe = new RunningPipe(new GravityRig(), seed: 7) { TankHeight = millimetres / 1000, ValveOpen = true };
        pipe.Advance(25);
        return pipe;
    }

    private static List<SpotPassage> Watch(RunningPipe pipe)
    {
        List<SpotPassage> spots = [];
        pipe.SpotPassed += spots.Add;
        return spots;
    }

    private static (double Re, double Turbulent) Mean(RunningPipe pipe, int seconds)
    {
        (double re, double turbulent) = (0, 0);
        for (int second = 0; second < seconds; second++)
        {
            pipe.Advance(1);
            (re, turbulent) = (re + pipe.Reynolds, turbulent + pipe.TurbulentFraction);
        }

        return (re / seconds, turbulent / seconds);
    }
}
