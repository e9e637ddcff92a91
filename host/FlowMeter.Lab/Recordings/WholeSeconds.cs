using FlowMeter.Core.Numerics;

namespace FlowMeter.Lab.Recordings;

/// <summary>Gives samples their own times where a logger takes several a second but stamps only the second.</summary>
internal static class WholeSeconds
{
    private const int MostInASecond = 10_000;

    /// <summary>How many rows share a second, or 0 if the stamps are finer or the rows no more frequent.</summary>
    public static double RowsInEach(double[] stamps)
    {
        // The first and the last second may be incomplete.
        int[] counts = [.. stamps.CountBy(stamp => stamp).Select(pair => pair.Value).Skip(1).SkipLast(1)];
        int ticks = stamps.Zip(stamps.Skip(1)).Count(pair => pair.Second - pair.First == 1);
        return stamps.All(double.IsInteger) && counts.Length > 1 && ticks * 2 > counts.Length && counts.Average() > 1.2 ? counts.Average() : 0;
    }

    /// <summary>The samples, at the logger's usual pace where that fits their second, and else spread over it.</summary>
    public static IEnumerable<Sample> Spread(IEnumerable<Sample> samples, double rowsASecond)
    {
        long? before = null;
        double due = 0;
        List<Sample> second = [];
        Sample[] Close(long? after)
        {
            long stamp = second[0].TimeMicroseconds;
            (bool starts, bool ends) = (stamp - before != Fixed.Million, after - stamp != Fixed.Million);
            bool keepsPace = second.Count - rowsASecond < 0.9 && (starts || ends || rowsASecond - second.Count < 0.9);
            double step = Fixed.Million / (keepsPace ? rowsASecond : second.Count);

            // The first sample comes within a step of the second's start, and the last within a step of its end.
            double spare = Fixed.Million - (second.Count * step);
            double earliest = ends ? 0 : Math.Max(spare, 0);
            double latest = Math.Max(earliest, Math.Min(starts ? double.MaxValue : step, spare + step) - 1);
            double first = stamp + Math.Clamp(starts ? 0 : due - stamp, earliest, latest);
            due = first + (second.Count * step);
            Sample[] spread = [.. second.Select((sample, place) => sample with { TimeMicroseconds = (long)Math.Round(first + (place * step)) })];
            before = stamp;
            second.Clear();
            return spread;
        }

        foreach (Sample sample in samples)
        {
            if (second.Count > 0 && (sample.TimeMicroseconds != second[0].TimeMicroseconds || second.Count == MostInASecond))
            {
                foreach (Sample spread in Close(sample.TimeMicroseconds))
                {
                    yield return spread;
                }
            }

            second.Add(sample);
        }

        foreach (Sample spread in second.Count > 0 ? Close(null) : [])
        {
            yield return spread;
        }
    }
}
