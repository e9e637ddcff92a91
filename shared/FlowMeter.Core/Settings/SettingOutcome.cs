namespace FlowMeter.Core.Settings;

/// <summary>What came of changing a setting.</summary>
internal enum SettingOutcome
{
    Done,
    OutOfRange,
    NotSaved,
}
