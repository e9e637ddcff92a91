namespace FlowMeter.Dashboard.Tests;

/// <summary>A time of day that moves only when a test moves it.</summary>
internal sealed class ManualClock : TimeProvider
{
    /// <summary>2026-03-02T10:00:00Z.</summary>
    public const long StartMs = 1_772_445_600_000;

    private long _nowMs = StartMs;

    public override DateTimeOffset GetUtcNow() => DateTimeOffset.FromUnixTimeMilliseconds(Interlocked.Read(ref _nowMs));

    public void Advance(double seconds) => Interlocked.Add(ref _nowMs, (long)(seconds * 1000));
}
