using FlowMeter.Core.Ports;
using FlowMeter.Core.Readings;
using FlowMeter.Hydraulics.Rigs;

namespace FlowMeter.Virtual.Tests;

/// <summary>The meter's spot detector, scored against the spots that the rig knows it made.</summary>
[TestClass]
public class SpotDetectionTests
{
    [TestMethod]
    [DataRow(1500, PressureAdc.Esp32)]
    [DataRow(1600, PressureAdc.Ads1115)]
    [DataRow(2000, PressureAdc.Esp32)]
    public void NineteenOfTwentyTrippedSpotsAreFoundOnceAndTimed(int reynolds, PressureAdc adc)
    {
        const int Trips = 100;
        VirtualMeter meter = Running(HeightFor(reynolds), adc);
        double transitSeconds = 1 / new GravityRig().AtReynolds(reynolds).Velocity;
        int found = 0;
        for (int trip = 0; trip < Trips; trip++)
        {
            long before = meter.Reading.Spots;
            meter.Rig.Empty();
            meter.Rig.Pipe.Trip();
            meter.Advance(12 + (trip % 3 * 11));
            Assert.IsInRange(before, before + 1, meter.Reading.Spots);
            found += (int)(meter.Reading.Spots - before);
            Assert.AreEqual(transitSeconds, meter.Reading.SpotMilliseconds / 1000.0, transitSeconds / 4);
        }

        Assert.IsGreaterThanOrEqualTo(95, found);
        meter.Meter.Measurer.Tare();
        Assert.AreEqual(0, meter.Reading.Spots);
    }

    [TestMethod]
    public void SpotsThatComeByThemselvesAreCountedWhileTheyAreFew()
    {
        VirtualMeter meter = Running(0.128);
        int made = 0;
        meter.Rig.Pipe.SpotPassed += _ => made++;
        RunEmptying(meter, 3600, () => 60);
        Assert.IsGreaterThan(50, made);
        Assert.AreEqual(made, meter.Reading.Spots, made * 0.05);
    }

    [TestMethod]
    [DataRow(1200)]
    [DataRow(1600)]
    [DataRow(2000)]
    public void AnHourOfLaminarFlowWithKnocksHasNone(int reynolds)
    {
        VirtualMeter meter = Running(HeightFor(reynolds));
        var random = new Random(reynolds);
        RunEmptying(meter, 3600, () =>
        {
            meter.SetFault(Fault.Knock);
            return 0.3 + (15 * random.NextDouble());
        });
        Assert.AreEqual(0, meter.Reading.Spots);
    }

    [TestMethod]
    public void RaisingAndLoweringTheTankMakesNone()
    {
        VirtualMeter meter = Running(HeightFor(1600));
        var random = new Random(1);
        RunEmptying(meter, 3600, () =>
        {
            meter.Rig.Pipe.TankHeight = HeightFor(1400 + (600 * random.NextDouble()));
            return 8 + (15 * random.NextDouble());
        });
        Assert.AreEqual(0, meter.Reading.Spots);
    }

    [TestMethod]
    [DataRow(0.135, Regime.Laminar)]
    [DataRow(0.21, Regime.Transitional)]
    [DataRow(0.29, Regime.Turbulent)]
    public void IntermittentFlowIsSteadyOnAverageAndMarkedWithItsFraction(double tankHeight, Regime regime)
    {
        VirtualMeter meter = Running(tankHeight);
        var fractions = new List<double>();
        meter.ReadingMade += _ => fractions.Add(meter.Rig.Pipe.TurbulentFraction);
        meter.Advance(90);
        Assert.IsTrue(meter.AdvanceUntil(() => meter.Reading.Steady, 20));
        Assert.AreEqual(Causes.Intermittent, meter.Reading.Flags);
        Assert.AreEqual(regime, meter.Reading.Regime);
        Assert.AreEqual(fractions.TakeLast((int)(meter.Reading.WindowMilliseconds / 500)).Average(), meter.Reading.TurbulentFractionMilli / 1000.0, 0.05);
    }

    private static double HeightFor(double reynolds) => new GravityRig().AtReynolds(reynolds).TankHeight;

    private static VirtualMeter Running(double tankHeight, PressureAdc adc = PressureAdc.Esp32)
    {
        var meter = new VirtualMeter(new VirtualMeterOptions { Adc = adc });
        meter.Rig.Pipe.TankHeight = tankHeight;
        meter.Rig.Pipe.ValveOpen = true;
        meter.Advance(15);
        return meter;
    }

    /// <summary>Does something, waits for as long as that says, and so on; the vessel is emptied before it is full.</summary>
    private static void RunEmptying(VirtualMeter meter, double seconds, Func<double> act)
    {
        while (meter.Seconds < seconds)
        {
            meter.Advance(act());
            if (meter.Rig.VesselWater > 3)
            {
                meter.Rig.Empty();
            }
        }
    }
}
