using System;
using FlowMeter.Core.Numerics;

namespace FlowMeter.Core.Weighing;

/// <summary>The latest run of samples that were not where they were expected. They are spikes, or the start of a new line.</summary>
internal sealed class HeldSamples
{
    /// <summary>A line needs this many samples over this long; from a slow balance, fewer over longer.</summary>
    private const int Picks = 5;

    private const long LineMicroseconds = 350_000;
    private const int FewestPicks = 3;
    private const long SlowLineMicroseconds = 1_400_000;

    /// <summary>Samples closer together than this are not held, which bounds their number.</summary>
    private const long ClosestMicroseconds = 10_000;

    private const int Capacity = 40;

    internal readonly long[] Times = new long[Capacity];
    internal readonly long[] Masses = new long[Capacity];
    internal int Count;

    /// <summary>The line that <see cref="FindLine"/> found: its rate, and the earlier of two samples on it.</summary>
    internal long RateMicrogramsPerSecond;

    internal int Anchor;

    internal bool SuggestALine
    {
        get
        {
            long span = Count < FewestPicks ? 0 : Times[Count - 1] - Times[0];
            return span >= (Count < Picks ? SlowLineMicroseconds : LineMicroseconds);
        }
    }

    /// <summary>The median of the latest few, or unknown while they are too few to outvote a spike.</summary>
    internal long MedianMicrograms
    {
        get
        {
            if (Count < FewestPicks)
            {
                return Fixed.Unknown;
            }

            int first = Count < Picks ? Count - FewestPicks : Count - Picks;
            long median = long.MaxValue;
            for (int i = first; i < Count; i++)
            {
                int notAbove = 0;
                for (int j = first; j < Count; j++)
                {
                    notAbove += Masses[j] <= Masses[i] ? 1 : 0;
                }

                median = 2 * notAbove > Count - first && Masses[i] < median ? Masses[i] : median;
            }

            return median;
        }
    }

    internal bool TryAdd(long timeMicroseconds, long micrograms)
    {
        if (Count > 0 && timeMicroseconds - Times[Count - 1] < ClosestMicroseconds)
        {
            return false;
        }

        Times[Count] = timeMicroseconds;
        Masses[Count++] = micrograms;
        return true;
    }

    /// <summary>Drops the oldest fifth, unless that would leave too few to outvote a spike next time.</summary>
    internal void Slide()
    {
        int dropped = Count / Picks;
        Count -= dropped;
        Array.Copy(Times, dropped, Times, 0, Count);
        Array.Copy(Masses, dropped, Masses, 0, Count);
    }

    /// <summary>Looks for a line through two of five evenly picked samples that at most one of the others misses.</summary>
    internal bool FindLine(long noiseMicrograms)
    {
        int picks = Count < Picks ? Count : Picks;
        long shortest = (Times[Count - 1] - Times[0]) / 3;
        long lowestCost = long.MaxValue;
        for (int first = 0; first < 2; first++)
        {
            for (int last = picks - 1; last >= picks - 2 && last > first; last--)
            {
                int from = first * (Count - 1) / (picks - 1);
                int to = last * (Count - 1) / (picks - 1);
                long span = Times[to] - Times[from];
                long rate = span < shortest ? Fixed.Unknown : Fixed.MulDiv(Masses[to] - Masses[from], Fixed.Million, span);
                if (rate < -LineFit.FastestMicrogramsPerSecond || rate > LineFit.FastestMicrogramsPerSecond)
                {
                    continue;
                }

                long cost = CostOf(from, rate, picks, MassTracker.GateMicrograms(noiseMicrograms, rate));
                if (cost < lowestCost)
                {
                    lowestCost = cost;
                    RateMicrogramsPerSecond = rate;
                    Anchor = from;
                }
            }
        }

        return lowestCost != long.MaxValue;
    }

    private long CostOf(int from, long rate, int picks, long gate)
    {
        int missesLeft = picks > FewestPicks ? 1 : 0;
        long cost = 0;
        for (int pick = 0; pick < picks; pick++)
        {
            int i = pick * (Count - 1) / (picks - 1);
            long distance = Fixed.Abs(Masses[i] - Masses[from] - (rate * (Times[i] - Times[from]) / Fixed.Million));
            if (distance > gate && missesLeft-- == 0)
            {
                return long.MaxValue;
            }

            cost += distance > gate ? gate : distance;
        }

        return cost;
    }
}
