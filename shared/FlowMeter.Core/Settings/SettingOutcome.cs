namespace FlowMeter.Core.Settings;

/// <summary>What came of changing a setting.</summary>
internal enum SettingOutcome
{
    Done,
    OutOfRange,

    /// <summary>The laminar limit would lie above the turbulent one.</summary>
    LimitsCrossed,
    NotSaved,
}
