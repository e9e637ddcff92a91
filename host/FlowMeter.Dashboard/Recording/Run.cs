using FlowMeter.Dashboard.Messages;
using FlowMeter.Dashboard.Storage;

namespace FlowMeter.Dashboard.Recording;

/// <summary>
/// A meter's life from one start to the next, in which each <c>seq</c> is stored once. That is one run for each <c>boot</c>,
/// except that a meter without stored state (a virtual or a newly flashed one) starts again under a number it has used.
/// </summary>
internal sealed class Run(long id, long boot, Stored? lastStored)
{
    private const long PacedMs = 5000;

    private (long ReceivedMs, long TimeMs)? _firstRepeat;

    public long Id => id;

    public long Boot => boot;

    public long HighestSeq { get; private set; } = lastStored?.Measurement.Seq ?? -1;

    public RunClock Clock { get; } = new(lastStored);

    public void Advance(long seq)
    {
        HighestSeq = seq;
        _firstRepeat = null;
    }

    /// <summary>Whether a reading with an old number, from a meter that has connected anew, begins another run.</summary>
    /// <param name="reading">The reading.</param>
    /// <param name="stored">This run's reading with the same number, or else the nearest before it.</param>
    /// <param name="receivedMs">When it arrived.</param>
    public bool IsEndedBy(Measurement reading, Measurement? stored, long receivedMs)
    {
        if (stored is null || stored.Seq != reading.Seq)
        {
            return stored is null;
        }

        if (!reading.Repeats(stored))
        {
            return true;
        }

        if (reading.UtcMs is not null || reading.TimeMs is not { } timeMs)
        {
            return false;
        }

        // A seeded virtual meter repeats itself to the digit. But it does so in real time, where a backlog comes in a burst.
        (long firstReceivedMs, long firstTimeMs) = _firstRepeat ??= (receivedMs, timeMs);
        long elapsedMs = receivedMs - firstReceivedMs;
        bool paced = Math.Abs(timeMs - firstTimeMs - elapsedMs) < PacedMs / 4;
        _firstRepeat = paced ? _firstRepeat : (receivedMs, timeMs);
        return paced && elapsedMs >= PacedMs;
    }
}
