namespace FlowMeter.Core.Weighing;

/// <summary>
/// The samples of half a second or more, as their means. Means over that long are nearly free of the noise's correlation
/// and of sloshing, so their scatter gives an honest interval where that of single samples would not.
/// </summary>
internal sealed class Bin
{
    internal long FirstMicroseconds;
    internal long TimeMicroseconds;
    internal long Micrograms;

    /// <summary>The samples that count as independent: at most ten a second.</summary>
    internal int Weight;

    internal int Samples;

    /// <summary>The samples that were refused as spikes in that time.</summary>
    internal int Refused;

    /// <summary>The sum of the samples' distances from where each was expected.</summary>
    internal long DeviationMicrograms;

    /// <summary>The sum of Δp's half-second means, and their number.</summary>
    internal long PressureSumMicropascals;

    internal int PressureMeans;

    /// <summary>Where the bin lies in the latest <see cref="LineFit"/>, in that fit's units.</summary>
    internal long AgeTicks;

    internal long OffChordUnits;

    /// <summary>Adds another bin's sums (sign 1), or takes them away (sign −1).</summary>
    internal void AddSums(Bin other, int sign)
    {
        Weight += sign * other.Weight;
        Samples += sign * other.Samples;
        Refused += sign * other.Refused;
        DeviationMicrograms += sign * other.DeviationMicrograms;
        PressureSumMicropascals += sign * other.PressureSumMicropascals;
        PressureMeans += sign * other.PressureMeans;
    }

    internal void ClearSums()
    {
        Weight = Samples = Refused = PressureMeans = 0;
        DeviationMicrograms = PressureSumMicropascals = 0;
    }
}
