using System.Globalization;
using FlowMeter.Hydraulics;

namespace FlowMeter.Lab.Charts;

/// <summary>Darcy's friction factor against the Reynolds number: the laws, with measured points on top.</summary>
public sealed record MoodyChart
{
    /// <summary>The heading; empty for none.</summary>
    public string Title { get; init; } = "";

    /// <summary>Sets of points with Re as X and f as Y, usually in the style <see cref="SeriesStyle.Points"/>.</summary>
    public IReadOnlyList<ChartSeries> Series { get; init; } = [];

    /// <summary>The point of the moment, drawn as a ring.</summary>
    public ChartPoint? Live { get; init; }

    /// <summary>The values of k/d that get a Colebrook curve, beside the smooth pipe's.</summary>
    public IReadOnlyList<double> RelativeRoughnesses { get; init; } = [1e-5, 1e-4, 1e-3, 5e-3, 0.02, 0.05];

    /// <summary>The least range of Re to show. The chart widens to hold every point.</summary>
    public (double Low, double High) Reynolds { get; init; } = (500, 1e5);

    /// <summary>The chart, ready to draw.</summary>
    public Chart ToChart()
    {
        List<ChartSeries> measured = [.. Series];
        if (Live is { } live)
        {
            measured.Add(new ChartSeries("Now", [live], SeriesStyle.Highlight));
        }

        ChartPoint[] points = [.. measured.SelectMany(series => series.Points).Where(p => p.X is > 1e-3 and < 1e12 && p.Y is > 1e-9 and < 1e9)];
        double low = points.Select(point => point.X / 1.3).Append(Math.Min(Reynolds.Low, 1500)).Min();
        double high = points.Select(point => point.X * 1.3).Append(Math.Max(Reynolds.High, 6000)).Max();
        double bottom = points.Select(point => point.Y / 1.2).Append(Math.Min(0.018, Friction.Colebrook(high, 0) / 1.15)).Min();
        double top = points.Select(point => point.Y * 1.2).Append(0.1).Max();

        List<ChartSeries> series =
        [
            .. RoughCurves(high, top / bottom),
            new("Laminar, 64/Re", Curve(low, 3000, Friction.Laminar)),
            new("Colebrook, smooth", Curve(Friction.CriticalReynolds, high, re => Friction.Colebrook(re, 0))),
            new("Blasius", Curve(Friction.CriticalReynolds, Math.Min(high, 1e5), re => Friction.Blasius(re)), SeriesStyle.Dashed),
            .. measured,
        ];
        return new Chart(Title, new("Reynolds number Re", true, low, high), new("Darcy friction factor f", true, bottom, top), series);
    }

    /// <summary>Draws the chart; see <see cref="Chart.ToSvg"/>.</summary>
    public string ToSvg(int width = 760, int height = 500) => ToChart().ToSvg(width, height);

    private static ChartPoint[] Curve(double low, double high, Func<double, double> law) =>
        [.. Enumerable.Range(0, 61).Select(i => low * Math.Pow(high / low, i / 60.0)).Select(re => new ChartPoint(re, law(re)))];

    // A curve that ends within a line of text of the one below it would only clutter the chart.
    private IEnumerable<ChartSeries> RoughCurves(double high, double verticalSpan)
    {
        double below = Friction.Colebrook(high, 0);
        foreach (double roughness in RelativeRoughnesses.Where(value => value is > 0 and <= 0.1).Order())
        {
            ChartPoint[] curve = Curve(Friction.CriticalReynolds, high, re => Friction.Colebrook(re, roughness));
            if (curve[^1].Y / below > Math.Pow(verticalSpan, 0.05))
            {
                below = curve[^1].Y;
                string value = double.Parse(roughness.ToString("G2", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)
                    .ToString("0.########", CultureInfo.InvariantCulture);
                curve[^1] = curve[^1] with { Label = $"k/d = {value}" };
                yield return new ChartSeries("", curve, SeriesStyle.Guide);
            }
        }
    }
}
