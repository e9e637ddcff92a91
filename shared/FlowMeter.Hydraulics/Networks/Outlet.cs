namespace FlowMeter.Hydraulics.Networks;

/// <summary>An open end. The jet carries its velocity head away into the air, and nothing flows back in.</summary>
/// <param name="name">Its name.</param>
/// <param name="elevation">Its height.</param>
public sealed class Outlet(string name, double elevation) : Node(name, elevation);
