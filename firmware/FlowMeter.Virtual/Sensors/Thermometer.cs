using FlowMeter.Virtual.Rig;

namespace FlowMeter.Virtual.Sensors;

/// <summary>A DS18B20 in the water, read once a second, in steps of 1/16 K.</summary>
internal sealed class Thermometer(VirtualRig rig, FaultSet faults, Noise noise)
{
    /// <summary>By how much this one reads too high.</summary>
    public const double ErrorKelvins = 0.125;

    private const int TicksBetweenReads = 20;

    private int _ticksLeft;

    /// <summary>The read that ends in this tick, if there is one, in thousandths of a degree.</summary>
    public long? Tick()
    {
        if (--_ticksLeft > 0)
        {
            return null;
        }

        _ticksLeft = TicksBetweenReads;
        return faults[Fault.Thermometer] ? -127_000
            : faults[Fault.ThermometerReset] && noise.Chance(0.5) ? 85_000
            : (long)Math.Round(16 * (rig.Temperature + ErrorKelvins + (0.012 * noise.Normal()))) * 1000 / 16;
    }
}
