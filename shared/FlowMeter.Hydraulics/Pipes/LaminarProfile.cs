namespace FlowMeter.Hydraulics.Pipes;

/// <summary>Developed laminar flow in a round pipe or between two wide plates at rest. All values are SI.</summary>
/// <param name="Span">The bore, or the gap between the plates.</param>
/// <param name="BetweenPlates">Whether the walls are plates.</param>
/// <param name="MeanVelocity">The mean velocity.</param>
/// <param name="Fluid">What flows.</param>
public sealed record LaminarProfile(double Span, bool BetweenPlates, double MeanVelocity, Fluid Fluid)
{
    /// <summary>The velocity in the middle: twice the mean in a pipe, 1.5 times between plates.</summary>
    public double PeakVelocity => (BetweenPlates ? 1.5 : 2) * MeanVelocity;

    /// <summary>The pressure lost in each metre: 32μu/d² in a pipe, 12μu/b² between plates.</summary>
    public double PressureGradient => (BetweenPlates ? 12 : 32) * Fluid.Viscosity * MeanVelocity / (Span * Span);

    /// <summary>Re on the hydraulic diameter, which between plates is twice the gap.</summary>
    public double Reynolds => Fluid.Reynolds(MeanVelocity, BetweenPlates ? 2 * Span : Span);

    /// <summary>The velocity at a distance from the middle.</summary>
    public double VelocityAt(double offset) => PeakVelocity * (1 - Math.Pow(Share(offset), 2));

    /// <summary>The size of the shear stress at a distance from the middle. It rises linearly to the wall.</summary>
    public double ShearAt(double offset) => 4 * Fluid.Viscosity * PeakVelocity / Span * Share(offset);

    private double Share(double offset) =>
        Math.Abs(Require.Between(offset, -Span / 2, Span / 2, "distance from the middle, in metres,")) / (Span / 2);
}
