using FlowMeter.Core.Ports;
using FlowMeter.Core.Readings;

namespace FlowMeter.Virtual.Tests;

[TestClass]
public sealed class DefaultRigTests
{
    [TestMethod]
    [DataRow(67.51, 1200, 4.7199, 0.053333, Regime.Laminar)]
    [DataRow(79.63, 1400, 5.5066, 0.045714, Regime.Laminar)]
    [DataRow(91.99, 1600, 6.2932, 0.040000, Regime.Laminar)]
    [DataRow(573.7, 4000, 15.733, 0.039907, Regime.Turbulent)]
    public void EachRowIsReadWithinTheMetersOwnUncertainty(double mm, int re, double gramsPerSecond, double f, Regime regime)
    {
        foreach ((PressureAdc adc, int seed) in Enum.GetValues<PressureAdc>().SelectMany(adc => Enumerable.Range(1, 10).Select(seed => (adc, seed))))
        {
            VirtualMeter meter = new VirtualMeter(new() { Adc = adc, Seed = seed }).Pour(mm);

            meter.Advance(40);

            Reading reading = meter.Reading;
            string where = $"{adc}, seed {seed}: {ReadingJson.ToText(reading)}";
            Assert.AreEqual((true, regime, Causes.None, 0L), (reading.Steady, reading.Regime, reading.Flags, reading.Spots), where);
            Assert.AreEqual(gramsPerSecond, reading.MassFlowMicrogramsPerSecond / 1e6, reading.MassFlowU95MicrogramsPerSecond / 1e6, where);
            Assert.AreEqual(re, reading.ReynoldsMicro / 1e6, reading.ReynoldsU95Micro / 1e6, where);
            Assert.AreEqual(f, reading.FrictionPico / 1e12, reading.FrictionU95Pico / 1e12, where);

            // A wide enough uncertainty would cover anything. The default tolerances alone give 1.3 % in Re and 2.7 % in f.
            Assert.IsLessThan(0.003 * gramsPerSecond, reading.MassFlowU95MicrogramsPerSecond / 1e6, where);
            Assert.IsLessThan(0.014 * re, reading.ReynoldsU95Micro / 1e6, where);
            Assert.IsLessThan(0.029 * f, reading.FrictionU95Pico / 1e12, where);
        }
    }

    [TestMethod]
    public void TheSameSeedGivesTheSameReadingsHoweverTimeIsDivided()
    {
        List<string> once = Readings(seed: 3, stepSeconds: 60);

        Assert.HasCount(120, once);
        CollectionAssert.AreEqual(once, Readings(seed: 3, stepSeconds: 0.15));
        CollectionAssert.AreNotEqual(once, Readings(seed: 4, stepSeconds: 60));
    }

    [TestMethod]
    public void WarmerWaterIsThinnerAndTheMeterKnowsIt()
    {
        VirtualMeter meter = new VirtualMeter().Pour(40);
        meter.Rig.Temperature = 40;

        meter.Advance(40);

        // H = 1.5·u²/2g + 32νLu/gd² with IAPWS's ν of 0.65785 mm²/s gives u = 0.21278 m/s.
        Assert.AreEqual(40, meter.Reading.TemperatureMillicelsius / 1e3, 0.07);
        Assert.AreEqual(1617.2, meter.Reading.ReynoldsMicro / 1e6, 4);
    }

    [TestMethod]
    public void TheVesselOverloadsTheBalanceBeforeItSpills()
    {
        VirtualMeter meter = new VirtualMeter().Pour(573.7);

        meter.Advance(500);

        Assert.AreEqual(6, meter.Rig.VesselWater);
        Assert.AreEqual((false, Causes.Overload), (meter.Reading.Steady, meter.Reading.Flags));
        meter.Rig.Empty();
        Assert.IsTrue(meter.AdvanceUntil(() => meter.Reading.Steady, 10));
    }

    [TestMethod]
    public async Task OtherThreadsWorkTheControlsWhileTimeRunsByItself()
    {
        var runner = new RealTimeRunner(new VirtualMeter(), speed: 200);
        using var stop = new CancellationTokenSource();
        Task running = runner.RunAsync(null, stop.Token);

        runner.Use(meter => meter.Pour());
        await Eventually.HoldsAsync(() => Task.FromResult(runner.Use(meter => meter.Reading.Steady)), "the flow is steady");
        await stop.CancelAsync();
        await running;

        Assert.AreEqual(1400, runner.Use(meter => meter.Rig.Pipe.Reynolds), 30);
    }

    private static List<string> Readings(int seed, double stepSeconds)
    {
        VirtualMeter meter = new VirtualMeter(new() { Seed = seed }).Pour(200);
        List<string> readings = [];
        meter.ReadingMade += reading => readings.Add(ReadingJson.ToText(reading));
        while (meter.Seconds < 59.99)
        {
            meter.Advance(stepSeconds);
        }

        return readings;
    }
}
