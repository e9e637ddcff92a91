using System;
using FlowMeter.Core.Numerics;

namespace FlowMeter.Core.Weighing;

/// <summary>
/// The samples that the flow is worked out from, in a fixed number of bins. As the window grows its older bins merge,
/// so its cost and its memory stay the same.
/// </summary>
internal sealed class MassWindow
{
    internal const int Capacity = 14;

    /// <summary>The newest bins never merge, so that a change shows in them at once.</summary>
    private const int FineBins = 5;

    private const long BinMicroseconds = 500_000;
    private const long LongestMicroseconds = 120_000_000;
    private const long IndependentMicroseconds = 100_000;

    /// <summary>No more than this many samples go into a bin's mean, so that its sums fit whatever a recording's rate.</summary>
    private const int MostSamplesInBin = 2000;

    /// <summary>The closed bins, oldest first. The one after them is being filled.</summary>
    internal readonly Bin[] Bins = new Bin[Capacity + 2];

    /// <summary>The sums over the closed bins.</summary>
    internal readonly Bin Total = new();

    internal int Count;

    /// <summary>The time of the oldest sample in the closed bins.</summary>
    internal long StartMicroseconds;

    /// <summary>The time from that sample to their newest; 0 while there is none.</summary>
    internal long SpanMicroseconds;

    // The open bin's sums are taken from its first sample, which keeps them small.
    private int _samples;
    private long _firstTime;
    private long _firstMass;
    private long _lastTime;
    private long _timeSum;
    private long _massSum;
    private long _deviationSum;

    internal MassWindow()
    {
        for (int i = 0; i < Bins.Length; i++)
        {
            Bins[i] = new Bin();
        }
    }

    /// <summary>Whether there are only a sample or two a second, too few for their noise to be correlated.</summary>
    internal bool IsSparse => (Total.Samples - 1) * 400_000L < SpanMicroseconds;

    /// <summary>The bin that is being filled.</summary>
    internal Bin Open => Bins[Count];

    internal void Add(long timeMicroseconds, long micrograms, long deviationMicrograms)
    {
        if (_samples == 0 || timeMicroseconds - _firstTime >= BinMicroseconds)
        {
            Close();
            _firstTime = timeMicroseconds;
            _firstMass = micrograms;
        }
        else if (_samples == MostSamplesInBin)
        {
            return;
        }

        _samples++;
        _lastTime = timeMicroseconds;
        _timeSum += timeMicroseconds - _firstTime;
        _massSum += micrograms - _firstMass;
        _deviationSum += deviationMicrograms;
    }

    /// <summary>Ends the open bin, if it has a sample.</summary>
    internal void Close()
    {
        if (_samples == 0)
        {
            return;
        }

        Bin bin = Bins[Count];
        bin.FirstMicroseconds = _firstTime;
        bin.TimeMicroseconds = _firstTime + (_timeSum / _samples);
        bin.Micrograms = _firstMass + (_massSum / _samples);
        bin.Samples = _samples;
        bin.Weight = (int)Fixed.Min(_samples, ((_lastTime - _firstTime) / IndependentMicroseconds) + 2);
        bin.DeviationMicrograms = _deviationSum;
        _samples = 0;
        _timeSum = _massSum = _deviationSum = 0;
        Total.AddSums(bin, 1);
        Bins[++Count].ClearSums();
        StartMicroseconds = Bins[0].FirstMicroseconds;
        SpanMicroseconds = _lastTime - StartMicroseconds;
        while (_lastTime - Bins[0].TimeMicroseconds > LongestMicroseconds)
        {
            DropOldest(1);
        }

        if (Count > Capacity)
        {
            MergeLightestPair();
        }
    }

    internal void Clear()
    {
        Count = _samples = 0;
        SpanMicroseconds = _timeSum = _massSum = _deviationSum = 0;
        Total.ClearSums();
        Bins[0].ClearSums();
    }

    /// <summary>Drops some of the closed bins, but not all.</summary>
    internal void DropOldest(int count)
    {
        for (; count > 0; count--)
        {
            Total.AddSums(Bins[0], -1);
            Remove(0);
            SpanMicroseconds -= Bins[0].FirstMicroseconds - StartMicroseconds;
            StartMicroseconds = Bins[0].FirstMicroseconds;
        }
    }

    /// <summary>Drops the bins that begin before a time, but leaves enough for a first flow.</summary>
    internal void DropBefore(long timeMicroseconds)
    {
        while (StartMicroseconds < timeMicroseconds && Count > 4)
        {
            DropOldest(1);
        }
    }

    /// <summary>Forgets Δp, and keeps the masses.</summary>
    internal void ClearPressure()
    {
        for (int i = 0; i <= Count; i++)
        {
            Bins[i].PressureSumMicropascals = Bins[i].PressureMeans = 0;
        }

        Total.PressureSumMicropascals = Total.PressureMeans = 0;
    }

    private void MergeLightestPair()
    {
        Bin[] bins = Bins;
        int best = 0;
        int lightest = int.MaxValue;
        int before = bins[0].Weight;
        for (int i = 1, end = Count - FineBins; i < end; i++)
        {
            int weight = bins[i].Weight;
            if (before + weight < lightest)
            {
                lightest = before + weight;
                best = i;
            }

            before = weight;
        }

        Bin older = bins[best - 1];
        Bin newer = bins[best];
        older.TimeMicroseconds += (newer.TimeMicroseconds - older.TimeMicroseconds) * newer.Weight / lightest;
        older.Micrograms += (newer.Micrograms - older.Micrograms) * newer.Weight / lightest;
        older.AddSums(newer, 1);
        Remove(best);
    }

    private void Remove(int index)
    {
        Bin spare = Bins[index];
        Array.Copy(Bins, index + 1, Bins, index, Count - index);
        Bins[Count--] = spare;
    }
}
