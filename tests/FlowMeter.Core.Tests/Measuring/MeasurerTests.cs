using FlowMeter.Core.Calibration;
using FlowMeter.Core.Readings;
using FlowMeter.Core.Tests.Pours;

namespace FlowMeter.Core.Tests.Measuring;

[TestClass]
public class MeasurerTests
{
    [TestMethod]
    [DataRow(0.0)]
    [DataRow(-1000.0)]
    [DataRow(1.8e9)]
    public void ReadingsFallOnEveryHalfSecondOfAnyClock(double originSeconds)
    {
        List<Shown> readings = Bench.Run(Enumerable.Range(1, 101).Select(i => new Sample(originSeconds + (i / 10.0), i * 0.5)));
        CollectionAssert.AreEqual(Enumerable.Range(1, 20).Select(i => originSeconds + (i / 2.0)).ToArray(), readings.Select(r => r.Seconds).ToArray());
        Assert.AreEqual(0, readings[^1].ErrorAgainst(5), 1e-5);
    }

    [TestMethod]
    public void TheReadingsDoNotDependOnWhenStepIsCalled()
    {
        Sample[] samples = [.. Upset.Befall(Pour.Typical(1), 0).Samples()];
        var stepped = new Bench();
        foreach (Sample sample in samples)
        {
            stepped.Measurer.Step(Bench.Micro(sample.Seconds) - (sample.Seconds > 0 ? 20_000 : 0));
            stepped.Feed([sample]);
        }

        Assert.AreEqual(string.Join('\n', Bench.Run(samples)), string.Join('\n', stepped.Readings));
    }

    [TestMethod]
    public void ThePressureIsAveragedOverTheFlowsWindowSoASinkingTankDoesNotSkewF()
    {
        // Laminar flow and its Δp both fall by 0.1 % a second, so f·Re stays 64.
        IEnumerable<Sample> samples = (new Pour(3, 4.715) { StartSeconds = 0, EndSeconds = 120, ExtraGrams = t => -4.715 * 0.001 * t * t / 2 }).Samples();
        Shown[] steady = [.. Bench.Run(samples, t => 308.73 * (1 - (0.001 * t))).Where(r => r.Steady && r.Seconds > 15)];
        Assert.IsGreaterThan(150, steady.Length);
        foreach (Shown reading in steady)
        {
            Assert.AreEqual(64, reading.Friction * reading.Reynolds, 0.4, reading.ToString());
            Assert.AreEqual(0, reading.ErrorAgainst(4.715 * (1 - (0.001 * reading.Seconds))), 0.015, reading.ToString());
        }
    }

    [TestMethod]
    public void APressureThatShiftsUnderAnEvenFlowIsNotBlendedForLong()
    {
        List<Shown> readings = Bench.Run((new Pour(4, 4.715) { EndSeconds = 60 }).Samples(), t => t < 40 ? 308.73 : 350);
        Assert.IsTrue(readings.Where(r => r.Steady && r.Seconds >= 43).All(r => Math.Abs(r.Pascals - 350) < 0.01));
        Assert.IsTrue(readings[^1].Steady);
    }

    [TestMethod]
    public void ASingleBadPressureDoesNotMoveTheMean()
    {
        int count = 0;
        Assert.AreEqual(308.73, Bench.Run(new Pour(5, 4.715).Samples(), _ => count++ % 40 == 0 ? 9999 : 308.73)[^1].Pascals, 1e-6);
    }

    [TestMethod]
    public void NoSamplesWhateverMakeItThrow()
    {
        for (int seed = 0; seed < 400; seed++)
        {
            var random = new Random(seed);
            long Sized(int bits) => (random.NextInt64() >> (63 - random.Next(1, bits + 1))) * ((2 * random.Next(2)) - 1);
            var bench = new Bench();
            bench.Measurer.CalibrateScale(new CalibrationCurve([0, 1 + Math.Abs(Sized(24))], [Sized(40), Sized(50)], 0, 0));
            bench.Measurer.CalibratePressure(new CalibrationCurve([0, 1 + Math.Abs(Sized(16))], [Sized(40), Sized(50)], 0, 0));
            long time = Sized(59), mass = 0, pressure = 0, rise = 0;
            int timeBits = 17, noiseBits = 1;
            for (int i = 0; i < 3000; i++)
            {
                if (random.Next(200) == 0)
                {
                    (timeBits, noiseBits, rise, mass, pressure) = (random.Next(1, 26), random.Next(1, 45), Sized(36), Sized(55), Sized(52));
                }

                long elapsed = Math.Abs(Sized(timeBits));
                time += elapsed - random.Next(2);
                mass += rise / 1000 * elapsed / 1000;
                bench.Measurer.AddMass(time, random.Next(50) == 0 ? Sized(63) : mass + Sized(noiseBits));
                bench.Measurer.AddPressure(time, random.Next(50) == 0 ? Sized(63) : pressure + Sized(noiseBits));
                if (random.Next(100) == 0)
                {
                    bench.Measurer.AddScaleCounts(time, (int)Sized(31));
                    bench.Measurer.AddPressureCounts(time, (int)Sized(17));
                    bench.Measurer.AddTemperature(time, Sized(63));
                    bench.Measurer.Tare();
                    bench.Measurer.ZeroPressure();
                }

                if (random.Next(300) == 0)
                {
                    bench.Measurer.Scale.TareMicrograms = Sized(63);
                    bench.Measurer.Pressure.ZeroMicropascals = Sized(63);
                    bench.Measurer.Pressure.ZeroU95Micropascals = Sized(63);
                }
            }

            Assert.IsFalse(bench.Readings.Any(r => r.GramsPerSecond < 0 || (r.Steady && r.Flags.HasFlag(Causes.Gap))), $"seed {seed}");
        }
    }
}
