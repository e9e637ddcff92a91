using FlowMeter.Core.Commands;
using FlowMeter.Core.Ports;
using FlowMeter.Core.Sensors;
using FlowMeter.Core.Settings;

namespace FlowMeter.Core.Calibration;

/// <summary>What calibration asks of a sensor's raw signal: counts, or millikelvins for the thermometer.</summary>
internal sealed class SensorRules
{
    internal readonly Sensor Sensor;
    internal readonly PressureAdc Adc;

    /// <summary>Half-second means may always differ by this much.</summary>
    internal readonly long LeastWander;

    /// <summary>A signal whose samples differ by more than this, one from the next, is not at rest.</summary>
    internal readonly long MostJitter;

    /// <summary>A point lies at least this far from the zero: about 25 g on a 5 kg cell, or 2 % of the pressure ADC's range.</summary>
    internal readonly long LeastSpan;

    internal SensorRules(Sensor sensor, PressureAdc adc)
    {
        Sensor = sensor;
        Adc = adc;
        bool own = adc == PressureAdc.Esp32;
        LeastWander = sensor == Sensor.Scale ? 16 : sensor == Sensor.Thermometer ? 130 : own ? 10 : 4;
        MostJitter = sensor == Sensor.Scale ? 400 : sensor == Sensor.Thermometer ? 130 : own ? 400 : 160;
        LeastSpan = sensor == Sensor.Scale ? 10_000 : own ? 900 : 360;
    }

    internal bool IsBent => Sensor == Sensor.Pressure && Adc == PressureAdc.Esp32;

    internal static string NameOf(Sensor sensor) => sensor == Sensor.Scale ? "Balance" : sensor == Sensor.Pressure ? "Pressure" : "Thermometer";

    internal static ValueKind KindOf(Sensor sensor) =>
        sensor == Sensor.Scale ? ValueKind.Mass : sensor == Sensor.Pressure ? ValueKind.Pressure : ValueKind.Temperature;

    /// <summary>A mass or a pressure to two decimals, with its unit.</summary>
    internal static string Show(Sensor sensor, long value) => ValueText.Rounded(value, 6, 2) + (sensor == Sensor.Scale ? " g" : " Pa");
}
