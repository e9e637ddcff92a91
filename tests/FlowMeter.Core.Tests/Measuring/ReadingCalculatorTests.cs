using FlowMeter.Core.Measuring;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Physics;
using FlowMeter.Core.Readings;
using FlowMeter.Core.Tests.Pours;
using FlowMeter.Hydraulics;

namespace FlowMeter.Core.Tests.Measuring;

[TestClass]
public class ReadingCalculatorTests
{
    private readonly Random _random = new(2);

    private static Pipe DefaultPipe => new() { BoreNanometres = 5_000_000, LengthNanometres = 1_000_000_000 };

    [TestMethod]
    public void ReAndFAreWithinTwoPartsInTenThousandOverTheWholeRange()
    {
        int withFriction = 0;
        for (int i = 0; i < 100_000; i++)
        {
            double bore = Within(1e-3, 0.1), length = Within(0.05, 10), flow = Within(1e-4, 20), pascals = Within(10, 1e7), celsius = Within(1, 95);
            Fluid water = Water.At(celsius);
            var measurement = new Measurement
            {
                FlowKind = FlowKind.Mass,
                Flow = (long)Math.Round(flow * 1e9),
                PressureMicropascals = Bench.Micro(pascals),
                TemperatureMillicelsius = (long)Math.Round(celsius * 1000),
            };
            var pipe = new Pipe { BoreNanometres = (long)Math.Round(bore * 1e9), LengthNanometres = (long)Math.Round(length * 1e9) };
            var shown = new Shown(ReadingCalculator.Calculate(measurement, pipe, new Liquid()));

            Assert.AreEqual(1, shown.Reynolds / (4 * flow / (Math.PI * bore * water.Viscosity)), 2e-4);
            double friction = Math.PI * Math.PI * water.Density * Math.Pow(bore, 5) * pascals / (8 * length * flow * flow);
            if (double.IsNaN(shown.Friction))
            {
                Assert.IsTrue(friction is < 1.001e-8 or > 0.999e6 && shown.Flags.HasFlag(Causes.OutOfRange), $"f {friction} is missing");
                continue;
            }

            Assert.AreEqual(1, shown.Friction / friction, 2e-4);
            Assert.IsFalse(shown.Flags.HasFlag(Causes.OutOfRange));
            withFriction++;
        }

        Assert.IsGreaterThan(40_000, withFriction);
    }

    [TestMethod]
    public void NoValueWhateverMakesItThrowOrGiveANegativeResult()
    {
        long Any() => _random.Next(12) switch { 0 => Fixed.Unknown, 1 => 0, 2 => -(_random.NextInt64() >> _random.Next(63)), _ => _random.NextInt64() >> _random.Next(63) };
        long Often(long usual) => _random.Next(3) == 0 ? Any() : usual;
        for (int i = 0; i < 300_000; i++)
        {
            var measurement = new Measurement
            {
                FlowKind = (FlowKind)_random.Next(4),
                Flow = Any(),
                FlowScatter = Often(1000),
                FlowTolerancePpm = Often(1000),
                PressureMicropascals = Any(),
                HeadLossNanometres = Any(),
                PressureU95Micropascals = Often(0),
                TemperatureMillicelsius = Often(20_000),
                TemperatureToleranceMillikelvins = Often(500),
            };
            var pipe = new Pipe { BoreNanometres = Often(5_000_000), LengthNanometres = Often(Fixed.Billion), RoughnessNanometres = Often(0), EntryNanometres = Any() };
            Reading reading = ReadingCalculator.Calculate(measurement, pipe, _random.Next(3) == 0 ? new Liquid(Any(), Any()) : new Liquid());
            long[] results = [reading.MassFlowMicrogramsPerSecond, reading.ReynoldsMicro, reading.FrictionPico, reading.ExpectedFrictionPico, reading.FrictionU95Pico];
            Assert.IsTrue(results.All(value => value is >= 0 or Fixed.Unknown), ReadingJson.ToText(reading));
        }
    }

    [TestMethod]
    [DataRow(0.9, 1.0, 5.0, 300.0, 20.0)]
    [DataRow(101.0, 1.0, 5.0, 300.0, 20.0)]
    [DataRow(5.0, 0.04, 5.0, 300.0, 20.0)]
    [DataRow(5.0, 11.0, 5.0, 300.0, 20.0)]
    [DataRow(5.0, 1.0, 0.09, 300.0, 20.0)]
    [DataRow(5.0, 1.0, 21_000.0, 300.0, 20.0)]
    [DataRow(5.0, 1.0, 5.0, 1.1e7, 20.0)]
    [DataRow(5.0, 1.0, 5.0, 300.0, 0.5)]
    [DataRow(5.0, 1.0, 5.0, 300.0, 96.0)]
    [DataRow(5.0, 1.0, 5.0, 300.0, 293.0)]
    public void AValueOutsideTheRangeIsFlagged(double millimetres, double metres, double gramsPerSecond, double pascals, double celsius)
    {
        var measurement = new Measurement { Flow = Bench.Micro(gramsPerSecond), PressureMicropascals = Bench.Micro(pascals), TemperatureMillicelsius = (long)(celsius * 1000) };
        var pipe = new Pipe { BoreNanometres = Bench.Micro(millimetres), LengthNanometres = Bench.Micro(metres * 1000) };
        Assert.IsTrue(ReadingCalculator.Calculate(measurement, pipe, new Liquid()).Flags.HasFlag(Causes.OutOfRange));
    }

    [TestMethod]
    [DataRow(FlowKind.Weighed, 4_714_950L)]
    [DataRow(FlowKind.Mass, 4_719_900L)]
    [DataRow(FlowKind.Volume, 4_728_380_000L)]
    [DataRow(FlowKind.Velocity, 240_814_000_000L)]
    public void EveryKindOfFlowGivesTheSameRow(FlowKind kind, long flow)
    {
        // 308.73 Pa is 31.538 mm of water at 20 °C.
        var measurement = new Measurement { FlowKind = kind, Flow = flow, HeadLossNanometres = 31_538_000, TemperatureMillicelsius = 20_000 };
        var shown = new Shown(ReadingCalculator.Calculate(measurement, DefaultPipe, new Liquid()));
        Assert.AreEqual(4.7199, shown.GramsPerSecond, 1e-4);
        Assert.AreEqual(1200, shown.Reynolds, 0.1);
        Assert.AreEqual(0.053333, shown.Friction, 5e-6);
        Assert.AreEqual(Causes.None, shown.Flags);
    }

    [TestMethod]
    public void UncertaintiesAddInSquaresByTheirPowers()
    {
        var measurement = new Measurement { Flow = 4_714_950, FlowScatter = 14_145, PressureMicropascals = 308_730_000, PressureU95Micropascals = 6_174_600, TemperatureMillicelsius = 20_000 };
        var shown = new Shown(ReadingCalculator.Calculate(measurement, DefaultPipe, new Liquid()));

        // In per cent: scatter 0.3, span 0.1, bore 0.5, viscosity 0.5 K × 2.45, Δp 1 and 2, length 0.2.
        Assert.AreEqual(Math.Sqrt(0.09 + 0.01 + 0.25 + 1.5), shown.ReynoldsU95 / shown.Reynolds * 100, 0.01);
        Assert.AreEqual(Math.Sqrt((4 * 0.1) + 6.25 + 1 + 4 + 0.04), shown.FrictionU95 / shown.Friction * 100, 0.01);
    }

    [TestMethod]
    public void WithNoTemperatureItTakesTwentyDegreesAndSaysSo()
    {
        var shown = new Shown(ReadingCalculator.Calculate(new Measurement { Flow = 4_714_950 }, DefaultPipe, new Liquid()));
        Assert.AreEqual(Causes.TemperatureAssumed, shown.Flags);
        Assert.AreEqual(0.1225, shown.ReynoldsU95 / shown.Reynolds, 0.002);
    }

    [TestMethod]
    public void AnotherLiquidNeedsNoTemperature()
    {
        var measurement = new Measurement { FlowKind = FlowKind.Mass, Flow = 2_700_000_000, PressureMicropascals = 4_925_000_000 };
        var pipe = new Pipe { BoreNanometres = 75_000_000, LengthNanometres = 7_500_000_000 };
        var shown = new Shown(ReadingCalculator.Calculate(measurement, pipe, new Liquid(900_000_000, 170_000_000)));
        Assert.AreEqual(269.6, shown.Reynolds, 0.05);
        Assert.AreEqual(64 / 269.6, shown.Friction, 1e-4);
        Assert.AreEqual(Causes.None, shown.Flags);
    }

    /// <summary>A value from a range, evenly in its logarithm, and often at one of its ends.</summary>
    private double Within(double low, double high) => low * Math.Pow(high / low, Math.Clamp((_random.NextDouble() * 1.2) - 0.1, 0, 1));
}
