using MathNet.Numerics.Interpolation;

namespace FlowMeter.Hydraulics.Pipes;

/// <summary>A minor loss K·u²/2g in turbulent flow. At a change of bore, u is the velocity in the narrower pipe.</summary>
/// <param name="Name">Its name, in lower case with hyphens.</param>
/// <param name="K">Its loss coefficient.</param>
/// <param name="Place">Where in its pipe it sits.</param>
public sealed record Fitting(string Name, double K, FittingPlace Place = FittingPlace.Along)
{
    private const string Cone = "conical-expansion";

    /// <summary>The fittings that have one K.</summary>
    public static IReadOnlyList<Fitting> All { get; } =
    [
        new("bell-mouth-inlet", 0, FittingPlace.Start),
        new("sharp-inlet", 0.5, FittingPlace.Start),
        new("protruding-inlet", 1, FittingPlace.Start),
        new("outlet", 1, FittingPlace.End),
        new("bell-mouth-outlet", 0.2, FittingPlace.End),
        new("globe-valve", 10),
        new("angle-valve", 5),
        new("foot-valve", 1.5, FittingPlace.Start),
        new("gate-valve", 0.19),
        new("gate-valve-3/4", 1.15),
        new("gate-valve-1/2", 5.6),
        new("gate-valve-1/4", 24),
        new("return-bend", 2.2),
        new("tee-branch", 1.8),
        new("elbow-90", 0.9),
        new("elbow-45", 0.42),
    ];

    /// <summary>The names of the fittings whose K depends on the two bores that they join.</summary>
    public static IReadOnlyList<string> BoreChanges { get; } =
        ["sudden-contraction", "sudden-contraction-alt", "contraction-60", "sudden-expansion", Cone];

    /// <summary>Finds a fitting. Letter case is ignored, and a space serves for a hyphen.</summary>
    /// <param name="name">A name from <see cref="All"/> or <see cref="BoreChanges"/>.</param>
    /// <param name="boreRatio">For a change of bore, the narrow bore over the wide one.</param>
    /// <param name="coneAngle">For a conical expansion, the whole angle between its walls, in radians.</param>
    public static Fitting Named(string name, double? boreRatio = null, double? coneAngle = null)
    {
        string key = Spelling.Hyphenated(name);
        Fitting? plain = All.FirstOrDefault(fitting => fitting.Name == key);
        string? problem = (plain, BoreChanges.Contains(key), boreRatio) switch
        {
            (null, false, _) => $"There is no fitting '{name}'. {Spelling.Offer(key, [.. All.Select(known => known.Name), .. BoreChanges])}",
            (_, false, not null) => $"'{key}' does not change the bore. Leave the wide bore out.",
            (_, true, null) => $"'{key}' needs the wide bore as well as the narrow one.",
            (_, true, not (>= 0 and <= 1)) => $"'{key}' belongs to the narrower pipe, so the wide bore must not be less than the bore.",
            _ when key != Cone && coneAngle is not null => $"'{key}' has no angle. Leave it out.",
            _ when key == Cone && coneAngle is not (> 0 and <= Math.PI + 1e-9) => $"'{key}' needs an angle of up to 180 deg, such as 20deg.",
            _ => null,
        };
        return problem is not null ? throw new HydraulicsException(problem) : plain ?? BoreChange(key, boreRatio!.Value, coneAngle ?? Math.PI);
    }

    /// <summary>The length of pipe that loses as much, K·d/f, for a bore in metres and a Darcy factor.</summary>
    public double EquivalentLength(double bore, double f) => K * Require.Positive(bore, "bore") / Require.Positive(f, "friction factor");

    private static Fitting BoreChange(string name, double ratio, double angle)
    {
        Fitting Contraction(params double[] k) =>
            new(name, LinearSpline.InterpolateSorted([0, 0.2, 0.4, 0.6, 0.8, 1], k).Interpolate(ratio), FittingPlace.Start);

        // Gibson's rule: a cone loses 2.6·sin(θ/2) of Borda and Carnot's loss, and all of it from 45° on.
        return name switch
        {
            "sudden-contraction" => Contraction(0.5, 0.45, 0.38, 0.28, 0.14, 0),
            "sudden-contraction-alt" => Contraction(0.5, 0.49, 0.42, 0.32, 0.18, 0),
            "contraction-60" => Contraction(0.08, 0.08, 0.07, 0.06, 0.05, 0),
            _ => new(name, Math.Min(1, 2.6 * Math.Sin(angle / 2)) * Math.Pow(1 - (ratio * ratio), 2), FittingPlace.End),
        };
    }
}
