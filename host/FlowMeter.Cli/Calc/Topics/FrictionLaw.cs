using FlowMeter.Hydraulics;

namespace FlowMeter.Cli.Calc.Topics;

/// <summary>A law that <c>calc friction</c> shows. Both functions take Re and k/d; f is null where the law gives none.</summary>
internal sealed record FrictionLaw(string Key, string Name, string Range, Func<double, double, double?> F, Func<double, double, bool> Holds)
{
    public static FrictionLaw Laminar { get; } = new(
        "laminar",
        "Hagen-Poiseuille",
        "laminar flow, Re below 2300",
        (re, _) => Friction.Laminar(re),
        (re, _) => re < Friction.CriticalReynolds);

    public static FrictionLaw Colebrook { get; } = new(
        "colebrook",
        "Colebrook",
        "turbulent flow, Re from 4000",
        (re, k) => Friction.Colebrook(re, k),
        (re, _) => re >= Friction.TurbulentReynolds);

    public static IReadOnlyList<FrictionLaw> All { get; } =
    [
        Laminar,
        Colebrook,
        new("blasius", "Blasius", "smooth pipes, Re 4000 to 1e5", (re, _) => Friction.Blasius(re), (re, k) => IsSmooth(re, k) && re <= 1e5),
        new("prandtl", "Prandtl", "smooth pipes, Re from 4000", (re, _) => Friction.Prandtl(re), IsSmooth),
        new(
            "nikuradse",
            "Nikuradse",
            "fully rough flow",
            (_, k) => k > 0 ? Friction.Nikuradse(k) : null,
            (re, k) => Friction.Region(re, k) == FlowRegion.FullyRough),
        new(
            "swamee-jain",
            "Swamee-Jain",
            "Re 5000 to 1e8, k/d up to 0.05",
            (re, k) => Friction.SwameeJain(re, k),
            (re, k) => re is >= 5000 and <= 1e8 && k <= Friction.MaxTestedRoughness),
    ];

    // A commercial pipe leaves the smooth line sooner than Nikuradse's sanded ones, which his regions describe.
    private static bool IsSmooth(double re, double k) =>
        re >= Friction.TurbulentReynolds && Friction.Colebrook(re, k) < 1.03 * Friction.Colebrook(re);
}
