namespace FlowMeter.Hydraulics.Networks;

/// <summary>What a solution says of a node.</summary>
/// <param name="Node">The node.</param>
/// <param name="Head">Total head, m. At an outlet the jet's velocity head is already spent.</param>
/// <param name="Pressure">Static gauge pressure in the fastest pipe that meets here, Pa; null without an elevation.</param>
/// <param name="Outflow">The volume flow that leaves the system here, m³/s; negative where it enters.</param>
public sealed record NodeState(Node Node, double Head, double? Pressure, double Outflow);
