namespace FlowMeter.Core.Measuring;

/// <summary>How a flow was measured, which sets the unit of <see cref="Measurement.Flow"/>.</summary>
public enum FlowKind
{
    /// <summary>The rate that a balance indicates, in µg/s. It is corrected for the air's buoyancy.</summary>
    Weighed,

    /// <summary>A true mass flow, in µg/s.</summary>
    Mass,

    /// <summary>A volume flow, in pL/s.</summary>
    Volume,

    /// <summary>A mean velocity, in pm/s.</summary>
    Velocity,
}
