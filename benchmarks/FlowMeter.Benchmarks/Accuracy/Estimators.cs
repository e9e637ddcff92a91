using FlowMeter.Core.Tests.Pours;

namespace FlowMeter.Benchmarks.Accuracy;

/// <summary>Other ways to get a flow from a pour's samples up to a time, to hold the meter against.</summary>
internal static class Estimators
{
    /// <summary>The limit: least squares without the bad reads, told when the flow began.</summary>
    public static double LeastSquares(Pour pour, Sample[] samples, double untilSeconds)
    {
        Sample[] used = [.. samples.Where(sample => !sample.Bad && sample.Seconds >= pour.StartSeconds + pour.LateSeconds && sample.Seconds <= untilSeconds)];
        double meanSeconds = used.Average(sample => sample.Seconds);
        return used.Sum(sample => (sample.Seconds - meanSeconds) * sample.Grams) / used.Sum(sample => Math.Pow(sample.Seconds - meanSeconds, 2));
    }

    /// <summary>What a usual balance library does: a median of 5, a moving average of 10, and the rise since the flow began.</summary>
    public static double MedianAndAverage(Pour pour, Sample[] samples, double untilSeconds)
    {
        Sample[] used = [.. samples.Where(sample => sample.Seconds >= pour.StartSeconds && sample.Seconds <= untilSeconds)];
        Sample[] medians = [.. Enumerable.Range(2, used.Length - 4).Select(i => used[i] with { Grams = used[(i - 2)..(i + 3)].Select(s => s.Grams).Order().ElementAt(2) })];
        Sample[] first = medians[..10], last = medians[^10..];
        return (last.Average(s => s.Grams) - first.Average(s => s.Grams)) / (last.Average(s => s.Seconds) - first.Average(s => s.Seconds));
    }

    /// <summary>Two weighings, and a stopwatch that is good to 0.2 s at 95 %.</summary>
    public static double BucketAndStopwatch(Pour pour, double untilSeconds)
    {
        var random = new Random(pour.Seed + 1_000_000);
        double seconds = untilSeconds - pour.StartSeconds;
        return ((pour.GramsPerSecond * seconds) + (Math.Sqrt(2) * pour.NoiseGrams * Pour.Normal(random))) / (seconds + (0.1 * Pour.Normal(random)));
    }
}
