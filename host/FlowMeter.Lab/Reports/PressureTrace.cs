using FlowMeter.Core.Readings;
using FlowMeter.Lab.Charts;
using FlowMeter.Lab.Files;
using FlowMeter.Lab.Recordings;

namespace FlowMeter.Lab.Reports;

/// <summary>Δp against time, thinned to what a chart can show without losing a peak, and the spots that the core found in it.</summary>
internal sealed class PressureTrace
{
    private const int MostBuckets = 1200;
    private const int MostSpots = 1000;

    private readonly List<(ChartPoint Low, ChartPoint High)> _buckets = [];
    private readonly List<(double CountedAt, double? Seconds)> _spots = [];
    private long _bucketSize = 1;
    private long _inLast;
    private long _counted;

    public IReadOnlyList<ChartPoint> Points =>
        [.. _buckets.SelectMany(bucket => new[] { bucket.Low, bucket.High }.Distinct().OrderBy(point => point.X))];

    public IReadOnlyList<(double CountedAt, double? Seconds)> Spots => _spots;

    public static PressureTrace Of(IEnumerable<ChartPoint> points)
    {
        var trace = new PressureTrace();
        foreach (ChartPoint point in points.Where(point => double.IsFinite(point.X + point.Y)))
        {
            trace.Add(point.X, point.Y);
        }

        return trace;
    }

    public static PressureTrace Replay(string path, RigOptions rig, IReadingLog log)
    {
        var trace = new PressureTrace();
        Recording.Replay(path, rig, new ReadOptions(), log, trace.Note, trace.Add);
        return trace._buckets.Count > 0
            ? trace
            : throw new InputException(
                $"{Printable.Of(path)}: there is no Δp in it. --trace needs dp_pa, or pressure_counts with a calibrated --setup.");
    }

    private static (ChartPoint Low, ChartPoint High) Merge((ChartPoint Low, ChartPoint High) one, (ChartPoint Low, ChartPoint High) other) =>
        (one.Low.Y <= other.Low.Y ? one.Low : other.Low, one.High.Y >= other.High.Y ? one.High : other.High);

    private void Note(Reading reading)
    {
        if (reading.Spots > _counted && _spots.Count < MostSpots)
        {
            _spots.Add((reading.TimeMicroseconds / 1e6, Scaled.To(reading.SpotMilliseconds, 1000)));
        }

        _counted = reading.Spots >= 0 ? reading.Spots : _counted;
    }

    private void Add(double seconds, double pascals)
    {
        var point = new ChartPoint(seconds, pascals);
        if (_inLast > 0 && _inLast < _bucketSize)
        {
            _buckets[^1] = Merge(_buckets[^1], (point, point));
            _inLast++;
            return;
        }

        if (_buckets.Count == MostBuckets)
        {
            (ChartPoint, ChartPoint)[] halved = [.. _buckets.Chunk(2).Select(pair => Merge(pair[0], pair[1]))];
            _buckets.Clear();
            _buckets.AddRange(halved);
            _bucketSize *= 2;
        }

        _buckets.Add((point, point));
        _inLast = 1;
    }
}
