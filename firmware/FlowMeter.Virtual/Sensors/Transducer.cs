using FlowMeter.Core.Ports;
using FlowMeter.Virtual.Rig;

namespace FlowMeter.Virtual.Sensors;

/// <summary>A ±3.5 kPa transducer with its demodulator, the front end and either ADC. It gives a sample in every tick.</summary>
internal sealed class Transducer(VirtualRig rig, FaultSet faults, Noise noise)
{
    public const double FullScalePascals = 3500;

    // The demodulator's zero and span knobs are set by hand, so neither is exact.
    private const double FullScaleVolts = 9.94;
    private const double ZeroVolts = 0.021;

    private const double NoisePascals = 0.4;

    /// <summary>How much Δp flutters in turbulent flow, as a share of it.</summary>
    private const double Flutter = 0.01;

    /// <summary>The ESP32's samples are 16 times the mean of their conversions.</summary>
    private const int Oversampling = 16;

    private const double Esp32NoiseCounts = 1.5 * Oversampling;
    private const double Ads1115NoiseCounts = 1;

    private static readonly double FilterShare = 1 - Math.Exp(-VirtualRig.TickSeconds / FrontEnd.FilterTimeConstantSeconds);

    private double _pinVolts = PinVoltsAt(0);
    private double _error;

    /// <summary>The counts for a standing pressure, without noise.</summary>
    public static double CountsAt(double pascals, PressureAdc adc) => Convert(PinVoltsAt(pascals), adc);

    public int Tick(PressureAdc adc)
    {
        _error = noise.Following(_error, 0.5);
        double spread = NoisePascals + (Flutter * rig.Pipe.TurbulentFraction * Math.Abs(rig.Pipe.PressureDrop));
        double settled = faults[Fault.Pressure] ? FrontEnd.OpenInputVolts : PinVoltsAt(rig.Pressure + (spread * _error));
        _pinVolts += (settled - _pinVolts) * FilterShare;

        double counts = faults[Fault.Adc] ? 0 : Convert(_pinVolts, adc);
        double jitter = counts == 0 ? 0 : noise.Normal();
        return (int)Math.Round(adc == PressureAdc.Esp32
            ? Math.Clamp(counts + (Esp32NoiseCounts * jitter), 0, Oversampling * Esp32Adc.TopCounts)
            : counts + (Ads1115NoiseCounts * jitter));
    }

    private static double PinVoltsAt(double pascals) => FrontEnd.PinVolts(ZeroVolts + (FullScaleVolts * pascals / FullScalePascals));

    // The ADS1115 has 125 µV a count, and a small error of gain and offset.
    private static double Convert(double pinVolts, PressureAdc adc) =>
        adc == PressureAdc.Esp32 ? Oversampling * Esp32Adc.CountsAt(1000 * pinVolts) : 2 + (1.0003 * pinVolts / 125e-6);
}
