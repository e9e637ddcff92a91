namespace FlowMeter.Hydraulics;

/// <summary>Liquid water at one atmosphere, from 0 to 100 °C.</summary>
public static class Water
{
    // Least-squares polynomials in (t − 50)/50, fitted to IAPWS-95 and to the IAPWS 2008 viscosity (as ln of mPa s).
    private static readonly double[] DensityTerms =
        [988.0350387, -22.61532095, -8.198459934, 1.585609646, -0.6196643232, 0.2095144312, -0.08350796587, 0.07292739895, -0.03736051389];

    private static readonly double[] LogViscosityTerms =
    [
        -0.6041908311, -0.8393908783, 0.2275246753, -0.07088242402, 0.02830199936, -0.0118712981, 0.004973662422, -0.003112829711,
        0.001323548479,
    ];

    /// <summary>Water at a temperature in °C.</summary>
    public static Fluid At(double celsius) => new(Density(celsius), Viscosity(celsius), VapourPressure(celsius));

    /// <summary>Density in kg/m³, within 1 part in a million of IAPWS-95.</summary>
    public static double Density(double celsius) => Fit(DensityTerms, celsius);

    /// <summary>Dynamic viscosity in Pa s, within 10 parts in a million of IAPWS 2008.</summary>
    public static double Viscosity(double celsius) => Math.Exp(Fit(LogViscosityTerms, celsius)) / 1000;

    /// <summary>Vapour pressure in Pa, by Wagner and Pruss's saturation equation.</summary>
    public static double VapourPressure(double celsius)
    {
        const double CriticalKelvin = 647.096;
        const double CriticalPascals = 22.064e6;
        double reduced = (Liquid(celsius) + 273.15) / CriticalKelvin;
        double tau = 1 - reduced;
        double sum = (-7.85951783 * tau) + (1.84408259 * Math.Pow(tau, 1.5)) - (11.7866497 * Math.Pow(tau, 3))
            + (22.6807411 * Math.Pow(tau, 3.5)) - (15.9618719 * Math.Pow(tau, 4)) + (1.80122502 * Math.Pow(tau, 7.5));
        return CriticalPascals * Math.Exp(sum / reduced);
    }

    private static double Liquid(double celsius) => Require.Between(celsius, 0, 100, "temperature of liquid water, in °C,");

    private static double Fit(double[] terms, double celsius)
    {
        double x = (Liquid(celsius) - 50) / 50;
        double sum = 0;
        for (int power = terms.Length - 1; power >= 0; power--)
        {
            sum = (sum * x) + terms[power];
        }

        return sum;
    }
}
