using FlowMeter.Core.Numerics;
using FlowMeter.Core.Readings;

namespace FlowMeter.Core.Tests.Pours;

/// <summary>A copy of a reading in everyday units, with NaN for what is unknown.</summary>
internal sealed class Shown(Reading reading)
{
    public double Seconds { get; } = Scaled(reading.TimeMicroseconds, 1e6);

    public double Grams { get; } = Scaled(reading.MassMicrograms, 1e6);

    public double GramsPerSecond { get; } = Scaled(reading.MassFlowMicrogramsPerSecond, 1e6);

    public double ScatterGramsPerSecond { get; } = Scaled(reading.MassFlowScatterMicrogramsPerSecond, 1e6);

    public double WindowSeconds { get; } = Scaled(reading.WindowMilliseconds, 1e3);

    public double Pascals { get; } = Scaled(reading.PressureMicropascals, 1e6);

    public double Celsius { get; } = Scaled(reading.TemperatureMillicelsius, 1e3);

    public double Reynolds { get; } = Scaled(reading.ReynoldsMicro, 1e6);

    public double ReynoldsU95 { get; } = Scaled(reading.ReynoldsU95Micro, 1e6);

    public double Friction { get; } = Scaled(reading.FrictionPico, 1e12);

    public double FrictionU95 { get; } = Scaled(reading.FrictionU95Pico, 1e12);

    public double ExpectedFriction { get; } = Scaled(reading.ExpectedFrictionPico, 1e12);

    public double TurbulentFraction { get; } = Scaled(reading.TurbulentFractionMilli, 1e3);

    public double Spots { get; } = Scaled(reading.Spots, 1);

    public double SpotSeconds { get; } = Scaled(reading.SpotMilliseconds, 1e3);

    public bool Steady { get; } = reading.Steady;

    public Steadiness Steadiness { get; } = reading.Steadiness;

    public Regime Regime { get; } = reading.Regime;

    public Causes Flags { get; } = reading.Flags;

    /// <summary>The flow's error as a share of a flow that the balance indicates.</summary>
    public double ErrorAgainst(double indicatedGramsPerSecond) => (GramsPerSecond / (indicatedGramsPerSecond * Pour.Buoyancy)) - 1;

    public override string ToString() =>
        $"{Seconds} s: {Grams:F2} g, {GramsPerSecond:F4} ± {ScatterGramsPerSecond:F4} g/s over {WindowSeconds} s, {Pascals:F1} Pa, {Steadiness}, {Flags}";

    private static double Scaled(long value, double unitsPerOne) => value == Fixed.Unknown ? double.NaN : value / unitsPerOne;
}
