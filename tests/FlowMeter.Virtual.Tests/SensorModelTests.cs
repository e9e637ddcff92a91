using System.Globalization;
using FlowMeter.Virtual.Sensors;

namespace FlowMeter.Virtual.Tests;

/// <summary>The simulated sensors are as bad as real ones, or the tests of the meter would prove little.</summary>
[TestClass]
public sealed class SensorModelTests
{
    [TestMethod]
    public void TheEsp32AdcHasThePublishedCurveAndNoStep()
    {
        Assert.AreEqual(0, Esp32Adc.CountsAt(125));
        Assert.AreEqual((1.238 * 2808) - 177 + 96, Esp32Adc.CountsAt(2808), 0.5);
        Assert.AreEqual(4095, Esp32Adc.CountsAt(3134), 0.5);
        Assert.AreEqual(4095, Esp32Adc.CountsAt(3300));
        Assert.IsInRange(5, 9, Enumerable.Range(200, 2251).Max(mv => Math.Abs(Esp32Adc.CountsAt(mv) - ((1.238 * mv) - 177))));
        Assert.IsTrue(Enumerable.Range(125, 3008).All(mv => Esp32Adc.CountsAt(mv + 1) - Esp32Adc.CountsAt(mv) is > 0.9 and < 2.6));
    }

    [TestMethod]
    public void TheBalanceHasCorrelatedNoiseAndLateStamps()
    {
        ILookup<string, (long Time, long Counts)> samples = Listen(new VirtualMeter(), 600);

        double mean = samples["#S"].Average(sample => sample.Counts);
        double[] errors = [.. samples["#S"].Select(sample => sample.Counts - mean)];
        Assert.HasCount(6000, samples["#S"]);
        Assert.HasCount(12_000, samples["#P"]);
        Assert.AreEqual(0.5, errors.Zip(errors.Skip(1), (a, b) => a * b).Sum() / errors.Sum(error => error * error), 0.05);
        Assert.IsInRange(39_000, 40_000, samples["#S"].Max(sample => sample.Time % 100_000));
        Assert.IsInRange(0, 1000, samples["#S"].Min(sample => sample.Time % 100_000));
    }

    [TestMethod]
    public void ASlowBalanceSendsSevenSamplesASecond()
    {
        var meter = new VirtualMeter();
        meter.SetFault(Fault.Slow);

        Assert.AreEqual(7, Listen(meter, 200)["#S"].Count() / 200.0, 0.2);
    }

    private static ILookup<string, (long Time, long Counts)> Listen(VirtualMeter meter, int seconds) =>
        meter.Send($"SYST:STR ON;:SIM:WAIT {seconds}").Split("\r\n").Select(line => line.Split(',')).ToLookup(
            fields => fields[0], fields => (long.Parse(fields[1], CultureInfo.InvariantCulture), long.Parse(fields[2], CultureInfo.InvariantCulture)));
}
