namespace FlowMeter.Hydraulics.Bodies;

/// <summary>A body in a uniform stream.</summary>
public static class Body
{
    /// <summary>Drag or lift in newtons, C·ρU²A/2, from its coefficient, a density, a velocity and the area that C refers to, in SI.</summary>
    public static double Force(double coefficient, double density, double velocity, double area) =>
        coefficient * Require.Positive(density, "density") * velocity * velocity * Require.Positive(area, "area") / 2;

    /// <summary>The flow behind a long cylinder across the stream, in words, by Re on its diameter.</summary>
    public static string CylinderPattern(double reynolds) => Require.NotNegative(reynolds, "Reynolds number") switch
    {
        < 0.5 => "no separation",
        < 2 => "separation about to begin",
        <= 70 => "attached eddies",
        _ => "vortex street",
    };
}
