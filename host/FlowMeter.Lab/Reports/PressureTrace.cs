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

    private readonly List<(ChartPoint Low, ChartPoint High)> buckets = [];
    private readonly List<(double CountedAt, double? Seconds)> spots = [];
    private long bucketSize = 1;
    private long inLast;
    private long counted;

    public IReadOnlyList<ChartPoint> Points =>
        [.. buckets.SelectMany(bucket => new[] { bucket.Low, bucket.High }.Distinct().OrderBy(point => point.X))];

    public IReadOnlyList<(double CountedAt, double? Seconds)> Spots => spots;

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
        return trace.buckets.Count > 0
            ? trace
            : throw new InputException($"{Printable.Of(path)}: there is no Δp in it. --trace needs dp_pa, or pressure_counts with a calibrated --setup.");
    }

    private static (ChartPoint Low, ChartPoint High) Merge((ChartPoint Low, ChartPoint High) one, (ChartPoint Low, ChartPoint High) other) =>
        (one.Low.Y <= other.Low.Y ? one.Low : other.Low, one.High.Y >= other.High.Y ? one.High : other.High);

    private void Note(Reading reading)
    {
        if (reading.Spots > counted && spots.Count < MostSpots)
        {
            spots.Add((reading.TimeMicroseconds / 1e6, Scaled.To(reading.SpotMilliseconds, 1000)));
        }

        counted = reading.Spots >= 0 ? reading.Spots : counted;
    }

    private void Add(double seconds, double pascals)
    {
        var point = new ChartPoint(seconds, pascals);
        if (inLast > 0 && inLast < bucketSize)
        {
            buckets[^1] = Merge(buckets[^1], (point, point));
            inLast++;
            return;
        }

        if (buckets.Count == MostBuckets)
        {
            (ChartPoint, ChartPoint)[] halved = [.. buckets.Chunk(2).Select(pair => Merge(pair[0], pair[1]))];
            buckets.Clear();
            buckets.AddRange(halved);
            bucketSize *= 2;
        }

        buckets.Add((point, point));
        inLast = 1;
    }
}
