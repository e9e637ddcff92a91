namespace FlowMeter.Hydraulics.Networks;

/// <summary>A point whose head is to be found.</summary>
/// <param name="name">Its name.</param>
/// <param name="elevation">Its height, if known.</param>
/// <param name="demand">The volume flow that is drawn off here; negative for one that is fed in.</param>
public sealed class Junction(string name, double? elevation, double demand = 0) : Node(name, elevation)
{
    /// <summary>The volume flow that is drawn off here.</summary>
    public double Demand { get; } = Require.Between(demand, -1e6, 1e6, "demand, in m³/s,");
}
