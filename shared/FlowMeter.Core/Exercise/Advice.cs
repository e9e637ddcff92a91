namespace FlowMeter.Core.Exercise;

/// <summary>What to do to reach the target Re.</summary>
internal enum Advice
{
    /// <summary>No target is set.</summary>
    NoTarget,

    /// <summary>Without the bore or the balance there is no Re to compare.</summary>
    NoReynolds,

    /// <summary>Nothing flows.</summary>
    OpenValve,

    /// <summary>The flow is not steady yet.</summary>
    Wait,

    /// <summary>The flow is too small.</summary>
    Raise,

    /// <summary>The flow is too large.</summary>
    Lower,

    /// <summary>Re is within 1 % of the target.</summary>
    OnTarget,
}
