using FlowMeter.Core.Tests.Pours;

namespace FlowMeter.Benchmarks.Accuracy;

/// <summary>How soon a number can be trusted, on seeded pours.</summary>
internal sealed class AccuracyBenchmark : IBenchmark
{
    private const int Pours = 2000;

    /// <summary>The tests have the lower seeds.</summary>
    private const int FirstSeed = 100_000;

    private static readonly (string Name, Func<Pour, Pour> Change)[] Variants =
    [
        ("1 sample a second", pour => pour with { SamplesPerSecond = 1, Correlation = 0 }),
        ("3 samples a second", pour => pour with { SamplesPerSecond = 3 }),
        ("80 samples a second", pour => pour with { SamplesPerSecond = 80 }),
        ("white noise alone", pour => pour.Plain),
        ("no sloshing", pour => pour with { SloshGrams = 0 }),
        ("0.01 g of noise", pour => pour with { NoiseGrams = 0.01, SloshGrams = 0.02 }),
        ("0.2 g of noise", pour => pour with { NoiseGrams = 0.2 }),
        ("correlation 0.8", pour => pour with { Correlation = 0.8 }),
        ("stamps up to 40 ms late", pour => pour with { LateSeconds = 0.04 }),
        ("5 % bad reads", pour => pour with { BadShare = 0.05 }),
        ("steps of 1 g", pour => pour with { StepGrams = 1 }),
    ];

    public string Name => "accuracy";

    private static IEnumerable<Pour> Typical(int count) => Enumerable.Range(FirstSeed, count).Select(Pour.Typical);

    public Task RunAsync(Figures figures)
    {
        var score = new PourScore(Typical(Pours));
        foreach ((double seconds, double target) in new[] { (10, 1.3), (30, 1.15) })
        {
            double limit = score.RmsOf(Estimators.LeastSquares, seconds);
            double ratio = score.MeterRms(seconds) / limit;
            figures.Show($"The limit's RMS error after {seconds} s, {Pours} pours", $"{limit:P4}");
            figures.Check("  the meter", $"{ratio:F3} x{Missing(score, seconds)}", $"at most {target} x", ratio <= target && score.WithoutFlow(seconds) == 0);
            figures.Show("  a median with a moving average", $"{score.RmsOf(Estimators.MedianAndAverage, seconds) / limit:F2} x");
            figures.Show("  a bucket with a stopwatch", $"{score.RmsOf((pour, _, until) => Estimators.BucketAndStopwatch(pour, until), seconds) / limit:F0} x");
        }

        figures.Check("Median time to a steady reading within 0.5 %", $"{score.MedianSecondsToTrust:F2} s", "at most 5 s", score.MedianSecondsToTrust <= 5);
        CheckCoverage(figures, "mass_flow_scatter_g_s", score.Coverage);
        (double reynolds, double friction) = DrawnRigs.Coverage(FirstSeed, Pours);
        CheckCoverage(figures, "re_u95", reynolds);
        CheckCoverage(figures, "f_u95", friction);
        CheckUpsets(figures);
        foreach ((string name, Func<Pour, Pour> change) in Variants.Prepend(("as above", pour => pour)))
        {
            var other = new PourScore(Typical(Pours / 4).Select(change));
            figures.Show(name, $"10 s {other.RatioToLimit(10):F2} x{Missing(other, 10)}, 30 s {other.RatioToLimit(30):F2} x{Missing(other, 30)}, "
                + $"trusted after {other.MedianSecondsToTrust:F1} s, coverage {other.Coverage:P1}, worst steady {other.WorstSteadyError:P2}, steady {other.SteadyShare:P1} of the time");
        }

        return Task.CompletedTask;
    }

    private static string Missing(PourScore score, double seconds) => score.WithoutFlow(seconds) is > 0 and int count ? $" ({count} with no flow)" : "";

    private static void CheckCoverage(Figures figures, string key, double share) =>
        figures.Check($"Share of {key} intervals that hold the truth", $"{share:P1}", "92 to 99 %", share is >= 0.92 and <= 0.99);

    private static void CheckUpsets(Figures figures)
    {
        double[] errors = [.. Typical(Pours * Upset.Kinds / 2).SelectMany(pour => Upset.SteadyErrors(pour, pour.Seed % Upset.Kinds))];
        int wrong = errors.Count(error => error > 0.015);
        figures.Check("Steady readings over 1.5 % wrong under upsets", $"{wrong} of {errors.Length}, the worst {errors.Max():P2}", "none", wrong == 0);
    }
}
