namespace FlowMeter.Virtual.Sensors;

/// <summary>
/// The analogue stage between a ±10 V demodulator and the ADC, with the nominal parts of <c>hardware/flowmeter.kicad_sch</c>.
/// Tests hold each figure against the circuit's SPICE simulation.
/// </summary>
public static class FrontEnd
{
    /// <summary>Volts at the pin for each volt from the demodulator.</summary>
    public const double Gain = 0.19163;

    /// <summary>The pin's voltage while the demodulator gives 0 V.</summary>
    public const double OffsetVolts = 0.39923;

    /// <summary>The pin's voltage with no demodulator connected: a negative rail drives the buffer to its lower limit.</summary>
    public const double OpenInputVolts = LowestVolts;

    /// <summary>The time constant of the one pole that stands for the filter up to 10 Hz; the corner is at 3.5 Hz.</summary>
    public const double FilterTimeConstantSeconds = 0.045;

    // The buffer runs from the ADC's own 3.3 V, and comes within 25 mV of each rail.
    private const double LowestVolts = 0.025;
    private const double HighestVolts = 3.243;

    /// <summary>The settled voltage at the ADC's pin.</summary>
    public static double PinVolts(double demodulatorVolts) =>
        Math.Clamp(OffsetVolts + (Gain * demodulatorVolts), LowestVolts, HighestVolts);
}
