namespace FlowMeter.Core.Sensors;

/// <summary>Whether a sensor's samples can be used.</summary>
public enum ChannelState
{
    /// <summary>No samples come.</summary>
    Silent,

    /// <summary>Samples come, but they are what a stuck line, an open input or a chip without power gives.</summary>
    Stuck,

    /// <summary>The signal is beyond the converter's range.</summary>
    OutOfRange,

    /// <summary>Good samples come.</summary>
    Working,
}
