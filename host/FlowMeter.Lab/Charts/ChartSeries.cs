namespace FlowMeter.Lab.Charts;

/// <summary>One curve or one set of points.</summary>
/// <param name="Name">Its name in the legend; empty to leave it out.</param>
/// <param name="Points">Its points, in drawing order.</param>
/// <param name="Style">How it is drawn.</param>
public sealed record ChartSeries(string Name, IReadOnlyList<ChartPoint> Points, SeriesStyle Style = SeriesStyle.Line);
