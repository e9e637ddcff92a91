namespace FlowMeter.Lab.Recordings;

/// <summary>One row of a recording in the core's units. What it lacks is <see cref="Core.Numerics.Fixed.Unknown"/>.</summary>
/// <param name="Line">Its line in the file.</param>
/// <param name="TimeMicroseconds">Its time on the file's clock.</param>
/// <param name="Scale">The balance, in counts or in micrograms.</param>
/// <param name="Pressure">Δp, in counts or in micropascals.</param>
/// <param name="Millicelsius">The temperature.</param>
/// <param name="TareMicrograms">A new tare.</param>
/// <param name="ZeroMicropascals">A new pressure zero.</param>
/// <param name="ZeroU95Micropascals">That zero's uncertainty.</param>
internal readonly record struct Sample(
    int Line, long TimeMicroseconds, long Scale, long Pressure, long Millicelsius, long TareMicrograms, long ZeroMicropascals, long ZeroU95Micropascals)
{
    /// <summary>Whether the clock has jumped so far that the meter starts afresh with this sample.</summary>
    public bool StartsAgain { get; init; }
}
