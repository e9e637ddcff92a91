namespace FlowMeter.Hydraulics;

/// <summary>Nikuradse's five regions of the friction chart, and rest.</summary>
public enum FlowRegion
{
    /// <summary>Nothing flows.</summary>
    None,

    /// <summary>Re below 2300.</summary>
    Laminar,

    /// <summary>Re from 2300 to 4000, where a pipe may follow either law.</summary>
    Transition,

    /// <summary>Turbulent, with the roughness buried in the viscous layer.</summary>
    Smooth,

    /// <summary>Turbulent; f depends on both Re and roughness.</summary>
    PartlyRough,

    /// <summary>Turbulent; f depends on roughness alone.</summary>
    FullyRough,
}
