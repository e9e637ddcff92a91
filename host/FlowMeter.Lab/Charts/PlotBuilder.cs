using System.Globalization;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace FlowMeter.Lab.Charts;

/// <summary>Turns a <see cref="Chart"/> into OxyPlot's model.</summary>
internal static class PlotBuilder
{
    // Okabe and Ito's colours, which colour-blind readers can tell apart. The markers differ too, for grey print.
    private static readonly OxyColor[] Colours =
        [.. new[] { "#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#333333" }.Select(OxyColor.Parse)];

    private static readonly MarkerType[] Markers = [MarkerType.Circle, MarkerType.Square, MarkerType.Triangle, MarkerType.Diamond];
    private static readonly OxyColor Grey = OxyColor.Parse("#8A8F98");

    public static PlotModel Build(Chart chart)
    {
        var model = new PlotModel
        {
            Title = Literal(chart.Title),
            TitleFontSize = 15,
            DefaultFont = "Arial, Helvetica, sans-serif",
            Background = OxyColors.White,
            PlotAreaBorderColor = Grey,
            Padding = new OxyThickness(8, 10, 22, 8),
            Culture = CultureInfo.InvariantCulture,
        };
        ChartPoint[] shown = [.. chart.Series.SelectMany(series => series.Points).Where(point => Shows(chart, point))];
        model.Axes.Add(BuildAxis(chart.X, AxisPosition.Bottom, [.. shown.Select(point => (point.X, point.XError))]));
        model.Axes.Add(BuildAxis(chart.Y, AxisPosition.Left, [.. shown.Select(point => (point.Y, point.YError))]));
        model.Legends.Add(new Legend
        {
            LegendPlacement = LegendPlacement.Outside,
            LegendPosition = LegendPosition.BottomCenter,
            LegendOrientation = LegendOrientation.Horizontal,
        });

        int coloured = 0;
        int marked = 0;
        int laws = 0;
        foreach (ChartSeries series in chart.Series)
        {
            OxyColor colour = series.Style switch
            {
                SeriesStyle.Guide => Grey,
                SeriesStyle.Highlight => OxyColor.Parse("#E0002A"),

                // On a logarithmic chart the lines are laws, which leave the strong colours to the measurements.
                not SeriesStyle.Points when chart.Y.Logarithmic => Colours[^(1 + (laws++ % Colours.Length))],
                _ => Colours[coloured++ % Colours.Length],
            };
            ChartPoint[] points = [.. series.Points.Where(point => Shows(chart, point))];
            if (series.Style is SeriesStyle.Points or SeriesStyle.Highlight)
            {
                model.Series.Add(ErrorBars(chart, points, colour));
                model.Series.Add(Scatter(series, points, colour, Markers[marked++ % Markers.Length]));
            }
            else
            {
                model.Series.Add(Line(chart, series, colour));
            }

            foreach (ChartPoint point in points.Where(point => point.Label is not null))
            {
                model.Annotations.Add(Label(point, series.Style, isBelow: series.Style == SeriesStyle.Guide && points[0].Y > point.Y));
            }
        }

        return model;
    }

    private static bool Shows(Chart chart, ChartPoint point) => chart.X.CanShow(point.X) && chart.Y.CanShow(point.Y);

    // OxyPlot reads "^{" and "_{" as the start of a superscript or subscript; a zero-width space keeps them as typed.
    private static string? Literal(string? text) => string.IsNullOrEmpty(text)
        ? null
        : Printable.Of(text).Replace("^{", "^\u200B{", StringComparison.Ordinal).Replace("_{", "_\u200B{", StringComparison.Ordinal);

    private static LineSeries Line(Chart chart, ChartSeries series, OxyColor colour)
    {
        var line = new LineSeries
        {
            Title = Literal(series.Name),
            Color = colour,
            StrokeThickness = series.Style == SeriesStyle.Guide ? 0.8 : 1.6,
            LineStyle = series.Style == SeriesStyle.Dashed ? LineStyle.Dash : LineStyle.Solid,
        };
        line.Points.AddRange(series.Points.Select(point => Shows(chart, point) ? new DataPoint(point.X, point.Y) : DataPoint.Undefined));
        return line;
    }

    private static ScatterSeries Scatter(ChartSeries series, ChartPoint[] points, OxyColor colour, MarkerType marker)
    {
        bool ring = series.Style == SeriesStyle.Highlight;
        var scatter = new ScatterSeries
        {
            Title = Literal(series.Name),
            MarkerType = ring ? MarkerType.Circle : marker,
            MarkerSize = ring ? 7 : points.Length > 40 ? 2.2 : 3.2,
            MarkerFill = ring ? OxyColor.FromAColor(50, colour) : colour,
            MarkerStroke = colour,
            MarkerStrokeThickness = ring ? 2 : 0,
        };
        scatter.Points.AddRange(points.Select(point => new ScatterPoint(point.X, point.Y)));
        return scatter;
    }

    // One broken line draws all the bars: OxyPlot's own cannot reach below zero on a logarithmic axis.
    private static LineSeries ErrorBars(Chart chart, ChartPoint[] points, OxyColor colour)
    {
        var bars = new LineSeries { Color = OxyColor.FromAColor(170, colour), StrokeThickness = 1, MinimumSegmentLength = 0 };
        foreach (ChartPoint point in points)
        {
            if (HasBar(point.XError))
            {
                DataPoint left = new(Lower(chart.X, point.X, point.XError), point.Y);
                bars.Points.AddRange([left, new(point.X + point.XError, point.Y), DataPoint.Undefined]);
            }

            if (HasBar(point.YError))
            {
                DataPoint bottom = new(point.X, Lower(chart.Y, point.Y, point.YError));
                bars.Points.AddRange([bottom, new(point.X, point.Y + point.YError), DataPoint.Undefined]);
            }
        }

        return bars;
    }

    private static bool HasBar(double error) => error is > 0 and < 1e100;

    private static double Lower(ChartAxis axis, double value, double error) =>
        axis.Logarithmic ? Math.Max(value - error, value / 10) : value - error;

    private static TextAnnotation Label(ChartPoint point, SeriesStyle style, bool isBelow) => new()
    {
        Text = Literal(point.Label),
        TextPosition = new DataPoint(point.X, point.Y),
        TextHorizontalAlignment = style == SeriesStyle.Guide ? HorizontalAlignment.Right : HorizontalAlignment.Left,
        TextVerticalAlignment = isBelow ? VerticalAlignment.Top : VerticalAlignment.Bottom,
        Offset = style == SeriesStyle.Guide ? new ScreenVector(-3, isBelow ? 2 : -3) : new ScreenVector(4, -3),
        TextColor = OxyColor.Parse("#444444"),
        FontSize = 10,
        StrokeThickness = 0,
        Padding = new OxyThickness(0),
        ClipByXAxis = false,
        ClipByYAxis = false,
    };

    private static Axis BuildAxis(ChartAxis axis, AxisPosition position, (double Value, double Error)[] data)
    {
        double[] ends = [.. data.SelectMany(d => HasBar(d.Error) ? new[] { Lower(axis, d.Value, d.Error), d.Value + d.Error } : [d.Value])];
        (double low, double high) = ends.Length > 0 ? (ends.Min(), ends.Max()) : (1, 10);
        double margin = axis.Logarithmic
            ? Math.Max(Math.Pow(high / low, 0.04), 1.05)
            : high - low > Math.Abs(high) * 1e-9 ? (high - low) * 0.04 : Math.Max(Math.Abs(high) * 0.1, 1e-3);
        Axis built = axis.Logarithmic ? new DecadeAxis() : new LinearAxis();
        built.Minimum = axis.Minimum ?? (axis.Logarithmic ? low / margin : low - margin);
        built.Maximum = axis.Maximum ?? (axis.Logarithmic ? high * margin : high + margin);
        built.Position = position;
        built.Title = Literal(axis.Title);
        built.AxisTitleDistance = 8;
        built.TicklineColor = Grey;
        built.MajorGridlineStyle = LineStyle.Solid;
        built.MajorGridlineColor = OxyColor.Parse("#D9DCE1");
        built.MinorGridlineStyle = axis.Logarithmic ? LineStyle.Solid : LineStyle.None;
        built.MinorGridlineColor = OxyColor.Parse("#F0F1F3");
        return built;
    }
}
