using FlowMeter.Core.Measuring;
using FlowMeter.Core.Ports;
using FlowMeter.Virtual.Rig;

namespace FlowMeter.Virtual.Sensors;

/// <summary>Reads the three sensors as the board's threads do: each sample is stamped some time after it was taken.</summary>
internal sealed class Sampler(VirtualRig rig, FaultSet faults, int seed)
{
    private const double LatestStampMicroseconds = 40_000;

    private readonly LoadCell _loadCell = new(rig, faults, new Noise(seed, stream: 2));
    private readonly Transducer _transducer = new(rig, faults, new Noise(seed, stream: 3));
    private readonly Thermometer _thermometer = new(rig, faults, new Noise(seed, stream: 4));
    private readonly Noise _delays = new(seed, stream: 5);

    /// <summary>Hands over, in the order of their stamps, the samples of the tick that starts now.</summary>
    public void Sample(Measurer measurer, PressureAdc adc, long nowMicroseconds)
    {
        if (_thermometer.Tick() is long millicelsius)
        {
            measurer.AddTemperature(nowMicroseconds + 1, millicelsius);
        }

        // The ADC converts when it is asked, so its stamp is nearly right. The HX711's word waits until its thread runs.
        long pressureTime = nowMicroseconds + (long)_delays.Between(1, 1000);
        measurer.AddPressureCounts(pressureTime, _transducer.Tick(adc));
        if (_loadCell.Tick() is int counts)
        {
            measurer.AddScaleCounts(Math.Max(pressureTime, nowMicroseconds + (long)_delays.Between(0, LatestStampMicroseconds)), counts);
        }
    }
}
