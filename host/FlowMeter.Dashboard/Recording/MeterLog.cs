using System.Text.Json;
using FlowMeter.Dashboard.Messages;
using FlowMeter.Dashboard.Storage;

namespace FlowMeter.Dashboard.Recording;

/// <summary>Files one meter's messages. One thread at a time may write; any may read <see cref="State"/>.</summary>
internal sealed class MeterLog(MeterStore store, MeterState state)
{
    private Run? _run;

    // A meter that starts again says so on its status topic. While the dashboard was down it may have done so unheard.
    private bool _mayHaveRestarted = true;

    public MeterState State { get; private set; } = state;

    public void SetStatus(string status)
    {
        Save(State with { Status = status });
        _mayHaveRestarted = true;
    }

    public void SetInfo(JsonElement info) => Save(State with { Info = info });

    public void AddReading(Measurement reading, long receivedMs)
    {
        Run run = RunOf(reading.Boot);
        if (_mayHaveRestarted && reading.Seq <= run.HighestSeq
            && run.IsEndedBy(reading, store.ReadingUpTo(run.Id, reading.Seq)?.Measurement, receivedMs))
        {
            run = NewRun(reading.Boot);
        }

        if (run != _run)
        {
            Settle();
            _run = run;
        }

        bool newest = reading.Seq > run.HighestSeq;
        if (newest)
        {
            run.Clock.Learn(reading, receivedMs);
        }

        Stored placed = run.Clock.Place(reading, receivedMs);
        if (store.AddReading(State.Id, run.Id, placed) && newest)
        {
            run.Advance(reading.Seq);
            _mayHaveRestarted = false;
            State = State with { Latest = placed };

            // The will of a broken connection can arrive after the meter is back.
            if (State.Status == MeterState.Offline)
            {
                Save(State with { Status = MeterState.Online });
            }
        }
    }

    public void AddPoint(Measurement point, long receivedMs)
    {
        Run run = RunOf(point.Boot);
        store.AddPoint(State.Id, run.Id, run.Clock.Place(point, receivedMs));
    }

    /// <summary>Moves stored readings that have turned out to be late. A whole backlog is moved at once, not after each reading.</summary>
    public void Settle()
    {
        if (_run?.Clock.TakeCorrection() is (long fromSeq, long originMs))
        {
            store.Retime(_run.Id, fromSeq, originMs, overrideUtc: _run.Clock.DoubtsUtc);
        }
    }

    private void Save(MeterState changed)
    {
        store.SaveMeter(changed.Id, changed.Status, changed.Info?.GetRawText());
        State = changed;
    }

    private Run RunOf(long boot)
    {
        if (_run?.Boot == boot)
        {
            return _run;
        }

        return store.LastRun(State.Id, boot) is { } id ? new Run(id, boot, store.ReadingUpTo(id, long.MaxValue)) : NewRun(boot);
    }

    private Run NewRun(long boot) => new(store.AddRun(State.Id, boot), boot, lastStored: null);
}
