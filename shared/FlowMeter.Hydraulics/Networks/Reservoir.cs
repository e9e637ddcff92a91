namespace FlowMeter.Hydraulics.Networks;

/// <summary>A tank whose level stays the same, whatever it gives or takes.</summary>
/// <param name="name">Its name.</param>
/// <param name="level">The height of its surface.</param>
/// <param name="pressure">The gauge pressure above the surface of a closed tank.</param>
public sealed class Reservoir(string name, double level, double pressure = 0) : Node(name, level)
{
    /// <summary>The gauge pressure above its surface.</summary>
    public double Pressure { get; } = Require.Between(pressure, -Earth.AtmospherePascals, 1e10, "gauge pressure, in Pa,");
}
