using FlowMeter.Core.Commands;
using FlowMeter.Core.Measuring;
using FlowMeter.Core.Ports;
using FlowMeter.Core.Readings;
using FlowMeter.Core.Sensors;

namespace FlowMeter.Core.Calibration;

/// <summary>Waits for fresh, quiet samples of one sensor, or finds out why they do not come.</summary>
internal sealed class QuietSampler : ISampleListener
{
    internal readonly SignalWindow Window;

    /// <summary>A script may put the weight on and ask at once, and the HX711 takes 0.4 s to settle.</summary>
    private const long SettlingMicroseconds = 500_000;

    private const long SilenceMicroseconds = 3_000_000;
    private const long PatienceMicroseconds = 8_000_000;

    private readonly Sensor _sensor;
    private readonly long _start;

    /// <summary>For the pressure's zero the balance is watched too, since a steady flow gives a quiet signal that is no zero.</summary>
    private readonly SignalWindow? _vessel;

    internal QuietSampler(SensorRules rules, bool isZero, long nowMicroseconds)
    {
        _sensor = rules.Sensor;
        _start = nowMicroseconds + SettlingMicroseconds;
        Window = new SignalWindow(rules);
        _vessel = isZero && _sensor == Sensor.Pressure ? new SignalWindow(new SensorRules(Sensor.Scale, PressureAdc.Esp32)) : null;
    }

    internal bool IsQuiet => Window.IsQuiet && !IsFlowing;

    private bool IsFlowing => _vessel != null && _vessel.IsDrifting;

    public void OnScale(long timeMicroseconds, int counts, bool usable) =>
        Add(_sensor == Sensor.Scale ? Window : _vessel, timeMicroseconds, counts, usable);

    public void OnPressure(long timeMicroseconds, int counts, bool usable) =>
        Add(_sensor == Sensor.Pressure ? Window : null, timeMicroseconds, counts, usable);

    public void OnTemperature(long timeMicroseconds, long millicelsius, bool usable) =>
        Add(_sensor == Sensor.Thermometer ? Window : null, timeMicroseconds, millicelsius, usable);

    internal bool HasTimedOut(long nowMicroseconds) =>
        nowMicroseconds - _start >= (Window.HasSignal ? PatienceMicroseconds : SilenceMicroseconds) * (_sensor == Sensor.Thermometer ? 2 : 1);

    /// <summary>Why the signal was not quiet.</summary>
    internal string Refusal(Measurer measurer, out ErrorCode code)
    {
        bool isScale = _sensor == Sensor.Scale;
        ChannelState state = isScale ? measurer.Scale.Health.State
            : _sensor == Sensor.Pressure ? measurer.Pressure.Health.State : measurer.Thermometer.Health.State;
        bool missing = state is ChannelState.Silent or ChannelState.Stuck || (_sensor == Sensor.Thermometer && !Window.HasSignal);
        code = missing ? ErrorCode.HardwareMissing : ErrorCode.CalibrationFailed;
        if (missing)
        {
            return _sensor == Sensor.Thermometer ? "The thermometer does not answer. Check its wires."
                : CauseWords.Of(isScale ? Causes.ScaleMissing : Causes.PressureMissing);
        }

        if (state == ChannelState.OutOfRange || !Window.HasSignal)
        {
            return isScale
                ? "The signal is saturated. Take load off the pan, or check the load cell's wires."
                : "The signal is saturated. Use less pressure, and check the lines' order and the demodulator's zero.";
        }

        return IsFlowing || (isScale && Window.IsDrifting) ? "The signal is moving: water is flowing. Close the valve."
            : isScale ? "The signal is moving. Close the valve, and keep hands and draughts off the pan."
            : _sensor == Sensor.Pressure ? "The signal is moving. Close the valve, and look for a leak or air in the lines."
            : "The temperature is moving. Stir the water, and wait.";
    }

    private void Add(SignalWindow? window, long timeMicroseconds, long raw, bool usable)
    {
        if (timeMicroseconds >= _start)
        {
            window?.Add(timeMicroseconds, raw, usable);
        }
    }
}
