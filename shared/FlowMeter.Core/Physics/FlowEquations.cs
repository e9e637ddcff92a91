using FlowMeter.Core.Numerics;

namespace FlowMeter.Core.Physics;

/// <summary>
/// The equations from flow to Re and f. Their units keep six digits at the bottom of the meter's range and fit at the top.
/// An unknown argument gives an unknown result.
/// </summary>
public static class FlowEquations
{
    /// <summary>Standard gravity, in 10⁻⁵ m/s².</summary>
    public const long GravityE5 = 980_665;

    private const long QuarterPiPpb = 785_398_163;
    private const long WidestNanometres = 3 * Fixed.Billion;

    /// <summary>A = πd²/4.</summary>
    public static long AreaSquareNanometres(long boreNanometres) =>
        boreNanometres > 0 && boreNanometres < WidestNanometres ? Fixed.MulDiv(boreNanometres * boreNanometres, QuarterPiPpb, Fixed.Billion) : Fixed.Unknown;

    /// <summary>Q = ṁ/ρ.</summary>
    public static long VolumeFlowPicolitresPerSecond(long microgramsPerSecond, long densityMilligramsPerCubicMetre) =>
        Fixed.DivPico(microgramsPerSecond, densityMilligramsPerCubicMetre);

    /// <summary>ṁ = ρQ.</summary>
    public static long MassFlowMicrogramsPerSecond(long picolitresPerSecond, long densityMilligramsPerCubicMetre) =>
        Fixed.MulDiv(picolitresPerSecond, densityMilligramsPerCubicMetre, Fixed.Trillion);

    /// <summary>u = Q/A.</summary>
    public static long VelocityPicometresPerSecond(long picolitresPerSecond, long areaSquareNanometres) =>
        Fixed.DivPico(picolitresPerSecond, areaSquareNanometres / 1000);

    /// <summary>Q = uA.</summary>
    public static long SweptPicolitresPerSecond(long picometresPerSecond, long areaSquareNanometres) =>
        Fixed.MulDiv(picometresPerSecond, areaSquareNanometres, 1000 * Fixed.Trillion);

    /// <summary>Re = ud/ν.</summary>
    public static long ReynoldsMicro(long picometresPerSecond, long boreNanometres, long kinematicViscosityFemto) =>
        Fixed.MulDiv(picometresPerSecond, boreNanometres, kinematicViscosityFemto);

    /// <summary>Δp = ρgh.</summary>
    public static long PressureMicropascals(long headNanometres, long densityMilligramsPerCubicMetre) =>
        Fixed.MulDiv(headNanometres, Fixed.MulDiv(densityMilligramsPerCubicMetre, GravityE5, 100_000), Fixed.Billion);

    /// <summary>Darcy's f = 2Δp·d/(Lρu²).</summary>
    public static long FrictionPico(long micropascals, Pipe pipe, long picometresPerSecond, long densityMilligramsPerCubicMetre)
    {
        long bore = pipe.BoreNanometres;
        long drivingNanopascals = bore > 0 && bore < WidestNanometres ? Fixed.MulDiv(micropascals, 2000 * bore, pipe.LengthNanometres) : Fixed.Unknown;
        long fluxNano = Fixed.MulDiv(densityMilligramsPerCubicMetre, picometresPerSecond, Fixed.Billion);
        return Fixed.DivPico(Fixed.DivPico(drivingNanopascals, fluxNano), picometresPerSecond);
    }
}
