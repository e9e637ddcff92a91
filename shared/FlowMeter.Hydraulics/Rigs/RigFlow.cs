namespace FlowMeter.Hydraulics.Rigs;

/// <summary>A steady flow through a <see cref="GravityRig"/>.</summary>
/// <param name="Reynolds">The Reynolds number.</param>
/// <param name="Velocity">Mean velocity, m/s.</param>
/// <param name="MassFlow">True mass flow, kg/s.</param>
/// <param name="F">Darcy's friction factor.</param>
/// <param name="PressureDrop">Between the taps, Pa.</param>
/// <param name="LosslessHeight">The tank height if nothing were lost, u²/2g, m.</param>
/// <param name="TankHeight">The tank height that keeps this flow up, m.</param>
public readonly record struct RigFlow(
    double Reynolds, double Velocity, double MassFlow, double F, double PressureDrop, double LosslessHeight, double TankHeight);
