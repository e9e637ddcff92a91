namespace FlowMeter.Lab.Charts;

/// <summary>A point of a chart. One that an axis cannot show, such as NaN, leaves a gap in a line.</summary>
/// <param name="X">The horizontal value.</param>
/// <param name="Y">The vertical value.</param>
/// <param name="XError">The half-width of the horizontal error bar; 0 for none.</param>
/// <param name="YError">The half-width of the vertical error bar; 0 for none.</param>
/// <param name="Label">Text drawn beside the point.</param>
public readonly record struct ChartPoint(double X, double Y, double XError = 0, double YError = 0, string? Label = null);
