namespace FlowMeter.Dashboard.Storage;

/// <summary>A span of time in Unix milliseconds, both ends included.</summary>
internal readonly record struct Period(long FromMs, long ToMs)
{
    public static Period All => new(0, DateTimeOffset.MaxValue.ToUnixTimeMilliseconds());

    public long LengthMs => ToMs - FromMs;
}
