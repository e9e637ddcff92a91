namespace FlowMeter.Virtual.Rig;

/// <summary>Seeded random numbers. Each part of the rig has its own, so that a fault in one leaves the others' noise as it was.</summary>
internal sealed class Noise(int seed, int stream)
{
    // SplitMix64. System.Random's seeded generator is several times slower, and neighbouring seeds give related sequences.
    private ulong _state = Mix(((ulong)(uint)seed << 8) | (uint)stream);
    private double _spare = double.NaN;

    /// <summary>Evenly from 0 up to 1.</summary>
    public double Uniform() => (Mix(_state += 0x9E3779B97F4A7C15) >> 11) * (1.0 / (1UL << 53));

    public double Between(double least, double most) => least + ((most - least) * Uniform());

    public bool Chance(double probability) => Uniform() < probability;

    /// <summary>Normal, with a standard deviation of 1 (Box and Muller).</summary>
    public double Normal()
    {
        double value = _spare;
        _spare = double.NaN;
        if (double.IsNaN(value))
        {
            double radius = Math.Sqrt(-2 * Math.Log(1 - Uniform()));
            (double sine, double cosine) = Math.SinCos(Math.Tau * Uniform());
            (value, _spare) = (radius * sine, radius * cosine);
        }

        return value;
    }

    /// <summary>The next of a series with a standard deviation of 1 and a given lag-one correlation.</summary>
    public double Following(double previous, double correlation) =>
        (correlation * previous) + (Math.Sqrt(1 - (correlation * correlation)) * Normal());

    private static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
