namespace FlowMeter.Core.Ports;

/// <summary>The converter that reads the pressure signal, which sets the meaning of its counts.</summary>
public enum PressureAdc
{
    /// <summary>The ESP32's own. A sample is 16 times the mean of its conversions, from 0 to 65,520.</summary>
    Esp32 = 0,

    /// <summary>An ADS1115 on AIN0 at ±4.096 V. A sample is its raw count, of 125 µV.</summary>
    Ads1115 = 1,
}
