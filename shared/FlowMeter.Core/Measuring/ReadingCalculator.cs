using FlowMeter.Core.Numerics;
using FlowMeter.Core.Physics;
using FlowMeter.Core.Readings;

namespace FlowMeter.Core.Measuring;

/// <summary>Works out flow, Re and f with their uncertainties from a measurement, for the meter and for data sheets alike.</summary>
public sealed class ReadingCalculator
{
    /// <summary>Below this f keeps too few digits. It is 500,000 times smaller than any pipe's.</summary>
    private const long SmallestFrictionPico = 10_000;

    private const long LargestFrictionPico = Fixed.Million * Fixed.Trillion;

    /// <summary>With no flow, a smaller Δp is not worth a hint; with a larger one even a poor zero is.</summary>
    private const long LeastZeroErrorMicropascals = 3 * Fixed.Million;

    private const long MostZeroErrorMicropascals = 15 * Fixed.Million;

    private readonly Conditions _conditions = new();
    private readonly Measurement _measurement;
    private readonly Pipe _pipe;

    // The latest relative uncertainties. The next are near them, so their roots are found from there.
    private long _massFlowPpm = 1_000;
    private long _reynoldsPpm = 10_000;
    private long _frictionPpm = 30_000;

    internal ReadingCalculator(Measurement measurement, Pipe pipe)
    {
        _measurement = measurement;
        _pipe = pipe;
    }

    /// <summary>The result for one row of a data sheet.</summary>
    public static Reading Calculate(Measurement measurement, Pipe pipe, Liquid liquid)
    {
        var reading = new Reading { Steadiness = Steadiness.Steady };
        var calculator = new ReadingCalculator(measurement, pipe);
        calculator.Prepare(liquid);
        calculator.Fill(reading);
        RegimeJudge.Judge(reading, pipe);
        return reading;
    }

    /// <summary>Call this first, and again whenever anything but the measurement's flow and Δp has changed.</summary>
    internal void Prepare(Liquid liquid) => _conditions.Derive(_measurement, _pipe, liquid);

    /// <summary>Sets all that follows from the measurement, except the regime, and adds to the flags.</summary>
    internal void Fill(Reading reading)
    {
        Conditions conditions = _conditions;
        Measurement measurement = _measurement;
        long pressure = measurement.PressureMicropascals;
        if (pressure == Fixed.Unknown)
        {
            pressure = FlowEquations.PressureMicropascals(measurement.HeadLossNanometres, conditions.DensityMilligramsPerCubicMetre);
        }

        reading.PressureMicropascals = pressure;
        reading.TemperatureMillicelsius = conditions.TemperatureMillicelsius;
        long velocity = FillFlow(reading, measurement.Flow, measurement.FlowKind, conditions);
        reading.ReynoldsMicro = FlowEquations.ReynoldsMicro(velocity, conditions.BoreNanometres, conditions.KinematicViscosityFemto);

        Causes flags = reading.Flags | conditions.Flags | Shortcomings(reading, measurement.Flow, pressure);
        long friction = Fixed.Unknown;
        if (velocity > 0 && pressure != Fixed.Unknown && conditions.AllowFriction)
        {
            friction = FlowEquations.FrictionPico(pressure, _pipe, velocity, conditions.DensityMilligramsPerCubicMetre);
            if (friction < SmallestFrictionPico || friction > LargestFrictionPico)
            {
                friction = Fixed.Unknown;
                flags |= pressure > 0 ? Causes.OutOfRange : Causes.None;
                flags |= reading.Steady ? Causes.FrictionImplausible : Causes.None;
            }
        }

        reading.FrictionPico = friction;
        reading.Flags = flags;
        FillUncertainties(reading, measurement, conditions);
    }

    /// <summary>Sets the three forms of the flow, and returns the velocity in pm/s.</summary>
    private static long FillFlow(Reading reading, long flow, FlowKind kind, Conditions conditions)
    {
        flow = flow < 0 ? Fixed.Unknown : flow;
        long volumeFlow;
        if (kind is FlowKind.Weighed or FlowKind.Mass)
        {
            reading.MassFlowMicrogramsPerSecond = flow = kind == FlowKind.Weighed ? Fixed.MulDiv(flow, conditions.BuoyancyPpb, Fixed.Billion) : flow;
            volumeFlow = FlowEquations.VolumeFlowPicolitresPerSecond(flow, conditions.DensityMilligramsPerCubicMetre);
        }
        else
        {
            volumeFlow = kind == FlowKind.Volume ? flow : FlowEquations.SweptPicolitresPerSecond(flow, conditions.AreaSquareNanometres);
            reading.MassFlowMicrogramsPerSecond = FlowEquations.MassFlowMicrogramsPerSecond(volumeFlow, conditions.DensityMilligramsPerCubicMetre);
        }

        long velocity = kind == FlowKind.Velocity ? flow : FlowEquations.VelocityPicometresPerSecond(volumeFlow, conditions.AreaSquareNanometres);
        reading.VolumeFlowNanolitresPerMinute = Fixed.MulDiv(volumeFlow, 60, 1000);
        reading.VelocityNanometresPerSecond = velocity == Fixed.Unknown ? Fixed.Unknown : ((velocity / 500) + 1) / 2;
        return velocity;
    }

    private Causes Shortcomings(Reading reading, long flow, long pressure)
    {
        Causes flags = Causes.None;
        if (pressure != Fixed.Unknown)
        {
            pressure = pressure < 0 ? -pressure : pressure;
            flags = (_pipe.LengthNanometres == Fixed.Unknown ? Causes.NoLength : Causes.None) | (pressure > 10 * Fixed.Trillion ? Causes.OutOfRange : Causes.None);
        }

        if (flow == 0)
        {
            long allowed = Fixed.Clamp(_measurement.PressureU95Micropascals, LeastZeroErrorMicropascals, MostZeroErrorMicropascals);
            return pressure > allowed ? flags | Causes.ZeroOff : flags;
        }

        // The flow's limits leave room for rounding and for buoyancy.
        bool outside = flow < 0
            ? flow != Fixed.Unknown
            : Conditions.IsOutside(reading.MassFlowMicrogramsPerSecond, 99_800, 20_040 * Fixed.Million)
                || (reading.ReynoldsMicro <= 0 && _pipe.BoreNanometres != Fixed.Unknown);
        return outside ? flags | Causes.OutOfRange : flags;
    }

    private void FillUncertainties(Reading reading, Measurement measurement, Conditions conditions)
    {
        long massFlow = reading.MassFlowMicrogramsPerSecond;
        long scatter = measurement.FlowScatter;
        bool byMass = measurement.FlowKind is FlowKind.Weighed or FlowKind.Mass;
        reading.FrictionU95Pico = Fixed.Unknown;
        if (measurement.Flow <= 0)
        {
            reading.MassFlowScatterMicrogramsPerSecond = massFlow == 0 && byMass ? scatter : Fixed.Unknown;
            reading.MassFlowU95MicrogramsPerSecond = reading.MassFlowScatterMicrogramsPerSecond;
            reading.ReynoldsU95Micro = Fixed.Unknown;
            return;
        }

        long noise = scatter > 0 ? Conditions.Square(Fixed.MulDiv(scatter, Fixed.Million, measurement.Flow)) : 0;
        reading.MassFlowScatterMicrogramsPerSecond = byMass ? scatter : Fixed.MulDiv(scatter, massFlow, measurement.Flow);
        _massFlowPpm = Fixed.SqrtNear(conditions.MassFlowSquare + noise, _massFlowPpm + 2);
        _reynoldsPpm = Fixed.SqrtNear(conditions.ReynoldsSquare + noise, _reynoldsPpm + 2);
        reading.MassFlowU95MicrogramsPerSecond = Fixed.MulDiv(massFlow, _massFlowPpm, Fixed.Million);
        reading.ReynoldsU95Micro = Fixed.MulDiv(reading.ReynoldsMicro, _reynoldsPpm, Fixed.Million);
        if (reading.FrictionPico != Fixed.Unknown)
        {
            long pressure = Conditions.Square(Fixed.MulDiv(measurement.PressureU95Micropascals, Fixed.Million, reading.PressureMicropascals));
            _frictionPpm = Fixed.SqrtNear(conditions.FrictionSquare + (4 * noise) + pressure, _frictionPpm + 2);
            reading.FrictionU95Pico = Fixed.MulDiv(reading.FrictionPico, _frictionPpm, Fixed.Million);
        }
    }
}
