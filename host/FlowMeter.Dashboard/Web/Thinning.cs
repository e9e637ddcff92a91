using FlowMeter.Dashboard.Storage;

namespace FlowMeter.Dashboard.Web;

/// <summary>Cuts a long history down to what a chart can show, in one pass and fixed memory.</summary>
internal static class Thinning
{
    // Four readings missed.
    private const long GapMs = 2500;

    /// <summary>
    /// The lowest and the highest value of each slice of time, so that no spike is lost as it would be by averaging or skipping.
    /// NaN marks where the line breaks: a silence, or a slice in which the value was unknown.
    /// </summary>
    public static List<(long AtMs, double Value)> Thin(IEnumerable<(long AtMs, double Value)> values, Period period, int slices)
    {
        long sliceMs = (period.LengthMs / slices) + 1;
        List<(long AtMs, double Value)> kept = [];
        (long AtMs, double Value) low = (0, double.NaN), high = low;
        long? previousMs = null;

        foreach ((long AtMs, double Value) next in values)
        {
            // Slices are fixed in time, not in the period, so that a moving chart does not shimmer.
            if (previousMs is { } previous && previous / sliceMs != next.AtMs / sliceMs)
            {
                KeepSlice();
                if (next.AtMs - previous > Math.Max(GapMs, sliceMs))
                {
                    kept.Add((previous, double.NaN));
                }
            }

            low = double.IsNaN(low.Value) || next.Value < low.Value ? next : low;
            high = double.IsNaN(high.Value) || next.Value > high.Value ? next : high;
            previousMs = next.AtMs;
        }

        if (previousMs is not null)
        {
            KeepSlice();
        }

        return kept;

        void KeepSlice()
        {
            kept.AddRange(low.Equals(high) ? [low] : low.AtMs < high.AtMs ? [low, high] : [high, low]);
            low = high = (0, double.NaN);
        }
    }
}
