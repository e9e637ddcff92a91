namespace FlowMeter.Hydraulics.Pipes;

/// <summary>A pipe material and the usual handbook roughness of a new pipe made of it. Real pipes differ by half or more.</summary>
/// <param name="Name">Its name, in lower case with hyphens.</param>
/// <param name="Roughness">Equivalent sand roughness, m.</param>
public sealed record Material(string Name, double Roughness)
{
    /// <summary>The known materials, from smooth to rough.</summary>
    public static IReadOnlyList<Material> All { get; } =
    [
        new("smooth", 0),
        new("glass", 1.5e-6),
        new("plastic", 1.5e-6),
        new("pvc", 1.5e-6),
        new("drawn-tubing", 1.5e-6),
        new("copper", 1.5e-6),
        new("brass", 1.5e-6),
        new("stainless-steel", 15e-6),
        new("commercial-steel", 45e-6),
        new("steel", 45e-6),
        new("wrought-iron", 45e-6),
        new("asphalted-cast-iron", 0.12e-3),
        new("galvanised-iron", 0.15e-3),
        new("cast-iron", 0.26e-3),
        new("smooth-concrete", 0.3e-3),
        new("wood-stave", 0.5e-3),
        new("concrete", 1e-3),
        new("rough-concrete", 3e-3),
        new("riveted-steel", 3e-3),
    ];

    /// <summary>Finds a material. Letter case is ignored, and a space serves for a hyphen.</summary>
    public static Material Named(string name)
    {
        string key = Spelling.Hyphenated(name).Replace("galvanized", "galvanised", StringComparison.Ordinal);
        return All.FirstOrDefault(material => material.Name == key)
            ?? throw new HydraulicsException($"There is no material '{name}'. {Spelling.Offer(key, [.. All.Select(known => known.Name)])}");
    }
}
