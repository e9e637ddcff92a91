namespace FlowMeter.Core.Readings;

/// <summary>Whether a reading can be trusted as a point, and if not, why. The numbers are stored and must not change.</summary>
public enum Steadiness
{
    /// <summary>The balance gives no mass; the flags say why.</summary>
    NoMass = 0,

    /// <summary>The mass is not rising.</summary>
    NoFlow = 1,

    /// <summary>The flow has just changed, or the pan was touched.</summary>
    Changing = 2,

    /// <summary>The flow looks even, but the window is still too short for its noise.</summary>
    Settling = 3,

    /// <summary>The reading can be kept as a point.</summary>
    Steady = 4,
}
