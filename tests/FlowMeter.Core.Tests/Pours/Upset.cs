namespace FlowMeter.Core.Tests.Pours;

/// <summary>Something that happens to the vessel during a pour and leaves the flow as it was.</summary>
internal sealed record Upset(string Name, Func<double, double> Grams)
{
    public const int Kinds = 7;

    /// <summary>The relative errors of all steady readings of a pour that an upset of this kind befalls, 1 to 15 s after its start.</summary>
    public static IEnumerable<double> SteadyErrors(Pour pour, int kind) =>
        Bench.Run(Befall(pour, kind).Samples()).Where(reading => reading.Steady).Select(reading => Math.Abs(reading.ErrorAgainst(pour.GramsPerSecond)));

    public static Pour Befall(Pour pour, int kind)
    {
        var random = new Random(pour.Seed + 500_000);
        return pour with { ExtraGrams = Of(kind, random, pour.StartSeconds + 1 + (14 * random.NextDouble()), pour.GramsPerSecond).Grams };
    }

    /// <summary>An upset of one of the <see cref="Kinds"/>, of a random size, that begins at a time.</summary>
    public static Upset Of(int kind, Random random, double atSeconds, double gramsPerSecond)
    {
        double Between(double low, double high) => low * Math.Pow(high / low, random.NextDouble());
        double size = Between(0.3, 300);
        double hand = Between(5, 1000);
        double lasts = Between(0.5, 6);
        double ramp = Between(0.1, 1.5);
        double hertz = Between(2, 9);
        double decay = Between(0.05, 0.7);
        (string Name, Func<double, double> Grams) upset = kind switch
        {
            0 => ($"a knock of {size:F1} g", t => size * Math.Exp(-t / decay) * Math.Cos(2 * Math.PI * hertz * t)),
            1 => ($"{size:F1} g dropped in", _ => size),
            2 => ($"a still hand of {hand:F0} g", t => hand * Math.Clamp(Math.Min(t, lasts + (2 * ramp) - t) / ramp, 0, 1)),
            3 => ($"a trembling hand of {hand:F0} g", t => t > lasts ? 0 : hand * (1 + (0.05 * Math.Sin(hertz * t)) + (0.02 * Math.Sin(53 * t)))),
            4 => ($"a leaning hand of {hand:F0} g", t => t > lasts ? 0 : hand * Math.Sin(Math.PI * t / lasts)),
            5 => ("the vessel lifted and emptied", t => t < lasts ? -250 - (gramsPerSecond * (atSeconds - 3 + t)) : -gramsPerSecond * (atSeconds - 3 + lasts)),
            _ => ("the vessel drained", t => -gramsPerSecond * (atSeconds - 3 + lasts) * Math.Min(t / lasts, 1)),
        };
        return new Upset(upset.Name, time => time < atSeconds ? 0 : upset.Grams(time - atSeconds));
    }
}
