namespace FlowMeter.Core.Calibration;

/// <summary>What can be calibrated.</summary>
internal enum Sensor
{
    Scale,
    Pressure,
    Thermometer,
}
