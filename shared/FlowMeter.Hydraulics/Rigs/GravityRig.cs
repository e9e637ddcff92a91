namespace FlowMeter.Hydraulics.Rigs;

/// <summary>
/// A header tank that drains through one straight pipe to a free outlet: H = (1 + ζ + f·L/d)·u²/2g. Lengths are in metres.
/// A new one is the default rig; change it with <c>with</c>.
/// </summary>
public sealed record GravityRig
{
    /// <summary>The pipe's inner diameter.</summary>
    public double Bore { get; init; } = 0.005;

    /// <summary>The whole pipe, from inlet to outlet.</summary>
    public double PipeLength { get; init; } = 2;

    /// <summary>From the inlet to the first pressure tap.</summary>
    public double FirstTap { get; init; } = 0.8;

    /// <summary>Between the two pressure taps.</summary>
    public double TapSpacing { get; init; } = 1;

    /// <summary>The wall's equivalent sand roughness.</summary>
    public double Roughness { get; init; }

    /// <summary>The inlet's loss coefficient ζ.</summary>
    public double InletK { get; init; } = 0.5;

    /// <summary>What flows.</summary>
    public Fluid Fluid { get; init; } = Water.At(20);

    /// <summary>The steady flow at a Reynolds number, with <see cref="Friction.Continuous"/>'s f.</summary>
    public RigFlow AtReynolds(double reynolds) =>
        At(Fluid.VelocityAt(reynolds, Bore), reynolds == 0 ? 0 : Friction.Continuous(reynolds, Roughness / Bore));

    /// <summary>The steady flow under a tank height in metres. No height gives no flow, with an f of zero.</summary>
    public RigFlow AtHead(double tankHeight) =>
        AtReynolds(tankHeight <= 0 ? 0 : Roots.Solve(reynolds => AtReynolds(reynolds).TankHeight, tankHeight, "flow"));

    /// <summary>The flow at a velocity in m/s with any f, such as that of a pipe which is partly turbulent.</summary>
    public RigFlow At(double velocity, double f)
    {
        double velocityHead = Earth.VelocityHead(velocity);
        return new RigFlow(
            Fluid.Reynolds(velocity, Bore),
            velocity,
            Fluid.Density * velocity * Circle.Area(Bore),
            f,
            f * TapSpacing / Bore * velocityHead * Fluid.SpecificWeight,
            velocityHead,
            (1 + InletK + (f * PipeLength / Bore)) * velocityHead);
    }
}
