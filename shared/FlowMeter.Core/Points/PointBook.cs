using FlowMeter.Core.Commands;
using FlowMeter.Core.Measuring;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Physics;
using FlowMeter.Core.Readings;
using FlowMeter.Core.Settings;
using FlowMeter.Core.Storage;

namespace FlowMeter.Core.Points;

/// <summary>
/// The recorded points. They lie in flash, and a small index says how many count. A point is written before the index
/// that includes it, so every change takes effect in that one save.
/// </summary>
public sealed class PointBook
{
    /// <summary>How many points the meter holds.</summary>
    public const int Capacity = 100;

    /// <summary>The flags that explain why a reading is not steady.</summary>
    internal const Causes FlowFaults = Causes.ScaleMissing | Causes.ScaleUncalibrated | Causes.Overload | Causes.Gap | Causes.MassFalling;

    private const int IndexVersion = 1;

    private readonly Measurer _measurer;
    private readonly MeterSettings _settings;
    private readonly PointPages _pages;
    private readonly StoredFile _index;
    private long _recordedSequence = Fixed.Unknown;
    private int _count;
    private int _acknowledged;

    internal PointBook(MeterStorage storage, Measurer measurer, MeterSettings settings)
    {
        _measurer = measurer;
        _settings = settings;
        _pages = new PointPages(storage);
        _index = storage.Open("points", IndexVersion, StoredParts.Points);
        if (_index.Load() is { } fields)
        {
            _count = (int)Fixed.Clamp(fields.ReadNumber(), 0, Capacity);
            _acknowledged = (int)Fixed.Clamp(fields.ReadNumber(), 0, Count);
        }
    }

    /// <summary>The number of points.</summary>
    public int Count => _count;

    /// <summary>The broker has acknowledged the points up to this number. Those after it are still to be sent.</summary>
    public int Acknowledged => _acknowledged;

    /// <summary>The number of points that the broker has not acknowledged.</summary>
    public int Waiting => _count - _acknowledged;

    /// <summary>Differs after every point that is recorded, undone or cleared.</summary>
    internal long Revision;

    internal IPointLabels? Labels { get; set; }

    /// <summary>
    /// The point with a number from 1; null if there is none, or if its file is damaged. Any but the last one read takes a
    /// while.
    /// </summary>
    public RecordedPoint? Read(int number) => number < 1 || number > Count ? null : _pages.Read(number);

    /// <summary>Keeps the latest reading as the next point.</summary>
    public PointOutcome Record()
    {
        Reading reading = _measurer.Reading;
        if (Count == Capacity || !reading.Steady || reading.Sequence == _recordedSequence)
        {
            return Count == Capacity ? PointOutcome.Full : reading.Steady ? PointOutcome.AlreadyRecorded : PointOutcome.Unsteady;
        }

        // The sizes that went into this reading, which a setting may have overtaken.
        Pipe pipe = _measurer.Pipe;
        long[] sizes =
        {
            _settings.Get(Setting.Head), pipe.BoreNanometres, pipe.LengthNanometres, pipe.EntryNanometres, _settings.Get(Setting.Total),
            pipe.RoughnessNanometres,
        };
        IPointLabels? labels = Labels;
        long target = labels == null ? Fixed.Unknown : labels.TargetReynolds;
        var point = new RecordedPoint(Count + 1, reading, labels == null ? '\0' : labels.Step, target, sizes);
        PointOutcome outcome = _pages.Write(point) ? Keep(Count + 1) : PointOutcome.NotSaved;
        _recordedSequence = outcome == PointOutcome.Done ? reading.Sequence : _recordedSequence;
        return outcome;
    }

    /// <summary>Removes the last point.</summary>
    public PointOutcome Undo() => Count == 0 ? PointOutcome.Empty : Keep(Count - 1);

    /// <summary>Removes all points.</summary>
    public PointOutcome Clear()
    {
        int count = Count;
        PointOutcome outcome = Keep(0);
        if (outcome == PointOutcome.Done)
        {
            _pages.Delete(count);
        }

        return outcome;
    }

    /// <summary>The first point that the broker has not acknowledged, or null. Lost points are passed over.</summary>
    public RecordedPoint? NextUnacknowledged()
    {
        while (Acknowledged < Count && Read(Acknowledged + 1) == null)
        {
            _acknowledged++;
        }

        return Read(Acknowledged + 1);
    }

    /// <summary>Notes that the broker has a point. That does nothing if the point has been undone or cleared since it was read.</summary>
    public void Acknowledge(RecordedPoint point)
    {
        if (NextUnacknowledged() is { } next && next.Boot == point.Boot && next.Sequence == point.Sequence)
        {
            // If this save fails, the point is only sent once more after a restart.
            _acknowledged++;
            SaveIndex(Count, Acknowledged);
        }
    }

    /// <summary>An outcome in words, with the remedy. For an unsteady reading they are those of the latest one.</summary>
    public string Explain(PointOutcome outcome) => outcome switch
    {
        PointOutcome.Unsteady => "Not steady. " + WhyUnsteady(_measurer.Reading),
        PointOutcome.AlreadyRecorded => "This reading is a point already.",
        PointOutcome.Full => "The point memory is full. Download the points, then clear them.",
        PointOutcome.Empty => "There is no point to undo.",
        PointOutcome.NotSaved => MeterStorage.FailureWords,
        _ => "Done.",
    };

    private static string WhyUnsteady(Reading reading)
    {
        return (reading.Flags & FlowFaults) != 0 ? CauseWords.Of(reading.Flags & FlowFaults) : reading.Steadiness switch
        {
            Steadiness.NoFlow => "There is no flow. Open the valve.",
            Steadiness.Settling => "The flow is still being averaged. Wait a few seconds.",
            Steadiness.Changing => "The flow has just changed, or the pan was touched. Wait a few seconds.",
            _ => "The balance has not settled. Wait a few seconds.",
        };
    }

    private PointOutcome Keep(int count)
    {
        int acknowledged = Acknowledged < count ? Acknowledged : count;
        if (!SaveIndex(count, acknowledged))
        {
            return PointOutcome.NotSaved;
        }

        _count = count;
        _acknowledged = acknowledged;
        Revision++;
        return PointOutcome.Done;
    }

    private bool SaveIndex(int count, int acknowledged)
    {
        var fields = new FieldWriter();
        fields.Write(count);
        fields.Write(acknowledged);
        return _index.Save(fields);
    }
}
