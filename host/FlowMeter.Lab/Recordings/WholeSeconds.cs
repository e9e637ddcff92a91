using FlowMeter.Core.Numerics;

namespace FlowMeter.Lab.Recordings;

/// <summary>Gives samples their own times where a logger takes several a second but stamps only the second.</summary>
/// <param name="rowsASecond">The logger's pace.</param>
/// <param name="due">How far into its second the next sample should come, in microseconds.</param>
internal sealed class WholeSeconds(double rowsASecond, double due)
{
    private const int MostInASecond = 10_000;

    /// <summary>The pace may be wrong by one row in all those that it is fitted to, and a steady flow is promised to 1.5 %.</summary>
    private const int FewestRows = 70;

    /// <summary>The logger's pace, fitted to its first stamps; null if they are finer, too few, or all different.</summary>
    public static WholeSeconds? Find(double[] stamps)
    {
        double[] run = [.. stamps.TakeWhile((stamp, row) => row == 0 || stamp - stamps[row - 1] is 0 or 1).Select(stamp => stamp - stamps[0])];
        if (run.Length < FewestRows || run[^1] < 3 || !stamps.All(double.IsInteger))
        {
            return null;
        }

        // A row whose stamp is new comes, on average, half a step into its second.
        int[] ticks = [.. Enumerable.Range(1, run.Length - 1).Where(row => run[row] > run[row - 1])];
        (double middleRow, double middle) = (ticks.Average(), ticks.Average(row => run[row]));
        double pace = ticks.Sum(row => (row - middleRow) * (run[row] - middle)) / ticks.Sum(row => Math.Pow(run[row] - middle, 2));
        return pace > 1.05 ? new WholeSeconds(pace, (middle + ((0.5 - middleRow) / pace)) * Fixed.Million) : null;
    }

    /// <summary>The samples, at the logger's pace where that fits their second, and else spread over it.</summary>
    public IEnumerable<Sample> Spread(IEnumerable<Sample> samples)
    {
        List<Sample> second = [];
        bool starts = true;
        foreach (Sample sample in samples)
        {
            if (second.Count > 0 && (sample.TimeMicroseconds != second[0].TimeMicroseconds || second.Count == MostInASecond))
            {
                bool ends = sample.TimeMicroseconds - second[0].TimeMicroseconds != Fixed.Million;
                foreach (Sample spaced in Space(second, starts, ends))
                {
                    yield return spaced;
                }

                starts = ends;
                second.Clear();
            }

            second.Add(sample);
        }

        foreach (Sample spaced in Space(second, starts, ends: true))
        {
            yield return spaced;
        }
    }

    // The second in which a run starts or ends may be incomplete.
    private Sample[] Space(List<Sample> second, bool starts, bool ends)
    {
        bool keepsPace = second.Count - rowsASecond < 1 && (starts || ends || rowsASecond - second.Count < 1);
        double step = Fixed.Million / (keepsPace ? rowsASecond : second.Count);

        // The first sample comes within a step of the second's start, and the last within a step of its end.
        double spare = Fixed.Million - (second.Count * step);
        double earliest = ends ? 0 : Math.Max(spare, 0);
        double latest = Math.Max(earliest, Math.Min(starts ? double.MaxValue : step, spare + step) - 1);
        double first = Math.Clamp(due, earliest, latest);
        due = first - spare;
        return [.. second.Select((sample, place) => sample with { TimeMicroseconds = sample.TimeMicroseconds + (long)(first + (place * step)) })];
    }
}
