using FlowMeter.Core.Numerics;
using FlowMeter.Core.Physics;
using FlowMeter.Core.Readings;

namespace FlowMeter.Core.Measuring;

/// <summary>Works out flow, Re and f with their uncertainties from a measurement, for the meter and for data sheets alike.</summary>
public static class ReadingCalculator
{
    /// <summary>Below this f keeps too few digits. It is 500,000 times smaller than any pipe's.</summary>
    private const long SmallestFrictionPico = 10_000;

    private const long LargestFrictionPico = Fixed.Million * Fixed.Trillion;

    /// <summary>A relative uncertainty is cut off at 20,000 %, so that the weighted squares fit.</summary>
    private const long LargestSharePpm = 200 * Fixed.Million;

    /// <summary>With no flow, a smaller Δp is not worth a hint; with a larger one even a poor zero is.</summary>
    private const long LeastZeroErrorMicropascals = 3 * Fixed.Million;

    private const long MostZeroErrorMicropascals = 15 * Fixed.Million;

    /// <summary>The result for one row of a data sheet.</summary>
    public static Reading Calculate(Measurement measurement, Pipe pipe, Liquid liquid)
    {
        var reading = new Reading { Steadiness = Steadiness.Steady };
        Fill(reading, measurement, pipe, liquid);
        RegimeJudge.Judge(reading, pipe);
        return reading;
    }

    /// <summary>Sets all that follows from the measurement, except the regime, and adds to the flags.</summary>
    internal static void Fill(Reading reading, Measurement measurement, Pipe pipe, Liquid liquid)
    {
        liquid.SetTemperature(measurement.TemperatureMillicelsius, measurement.TemperatureToleranceMillikelvins);
        long density = liquid.DensityMilligramsPerCubicMetre;
        long pressure = measurement.PressureMicropascals;
        if (pressure == Fixed.Unknown)
        {
            pressure = FlowEquations.PressureMicropascals(measurement.HeadLossNanometres, density);
        }

        reading.PressureMicropascals = pressure;
        reading.TemperatureMillicelsius = liquid.NeedsTemperature ? liquid.TemperatureMillicelsius : measurement.TemperatureMillicelsius;
        long velocity = FillFlow(reading, measurement, pipe, liquid);
        reading.ReynoldsMicro = FlowEquations.ReynoldsMicro(velocity, pipe.BoreNanometres > 0 ? pipe.BoreNanometres : Fixed.Unknown, liquid.KinematicViscosityFemto);

        Causes flags = reading.Flags | Shortcomings(reading, measurement, pipe, liquid);
        long friction = Fixed.Unknown;
        if (velocity > 0 && pressure != Fixed.Unknown && density > 0 && pipe.BoreNanometres > 0 && pipe.LengthNanometres > 0)
        {
            friction = FlowEquations.FrictionPico(pressure, pipe, velocity, density);
            if (friction < SmallestFrictionPico || friction > LargestFrictionPico)
            {
                friction = Fixed.Unknown;
                flags |= pressure > 0 ? Causes.OutOfRange : Causes.None;
                flags |= reading.Steady ? Causes.FrictionImplausible : Causes.None;
            }
        }

        reading.FrictionPico = friction;
        reading.Flags = flags;
        FillUncertainties(reading, measurement, pipe, liquid);
    }

    /// <summary>Sets the three forms of the flow, and returns the velocity in pm/s.</summary>
    private static long FillFlow(Reading reading, Measurement measurement, Pipe pipe, Liquid liquid)
    {
        long flow = measurement.Flow < 0 ? Fixed.Unknown : measurement.Flow;
        long density = liquid.DensityMilligramsPerCubicMetre;
        long area = FlowEquations.AreaSquareNanometres(pipe.BoreNanometres);
        FlowKind kind = measurement.FlowKind;
        long massFlow;
        long volumeFlow;
        if (kind == FlowKind.Weighed || kind == FlowKind.Mass)
        {
            massFlow = kind == FlowKind.Weighed ? Fixed.MulDiv(flow, liquid.BuoyancyPpb, Fixed.Billion) : flow;
            volumeFlow = FlowEquations.VolumeFlowPicolitresPerSecond(massFlow, density);
        }
        else
        {
            volumeFlow = kind == FlowKind.Volume ? flow : FlowEquations.SweptPicolitresPerSecond(flow, area);
            massFlow = FlowEquations.MassFlowMicrogramsPerSecond(volumeFlow, density);
        }

        long velocity = kind == FlowKind.Velocity ? flow : FlowEquations.VelocityPicometresPerSecond(volumeFlow, area);
        reading.MassFlowMicrogramsPerSecond = massFlow;
        reading.VolumeFlowNanolitresPerMinute = Fixed.MulDiv(volumeFlow, 60, 1000);
        reading.VelocityNanometresPerSecond = velocity == Fixed.Unknown ? Fixed.Unknown : ((velocity / 500) + 1) / 2;
        return velocity;
    }

    private static Causes Shortcomings(Reading reading, Measurement measurement, Pipe pipe, Liquid liquid)
    {
        Causes flags = Causes.None;
        long bore = pipe.BoreNanometres;
        long length = pipe.LengthNanometres;
        long flow = measurement.Flow;
        long pressure = Fixed.Abs(reading.PressureMicropascals);
        if (bore == Fixed.Unknown)
        {
            flags |= Causes.NoBore;
        }

        if (length == Fixed.Unknown && pressure != Fixed.Unknown)
        {
            flags |= Causes.NoLength;
        }

        if (liquid.TemperatureIsAssumed && liquid.NeedsTemperature)
        {
            flags |= Causes.TemperatureAssumed;
        }

        if (flow == 0 && pressure > Fixed.Clamp(measurement.PressureU95Micropascals, LeastZeroErrorMicropascals, MostZeroErrorMicropascals))
        {
            flags |= Causes.ZeroOff;
        }

        // The flow's limits leave room for rounding and for buoyancy.
        bool outside = IsOutside(bore, Fixed.Million, 100 * Fixed.Million)
            || IsOutside(length, 50 * Fixed.Million, 10 * Fixed.Billion)
            || pressure > 10 * Fixed.Trillion
            || (liquid.NeedsTemperature && IsOutside(liquid.TemperatureMillicelsius, 1_000, 95_000))
            || (flow != 0 && IsOutside(reading.MassFlowMicrogramsPerSecond, 99_800, 20_040 * Fixed.Million))
            || IsOutside(flow, 0, long.MaxValue)
            || (flow > 0 && bore != Fixed.Unknown && reading.ReynoldsMicro <= 0);
        return outside ? flags | Causes.OutOfRange : flags;
    }

    private static bool IsOutside(long value, long low, long high) => value != Fixed.Unknown && (value < low || value > high);

    /// <summary>Relative uncertainties add in squares, each times the power to which its quantity enters.</summary>
    private static void FillUncertainties(Reading reading, Measurement measurement, Pipe pipe, Liquid liquid)
    {
        long massFlow = reading.MassFlowMicrogramsPerSecond;
        long scatter = measurement.FlowScatter;
        bool byVelocity = measurement.FlowKind == FlowKind.Velocity;
        bool byMass = !byVelocity && measurement.FlowKind != FlowKind.Volume;
        if (measurement.Flow <= 0)
        {
            reading.MassFlowScatterMicrogramsPerSecond = massFlow == 0 && byMass ? scatter : Fixed.Unknown;
            reading.MassFlowU95MicrogramsPerSecond = reading.MassFlowScatterMicrogramsPerSecond;
            reading.ReynoldsU95Micro = Fixed.Unknown;
            reading.FrictionU95Pico = Fixed.Unknown;
            return;
        }

        long flow = Square(measurement.FlowTolerancePpm) + (scatter > 0 ? Square(Fixed.MulDiv(scatter, Fixed.Million, measurement.Flow)) : 0);
        long bore = Square(pipe.BoreTolerancePpm);
        long density = Square(liquid.DensityU95Ppm);
        reading.MassFlowScatterMicrogramsPerSecond = byMass ? scatter : Fixed.MulDiv(scatter, massFlow, measurement.Flow);
        reading.MassFlowU95MicrogramsPerSecond = HalfWidth(massFlow, flow + (byMass ? 0 : density) + (byVelocity ? 4 * bore : 0));
        reading.ReynoldsU95Micro = HalfWidth(reading.ReynoldsMicro, flow + bore + Square(liquid.ViscosityU95Ppm));
        if (reading.FrictionPico == Fixed.Unknown)
        {
            reading.FrictionU95Pico = Fixed.Unknown;
            return;
        }

        long pressure = Square(measurement.PressureTolerancePpm)
            + Square(Fixed.MulDiv(measurement.PressureU95Micropascals, Fixed.Million, reading.PressureMicropascals));
        long length = Square(Fixed.MulDiv(pipe.LengthToleranceNanometres, Fixed.Million, pipe.LengthNanometres));
        reading.FrictionU95Pico = HalfWidth(reading.FrictionPico, (4 * flow) + ((byVelocity ? 1 : 25) * bore) + pressure + length + density);
    }

    private static long Square(long sharePpm) =>
        sharePpm < 0 || sharePpm > LargestSharePpm ? LargestSharePpm * LargestSharePpm : sharePpm * sharePpm;

    private static long HalfWidth(long value, long squaredPpm) => Fixed.MulDiv(value, Fixed.Sqrt(squaredPpm), Fixed.Million);
}
