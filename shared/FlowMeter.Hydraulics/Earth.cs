namespace FlowMeter.Hydraulics;

/// <summary>The standard surroundings that every calculation assumes.</summary>
public static class Earth
{
    /// <summary>Standard gravity, m/s².</summary>
    public const double Gravity = 9.80665;

    /// <summary>The standard atmosphere, Pa.</summary>
    public const double AtmospherePascals = 101_325;

    /// <summary>The velocity head u²/2g in metres, for a velocity in m/s.</summary>
    public static double VelocityHead(double velocity) => velocity * velocity / (2 * Gravity);
}
