using FlowMeter.Core.Ports;
using FlowMeter.Core.Sensors;

namespace FlowMeter.Core.Diagnostics;

/// <summary>Watches the raw signals and the buttons for a second or two, for the faults that no single look can find.</summary>
internal sealed class Inspection : ISampleListener
{
    internal readonly NoiseGauge ScaleNoise = new();
    internal readonly NoiseGauge PressureNoise = new();

    /// <summary>About 5 g on a 5 kg cell, and some 2 % of either pressure ADC's range: only a loose wire is as noisy.</summary>
    private const long LoudTenths = 20_000;

    private readonly Meter _meter;
    private Buttons _held = Buttons.Page | Buttons.Tare | Buttons.Zero;

    internal Inspection(Meter meter)
    {
        _meter = meter;
        meter.Samples.Add(this);
        LookAtButtons();
    }

    public void OnScale(long timeMicroseconds, int counts, bool usable) => ScaleNoise.Add(counts, usable);

    public void OnPressure(long timeMicroseconds, int counts, bool usable) => PressureNoise.Add(counts, usable);

    public void OnTemperature(long timeMicroseconds, long millicelsius, bool usable)
    {
    }

    internal void LookAtButtons() => _held &= _meter.Ports.Panel is { } panel ? panel.ReadButtons() : Buttons.None;

    /// <summary>Stops watching, and says what was found. Flowing water excuses any noise.</summary>
    internal Faults Finish()
    {
        _meter.Samples.Remove(this);
        bool still = _meter.Measurer.Reading.MassFlowMicrogramsPerSecond <= 0;
        long loudPressure = _meter.Settings.Get(Settings.Setting.PressureAdc) == (long)PressureAdc.Esp32 ? LoudTenths / 2 : LoudTenths / 5;
        return (still && ScaleNoise.Tenths > LoudTenths ? Faults.ScaleNoisy : Faults.None)
            | (still && PressureNoise.Tenths > loudPressure ? Faults.PressureNoisy : Faults.None)
            | (_held == Buttons.None ? Faults.None : Faults.Button);
    }
}
