namespace FlowMeter.Core.Supervision;

/// <summary>What the supervisor sees of the measuring loop.</summary>
internal enum LoopHealth
{
    /// <summary>Nothing to do.</summary>
    Running,

    /// <summary>It has now run long enough for this start to count as a good one. Given once.</summary>
    JustProven,

    /// <summary>It has stopped, and the board must restart.</summary>
    Stalled,
}
