namespace FlowMeter.Hydraulics;

/// <summary>Friction laws of a round pipe. Every f is Darcy's; Fanning's is a quarter of it. Relative roughness is k/d.</summary>
public static class Friction
{
    /// <summary>The Reynolds number below which flow counts as laminar.</summary>
    public const double CriticalReynolds = 2300;

    /// <summary>The Reynolds number from which flow counts as turbulent.</summary>
    public const double TurbulentReynolds = 4000;

    /// <summary>The largest k/d that is accepted: such a roughness reaches the pipe's axis.</summary>
    public const double MaxRelativeRoughness = 0.5;

    /// <summary>The largest k/d for which Colebrook's equation rests on measurements.</summary>
    public const double MaxTestedRoughness = 0.05;

    private const double HalfLn10 = 1.151292546497022842;

    /// <summary>Hagen–Poiseuille: f = 64/Re. Laminar flow.</summary>
    public static double Laminar(double reynolds) => 64 / Checked(reynolds);

    /// <summary>Blasius: f = 0.3164/Re^¼. Smooth pipes, Re 4000 to 1e5.</summary>
    public static double Blasius(double reynolds) => 0.3164 / Math.Pow(Checked(reynolds), 0.25);

    /// <summary>Prandtl: 1/√f = 2 log₁₀(Re√f) − 0.8. Smooth pipes, turbulent flow.</summary>
    public static double Prandtl(double reynolds) => SolveLogLaw(Checked(reynolds) / Math.Pow(10, 0.4), 0);

    /// <summary>Nikuradse and von Kármán: 1/√f = 2 log₁₀(3.7 d/k). Fully rough flow.</summary>
    public static double Nikuradse(double relativeRoughness) =>
        Math.Pow(2 * Math.Log10(3.7 / Require.Positive(CheckedRoughness(relativeRoughness), "relative roughness")), -2);

    /// <summary>Swamee–Jain: f = 0.25/log₁₀²(k/3.7d + 5.74/Re^0.9). Approximates Colebrook for Re 5000 to 1e8, k/d up to 0.05.</summary>
    public static double SwameeJain(double reynolds, double relativeRoughness) =>
        0.25 / Math.Pow(Math.Log10((CheckedRoughness(relativeRoughness) / 3.7) + (5.74 / Math.Pow(Checked(reynolds), 0.9))), 2);

    /// <summary>Colebrook: 1/√f = −2 log₁₀(k/3.7d + 2.51/(Re√f)), solved to the last digits of a double. Turbulent flow.</summary>
    public static double Colebrook(double reynolds, double relativeRoughness = 0) =>
        SolveLogLaw(Checked(reynolds) * (1 / 2.51), CheckedRoughness(relativeRoughness) * (1 / 3.7));

    /// <summary>Colebrook's f where Re√f is known, as it is from a head loss. It needs no iteration.</summary>
    public static double ColebrookFromReRootF(double reRootF, double relativeRoughness) =>
        Math.Pow(2 * Math.Log10((CheckedRoughness(relativeRoughness) / 3.7) + (2.51 / Require.Positive(reRootF, "Re√f"))), -2);

    /// <summary>The k/d for which Colebrook's equation gives a measured f; null where f lies below the smooth-pipe line.</summary>
    public static double? RelativeRoughnessFrom(double reynolds, double f)
    {
        double root = Math.Sqrt(Require.Positive(f, "friction factor"));
        return f < Colebrook(reynolds) ? null : Math.Max(0, 3.7 * (Math.Pow(10, -0.5 / root) - (2.51 / (reynolds * root))));
    }

    /// <summary>
    /// f at any Re: 64/Re up to 2300, Colebrook from 4000, and between them a blend without a step or a kink, so that a head loss
    /// gives exactly one flow. A real pipe in that range may follow either law.
    /// </summary>
    public static double Continuous(double reynolds, double relativeRoughness = 0) => ContinuousWithSlope(reynolds, relativeRoughness).F;

    /// <summary>Nikuradse's region. The roughness Reynolds number Re·(k/d)·√(f/8) divides the turbulent ones at 5 and 70.</summary>
    public static FlowRegion Region(double reynolds, double relativeRoughness) => reynolds switch
    {
        0 => FlowRegion.None,
        > 0 and < CriticalReynolds => FlowRegion.Laminar,
        > 0 and < TurbulentReynolds => FlowRegion.Transition,
        _ => (reynolds * relativeRoughness * Math.Sqrt(Colebrook(reynolds, relativeRoughness) / 8)) switch
        {
            < 5 => FlowRegion.Smooth,
            < 70 => FlowRegion.PartlyRough,
            _ => FlowRegion.FullyRough,
        },
    };

    /// <summary>The length, in bores, after which the profile is developed: 0.05·Re, or 50 once the flow is surely turbulent.</summary>
    public static double EntryLengthInBores(double reynolds) => reynolds < TurbulentReynolds ? 0.05 * reynolds : 50;

    /// <summary>The continuous f, and its slope Re·df/dRe.</summary>
    internal static (double F, double Slope) ContinuousWithSlope(double reynolds, double relativeRoughness)
    {
        double laminar = Laminar(reynolds);
        if (reynolds <= CriticalReynolds)
        {
            return (laminar, -laminar);
        }

        double turbulent = Colebrook(reynolds, relativeRoughness);
        double viscousShare = 2.51 / HalfLn10 / ((reynolds * relativeRoughness / 3.7) + (2.51 / Math.Sqrt(turbulent)));
        double turbulentSlope = -2 * turbulent * viscousShare / (1 + viscousShare);
        if (reynolds >= TurbulentReynolds)
        {
            return (turbulent, turbulentSlope);
        }

        const double Width = TurbulentReynolds - CriticalReynolds;
        double x = (reynolds - CriticalReynolds) / Width;
        double share = x * x * (3 - (2 * x));
        double shareSlope = 6 * x * (1 - x) * reynolds / Width;
        return (
            laminar + (share * (turbulent - laminar)),
            -laminar + (share * (turbulentSlope + laminar)) + (shareSlope * (turbulent - laminar)));
    }

    // Solves 1/√f = −2 log₁₀(rough + 1/(smooth·√f)). With w = ln10/(2√f) and a = smooth·ln10/2 that is w + ln(a·rough + w) = ln a.
    // Each step is of fourth order (Clamond, 2009), so two are enough for any turbulent flow.
    private static double SolveLogLaw(double smooth, double rough)
    {
        double a = smooth * HalfLn10;
        double logA = Math.Log(a);
        double w = a > 5 ? logA - 0.2 : a / (1 + a);
        double error;
        do
        {
            double s = (a * rough) + w;
            error = (Math.Log(s) + w - logA) / (1 + s);
            w -= (1 + s + (0.5 * error)) * error * s / (1 + s + (error * (1 + (error * (1.0 / 3)))));
        }
        while (Math.Abs(error) > 1e-4);

        return HalfLn10 * HalfLn10 / (w * w);
    }

    private static double Checked(double reynolds) => Require.Positive(reynolds, "Reynolds number");

    private static double CheckedRoughness(double value) => Require.Between(value, 0, MaxRelativeRoughness, "relative roughness k/d");
}
