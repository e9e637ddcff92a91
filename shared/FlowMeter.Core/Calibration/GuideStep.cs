namespace FlowMeter.Core.Calibration;

/// <summary>The guide's questions, in their order.</summary>
internal enum GuideStep
{
    Bore,
    Length,
    Entry,
    Total,
    Roughness,
    ScaleZero,
    ScalePoint,
    PressureZero,
    PressurePoint,
    PressureRelease,
    Thermometer,

    /// <summary>Asked in place of the thermometer's offset where there is no thermometer.</summary>
    WaterTemperature,
    Keep,
}
