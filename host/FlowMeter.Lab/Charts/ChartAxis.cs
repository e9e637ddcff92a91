namespace FlowMeter.Lab.Charts;

/// <summary>An axis of a chart.</summary>
/// <param name="Title">The quantity and its unit.</param>
/// <param name="Logarithmic">Whether the scale is logarithmic.</param>
/// <param name="Minimum">The lower end; by default the data set it.</param>
/// <param name="Maximum">The upper end; by default the data set it.</param>
public sealed record ChartAxis(string Title, bool Logarithmic = false, double? Minimum = null, double? Maximum = null)
{
    internal bool CanShow(double value) => Math.Abs(value) < 1e100 && (!Logarithmic || value > 1e-100);
}
