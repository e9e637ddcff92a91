namespace FlowMeter.Core.Sensors;

/// <summary>The meter's three sensors.</summary>
internal enum Sensor
{
    Scale,
    Pressure,
    Thermometer,
}
