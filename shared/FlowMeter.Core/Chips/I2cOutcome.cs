namespace FlowMeter.Core.Chips;

/// <summary>How an I²C transfer ended.</summary>
internal enum I2cOutcome
{
    /// <summary>Every byte was acknowledged.</summary>
    Done,

    /// <summary>The chip did not acknowledge, which takes almost no time.</summary>
    NoAnswer,

    /// <summary>A line is held low. The transfer timed out, and on the board every thread has waited with it.</summary>
    BusStuck,
}
