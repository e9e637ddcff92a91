namespace FlowMeter.Core.Tests.Pours;

/// <summary>A seeded pour onto a balance, as the samples that the balance gives. Flows are as it indicates them.</summary>
internal sealed record Pour(int Seed, double GramsPerSecond)
{
    /// <summary>True mass over indicated mass for water at 20 °C.</summary>
    public const double Buoyancy = (1 - (1.2 / 8000)) / (1 - (1.2 / 998.2072));

    public double StartSeconds { get; init; } = 3 + (Seed % 50 * 0.01);

    public double EndSeconds { get; init; } = 40;

    public double SamplesPerSecond { get; init; } = 10;

    /// <summary>Intervals vary evenly by this share of their mean, either way.</summary>
    public double Unevenness { get; init; } = 0.3;

    public double MissingShare { get; init; } = 0.03;

    public double NoiseGrams { get; init; } = 0.05;

    /// <summary>The noise's correlation from one sample to the next.</summary>
    public double Correlation { get; init; } = 0.5;

    /// <summary>The amplitude of sloshing while water flows, at a frequency from 1.5 to 3 Hz.</summary>
    public double SloshGrams { get; init; } = 0.1;

    /// <summary>Half of the bad reads are an HX711's 0 or 2ⁿ − 1 counts, and half are spikes of 0.5 to 500 g.</summary>
    public double BadShare { get; init; } = 0.02;

    /// <summary>Time stamps are late by up to this.</summary>
    public double LateSeconds { get; init; }

    /// <summary>The steps in which the balance counts, or 0.</summary>
    public double StepGrams { get; init; }

    /// <summary>What is on the pan at a time, besides the even pour.</summary>
    public Func<double, double> ExtraGrams { get; init; } = _ => 0;

    /// <summary>The same pour with nothing wrong with the balance but white noise.</summary>
    public Pour Plain => this with { Unevenness = 0, MissingShare = 0, Correlation = 0, SloshGrams = 0, BadShare = 0 };

    /// <summary>A pour of 4 to 16 g/s.</summary>
    public static Pour Typical(int seed) => new(seed, 4 + (12 * new Random(~seed).NextDouble()));

    public static double Normal(Random random) => Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(2 * Math.PI * random.NextDouble());

    public IEnumerable<Sample> Samples()
    {
        const double VesselGrams = 250, JetGramsPerFlow = 0.1, CountsPerGram = 420, ZeroCounts = 84_000;
        var random = new Random(Seed);
        double sloshHertz = 1.5 + (1.5 * random.NextDouble());
        double phase = 2 * Math.PI * random.NextDouble();
        double noise = Normal(random);
        double stamp = 0;
        for (double time = 0; time <= EndSeconds; time += (1 + (Unevenness * ((2 * random.NextDouble()) - 1))) / SamplesPerSecond)
        {
            noise = (Correlation * noise) + (Math.Sqrt(1 - (Correlation * Correlation)) * Normal(random));
            double grams = VesselGrams + (NoiseGrams * noise) + ExtraGrams(time);
            if (time >= StartSeconds)
            {
                grams += (GramsPerSecond * (time - StartSeconds + JetGramsPerFlow)) + (SloshGrams * Math.Sin((2 * Math.PI * sloshHertz * time) + phase));
            }

            bool bad = random.NextDouble() < BadShare;
            if (bad)
            {
                grams = random.Next(2) == 0
                    ? ((1 << random.Next(23)) - 1 - ZeroCounts) / CountsPerGram
                    : grams + (((2 * random.Next(2)) - 1) * 0.5 * Math.Pow(1000, random.NextDouble()));
            }

            stamp = Math.Max(stamp, time + (LateSeconds * random.NextDouble()));
            if (random.NextDouble() >= MissingShare)
            {
                yield return new Sample(stamp, StepGrams > 0 ? Math.Round(grams / StepGrams) * StepGrams : grams, bad);
            }
        }
    }
}
