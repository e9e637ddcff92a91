using FlowMeter.Core.Numerics;

namespace FlowMeter.Core.Physics;

/// <summary>
/// Liquid water at 101,325 Pa, as least-squares polynomials in x = (T − 50 °C)/50 K through IAPWS-95 and the IAPWS 2008
/// viscosity. Outside 0 to 100 °C every value is unknown.
/// </summary>
public static class WaterProperties
{
    private const long HalfRangeMillikelvins = 50_000;

    private static readonly int[] DensityTerms = { 75_528, -152_477, 205_994, -580_291, 1_586_907, -8_205_549, -22_615_432, 988_035_234 };

    /// <summary>10¹⁵/μ with μ in nPa·s. The reciprocal is nearly straight, so few terms fit it.</summary>
    private static readonly int[] FluidityTerms = { 1_425_829, 215_870, -4_838_381, -39_446_806, 228_408_326, 1_535_887_645, 1_829_765_916 };

    /// <summary>The density, within 2 ppm.</summary>
    public static long DensityMilligramsPerCubicMetre(long temperatureMillicelsius) => Evaluate(DensityTerms, temperatureMillicelsius);

    /// <summary>The dynamic viscosity, within 20 ppm.</summary>
    public static long ViscosityNanopascalSeconds(long temperatureMillicelsius) =>
        Fixed.MulDiv(Fixed.Billion, Fixed.Million, Evaluate(FluidityTerms, temperatureMillicelsius));

    /// <summary>By what share the viscosity falls for each kelvin, within 2 % of itself.</summary>
    public static long ViscosityPpmPerKelvin(long temperatureMillicelsius) => SharePerKelvin(FluidityTerms, temperatureMillicelsius);

    /// <summary>By what share the density changes for each kelvin, within 10 ppm.</summary>
    public static long DensityPpmPerKelvin(long temperatureMillicelsius) => SharePerKelvin(DensityTerms, temperatureMillicelsius);

    private static long SharePerKelvin(int[] terms, long temperatureMillicelsius)
    {
        if (!IsLiquid(temperatureMillicelsius))
        {
            return Fixed.Unknown;
        }

        long middle = Fixed.Clamp(temperatureMillicelsius, 250, 99_750);
        long below = Evaluate(terms, middle - 250);
        long above = Evaluate(terms, middle + 250);
        return Fixed.Abs(above - below) * 4 * Fixed.Million / (above + below);
    }

    private static bool IsLiquid(long temperatureMillicelsius) =>
        temperatureMillicelsius >= 0 && temperatureMillicelsius <= 2 * HalfRangeMillikelvins;

    private static long Evaluate(int[] terms, long temperatureMillicelsius)
    {
        if (!IsLiquid(temperatureMillicelsius))
        {
            return Fixed.Unknown;
        }

        long offset = temperatureMillicelsius - HalfRangeMillikelvins;
        long sum = 0;
        for (int i = 0; i < terms.Length; i++)
        {
            sum = (sum * offset / HalfRangeMillikelvins) + terms[i];
        }

        return sum;
    }
}
