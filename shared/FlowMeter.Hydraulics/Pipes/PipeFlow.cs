namespace FlowMeter.Hydraulics.Pipes;

/// <summary>A steady flow in a <see cref="Conduit"/>.</summary>
/// <param name="Flow">Volume flow, m³/s.</param>
/// <param name="Velocity">Mean velocity, m/s.</param>
/// <param name="Reynolds">The Reynolds number, never negative.</param>
/// <param name="F">Darcy's friction factor; null at rest.</param>
/// <param name="Region">Where it lies on the friction chart.</param>
/// <param name="FrictionLoss">The head lost to the wall, m.</param>
/// <param name="HeadLoss">The head lost to the wall and the fittings, m.</param>
/// <param name="WallShear">Shear stress at the wall, Pa.</param>
/// <param name="PowerLost">Δp·Q, W.</param>
public readonly record struct PipeFlow(
    double Flow,
    double Velocity,
    double Reynolds,
    double? F,
    FlowRegion Region,
    double FrictionLoss,
    double HeadLoss,
    double WallShear,
    double PowerLost);
