using FlowMeter.Virtual.Rig;

namespace FlowMeter.Virtual.Sensors;

/// <summary>A 5 kg load cell behind an HX711 that converts ten times a second.</summary>
internal sealed class LoadCell(VirtualRig rig, FaultSet faults, Noise noise)
{
    public const double CapacityKilograms = 5;

    private const double CountsPerKilogram = 421_370;

    /// <summary>The bridge's own offset, the pan and the empty vessel.</summary>
    private const double EmptyCounts = 212_480;

    private const double RestingNoiseKilograms = 0.02e-3;
    private const double PouringNoiseKilograms = 0.04e-3;
    private const int TopCounts = 0x7FFFFF;
    private const int BottomCounts = -0x800000;

    private double _error;
    private int _ticksLeft;

    /// <summary>The counts for a load in kilograms, without noise.</summary>
    public static double CountsAt(double load) => EmptyCounts + (CountsPerKilogram * load);

    /// <summary>The conversion that ends in this tick, if there is one.</summary>
    public int? Tick()
    {
        if (--_ticksLeft > 0)
        {
            return null;
        }

        _ticksLeft = faults[Fault.Slow] ? (int)noise.Between(2, 4.8) : 2;
        _error = noise.Following(_error, 0.5);
        return faults[Fault.ScaleHigh] ? null
            : faults[Fault.ScaleLow] ? 0
            : faults[Fault.Saturated] ? TopCounts
            : faults[Fault.BadReads] && noise.Chance(0.03) ? BadWord()
            : Convert();
    }

    private int Convert()
    {
        double load = rig.Load + (_error * double.Lerp(RestingNoiseKilograms, PouringNoiseKilograms, rig.Stirring));
        if (faults[Fault.Spikes] && noise.Chance(0.02))
        {
            load += noise.Between(0.02, 0.4) * (noise.Chance(0.5) ? 1 : -1);
        }

        return (int)Math.Clamp(Math.Round(faults[Fault.Swapped] ? -CountsAt(load) : CountsAt(load)), BottomCounts, TopCounts);
    }

    // A read that is cut short after some zeros ends in ones. Of 24 bits, all ones is −1.
    private int BadWord() => (int)noise.Between(0, 26) switch
    {
        25 => BottomCounts,
        24 => -1,
        int ones => (1 << ones) - 1,
    };
}
