namespace FlowMeter.DeviceCheck.Benches;

/// <summary>
/// The default rig's sensors in whole numbers, with seeded noise, so that every runtime gets the same counts. It has no physics:
/// a scenario sets the flow and the pressure drop that belong together.
/// </summary>
internal sealed class IntegerRig
{
    public const int EmptyScaleCounts = 84_000;
    public const int ScaleCountsPerGram = 420;
    public const int ZeroPressureCounts = 5072;
    public const int PressureCountsPerKilopascal = 10_845;

    // The balance shows 0.99894 of the water's mass, because the air buoys it up.
    private const long ShownPerHundredThousand = 99_894;

    private long _seed = 1;
    private long _flowMicrogramsPerSecond;

    public long VesselMicrograms { get; set; }

    public long WeightGrams { get; set; }

    public long PressureMillipascals { get; set; }

    public int Millicelsius { get; set; } = 20_000;

    public int BadReadsPerHundred { get; set; }

    public bool ScaleStuckLow { get; set; }

    public bool PressureOpen { get; set; }

    /// <summary>The state of the default rig at Re 1400.</summary>
    public void PourLaminar() => Pour(5_506_600, 360_190);

    /// <summary>The state of the default rig at Re 2700, with f half-way between the two laws.</summary>
    public void PourTransitional() => Pour(10_620_000, 1_005_000);

    /// <summary>The state of the default rig at Re 4000.</summary>
    public void PourTurbulent() => Pour(15_733_000, 2_566_800);

    public void Pour(long microgramsPerSecond, long millipascals)
    {
        _flowMicrogramsPerSecond = microgramsPerSecond;
        PressureMillipascals = millipascals;
    }

    public void Advance(long microseconds) => VesselMicrograms += _flowMicrogramsPerSecond * microseconds / 1_000_000;

    /// <summary>A sample with about 0.05 g of noise.</summary>
    public int ScaleCounts()
    {
        if (ScaleStuckLow || Next(100) < BadReadsPerHundred)
        {
            return ScaleStuckLow ? 0 : (1 << Next(23)) - 1;
        }

        long micrograms = (VesselMicrograms * ShownPerHundredThousand / 100_000) + (WeightGrams * 1_000_000);
        return EmptyScaleCounts + (int)(micrograms * ScaleCountsPerGram / 1_000_000) + Noise(21);
    }

    /// <summary>A sample of the ESP32's ADC, with about 1 Pa of noise.</summary>
    public int PressureCounts() =>
        PressureOpen ? 0 : ZeroPressureCounts + (int)(PressureMillipascals * PressureCountsPerKilopascal / 1_000_000) + Noise(11);

    /// <summary>A number from 0 up to, but not including, the limit (Park and Miller's generator).</summary>
    public int Next(int limit)
    {
        _seed = _seed * 48_271 % int.MaxValue;
        return (int)(_seed % limit);
    }

    private int Noise(int deviation) => Next((2 * deviation) + 1) + Next((2 * deviation) + 1) + Next((2 * deviation) + 1) - (3 * deviation);
}
