namespace FlowMeter.Core.Chips;

/// <summary>Where a sample comes from.</summary>
internal enum Sensor
{
    Scale,
    Pressure,
    Thermometer,
}
