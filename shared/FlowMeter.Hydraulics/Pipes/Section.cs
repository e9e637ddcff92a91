namespace FlowMeter.Hydraulics.Pipes;

/// <summary>The cross-section of a duct that runs full. Lengths are in metres.</summary>
public sealed record Section
{
    private Section(double area, double diameter, bool isRound) => (Area, Diameter, IsRound) = (area, diameter, isRound);

    /// <summary>The area of flow, m².</summary>
    public double Area { get; }

    /// <summary>The hydraulic diameter 4A/P, which for a round pipe is its bore.</summary>
    public double Diameter { get; }

    /// <summary>Whether this is a plain round pipe, the only shape for which f = 64/Re is exact.</summary>
    public bool IsRound { get; }

    /// <summary>A round pipe.</summary>
    public static Section Round(double bore) => new(Circle.Area(Require.Positive(bore, "bore")), bore, true);

    /// <summary>A rectangular duct.</summary>
    public static Section Rectangle(double width, double height) =>
        Of(Require.Positive(width, "width") * Require.Positive(height, "height"), 2 * (width + height));

    /// <summary>The gap between two plates that are so wide that their edges do not count.</summary>
    public static Section Slit(double gap, double width) => new(Require.Positive(gap, "gap") * Require.Positive(width, "width"), 2 * gap, false);

    /// <summary>The ring between a bore and a core inside it.</summary>
    public static Section Annulus(double bore, double core) => Require.Positive(core, "core") < bore
        ? Of(Circle.Area(bore) - Circle.Area(core), Math.PI * (bore + core))
        : throw new HydraulicsException("The core must be narrower than the bore around it.");

    /// <summary>Any shape, by its area and its wetted perimeter.</summary>
    public static Section Of(double area, double perimeter)
    {
        // No shape is shorter round than a circle; the margin lets a circle's rounded figures pass.
        double least = 2 * Math.Sqrt(Math.PI * Require.Positive(area, "area"));
        return Require.Positive(perimeter, "perimeter") >= 0.99 * least
            ? new(area, 4 * area / perimeter, false)
            : throw new HydraulicsException($"No shape of {area:G4} m² has a perimeter under {least:G4} m. Check the units.");
    }
}
