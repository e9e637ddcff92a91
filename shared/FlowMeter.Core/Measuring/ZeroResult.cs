namespace FlowMeter.Core.Measuring;

/// <summary>What came of a tare or of zeroing the pressure.</summary>
public enum ZeroResult
{
    /// <summary>It is done.</summary>
    Done,

    /// <summary>The sensor gives no signal.</summary>
    Missing,

    /// <summary>The sensor has no calibration.</summary>
    Uncalibrated,

    /// <summary>The signal is beyond the sensor's range.</summary>
    OutOfRange,

    /// <summary>The signal has not come to rest.</summary>
    Moving,

    /// <summary>Water is flowing, so Δp is not zero.</summary>
    Flowing,
}
