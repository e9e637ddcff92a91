namespace FlowMeter.DeviceCheck.Benches;

/// <summary>The calls that a board makes to the core.</summary>
internal enum Part
{
    ScaleSample,
    PressureSample,
    TemperatureSample,
    Step,
}
