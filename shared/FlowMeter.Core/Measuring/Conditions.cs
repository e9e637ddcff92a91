using FlowMeter.Core.Numerics;
using FlowMeter.Core.Physics;
using FlowMeter.Core.Readings;

namespace FlowMeter.Core.Measuring;

/// <summary>
/// What follows from the pipe, the liquid and the tolerances, whatever the flow. The meter works it out only when one of
/// them changes.
/// </summary>
internal sealed class Conditions
{
    /// <summary>A relative uncertainty is cut off at 20,000 %, so that the weighted squares fit.</summary>
    private const long LargestSharePpm = 200 * Fixed.Million;

    /// <summary>The bore, if it is positive.</summary>
    internal long BoreNanometres;

    internal long AreaSquareNanometres;
    internal long DensityMilligramsPerCubicMetre;
    internal long KinematicViscosityFemto;
    internal long BuoyancyPpb;
    internal long TemperatureMillicelsius;

    /// <summary>Whether the sizes and the density that f needs are there.</summary>
    internal bool AllowFriction;

    internal Causes Flags;

    // Relative uncertainties in ppm add in squares, each times the power to which its quantity enters. These sums lack only the
    // flow's scatter and the part of Δp's uncertainty that does not grow with it.
    internal long MassFlowSquare;
    internal long ReynoldsSquare;
    internal long FrictionSquare;

    internal static long Square(long sharePpm) =>
        sharePpm < 0 || sharePpm > LargestSharePpm ? LargestSharePpm * LargestSharePpm : sharePpm * sharePpm;

    internal static bool IsOutside(long value, long low, long high) => (value < low || value > high) && value != Fixed.Unknown;

    /// <summary>Takes the measurement's kind of flow, its temperature and its tolerances, and brings the liquid to that temperature.</summary>
    internal void Derive(Measurement measurement, Pipe pipe, Liquid liquid)
    {
        liquid.SetTemperature(measurement.TemperatureMillicelsius, measurement.TemperatureToleranceMillikelvins);
        long bore = pipe.BoreNanometres;
        BoreNanometres = bore > 0 ? bore : Fixed.Unknown;
        AreaSquareNanometres = FlowEquations.AreaSquareNanometres(bore);
        DensityMilligramsPerCubicMetre = liquid.DensityMilligramsPerCubicMetre;
        KinematicViscosityFemto = liquid.KinematicViscosityFemto;
        BuoyancyPpb = liquid.BuoyancyPpb;
        TemperatureMillicelsius = liquid.NeedsTemperature ? liquid.TemperatureMillicelsius : measurement.TemperatureMillicelsius;
        AllowFriction = DensityMilligramsPerCubicMetre > 0 && bore > 0 && pipe.LengthNanometres > 0;

        bool outside = IsOutside(bore, Fixed.Million, 100 * Fixed.Million)
            || IsOutside(pipe.LengthNanometres, 50 * Fixed.Million, 10 * Fixed.Billion)
            || (liquid.NeedsTemperature && IsOutside(liquid.TemperatureMillicelsius, 1_000, 95_000));
        Flags = (outside ? Causes.OutOfRange : Causes.None)
            | (bore == Fixed.Unknown ? Causes.NoBore : Causes.None)
            | (liquid.TemperatureIsAssumed && liquid.NeedsTemperature ? Causes.TemperatureAssumed : Causes.None);
        AddUpTolerances(measurement, pipe, liquid);
    }

    private void AddUpTolerances(Measurement measurement, Pipe pipe, Liquid liquid)
    {
        bool byVelocity = measurement.FlowKind == FlowKind.Velocity;
        bool byMass = measurement.FlowKind is FlowKind.Weighed or FlowKind.Mass;
        long flow = Square(measurement.FlowTolerancePpm);
        long bore = Square(pipe.BoreTolerancePpm);
        long density = Square(liquid.DensityU95Ppm);
        long length = Square(Fixed.MulDiv(pipe.LengthToleranceNanometres, Fixed.Million, pipe.LengthNanometres));
        MassFlowSquare = flow + (byMass ? 0 : density) + (byVelocity ? 4 * bore : 0);
        ReynoldsSquare = flow + bore + Square(liquid.ViscosityU95Ppm);
        FrictionSquare = (4 * flow) + ((byVelocity ? 1 : 25) * bore) + Square(measurement.PressureTolerancePpm) + length + density;
    }
}
