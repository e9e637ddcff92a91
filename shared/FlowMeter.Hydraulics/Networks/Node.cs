namespace FlowMeter.Hydraulics.Networks;

/// <summary>A place where pipes and pumps end: a <see cref="Reservoir"/>, a <see cref="Junction"/> or an <see cref="Outlet"/>.</summary>
public abstract class Node : Part
{
    private protected Node(string name, double? elevation)
        : base(name) => Elevation = elevation is { } known ? Require.Between(known, -1e6, 1e6, "height, in metres,") : null;

    /// <summary>Its height above the datum; for a reservoir, that of the surface. Without one, its pressure is unknown.</summary>
    public double? Elevation { get; }
}
