namespace FlowMeter.Dashboard.Recording;

/// <summary>How many messages have been dropped since the dashboard started, by cause.</summary>
internal sealed class DropCounts
{
    private long _malformed;
    private long _oversized;
    private long _tooManyMeters;

    public long Malformed => Interlocked.Read(ref _malformed);

    public long Oversized => Interlocked.Read(ref _oversized);

    public long TooManyMeters => Interlocked.Read(ref _tooManyMeters);

    public void CountMalformed() => Interlocked.Increment(ref _malformed);

    public void CountOversized() => Interlocked.Increment(ref _oversized);

    public void CountTooManyMeters() => Interlocked.Increment(ref _tooManyMeters);
}
