namespace FlowMeter.Core.Sensors;

/// <summary>Sees every raw sample as the meter took it, for calibrating and recording. A bad one is not <c>usable</c>.</summary>
public interface ISampleListener
{
    /// <summary>A sample of the HX711.</summary>
    void OnScale(long timeMicroseconds, int counts, bool usable);

    /// <summary>A sample of the pressure's ADC.</summary>
    void OnPressure(long timeMicroseconds, int counts, bool usable);

    /// <summary>A sample of the thermometer, before its offset.</summary>
    void OnTemperature(long timeMicroseconds, long millicelsius, bool usable);
}
