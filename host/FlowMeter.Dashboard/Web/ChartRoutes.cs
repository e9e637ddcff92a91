using System.Globalization;
using FlowMeter.Dashboard.Messages;
using FlowMeter.Dashboard.Recording;
using FlowMeter.Dashboard.Storage;
using FlowMeter.Lab.Charts;

namespace FlowMeter.Dashboard.Web;

/// <summary>The charts, as SVG drawn by the code that draws the report's.</summary>
internal static class ChartRoutes
{
    private static readonly Dictionary<string, (string Key, string Title)> Quantities = new()
    {
        ["mass"] = ("mass_g", "Mass (g)"),
        ["flow"] = ("mass_flow_g_s", "Flow (g/s)"),
        ["dp"] = ("dp_pa", "Δp (Pa)"),
    };

    public static void Map(IEndpointRouteBuilder routes, Site site)
    {
        routes.MapGet("/api/meters/{id}/charts/{name}.svg", (string id, string name, HttpRequest request) =>
        {
            int width = (int)(request.Number("width", 200, 4000) ?? 760);
            int height = (int)(request.Number("height", 100, 4000) ?? 400);
            Period period = site.PeriodOf(id, request);
            Chart chart = name == "moody" ? Moody(site, site.Meter(id), period) : OverTime(site, id, name, period, width / 2, request);
            return Results.Text(chart.ToSvg(width, height), "image/svg+xml");
        });
    }

    private static Chart Moody(Site site, MeterState meter, Period period)
    {
        ChartPoint[] recorded = [.. site.History.Points(meter.Id, period, MeterRoutes.MostPointsShown).Select(OnMoody).OfType<ChartPoint>()];
        return new MoodyChart
        {
            Reynolds = (600, 20_000),
            Live = meter.IsLive(site.NowMs) ? OnMoody(meter.Latest!) : null,
            Series = [new ChartSeries("Recorded", recorded, SeriesStyle.Points)],
        }.ToChart();
    }

    private static ChartPoint? OnMoody(Stored stored)
    {
        Measurement measured = stored.Measurement;
        return (measured.Number("re"), measured.Number("f")) is (double re and > 0, double f and > 0)
            ? new ChartPoint(re, f, measured.Number("re_u95") ?? 0, measured.Number("f_u95") ?? 0)
            : null;
    }

    private static Chart OverTime(Site site, string id, string name, Period period, int slices, HttpRequest request)
    {
        if (!Quantities.TryGetValue(name, out (string Key, string Title) quantity))
        {
            throw new RequestException(StatusCodes.Status404NotFound, $"The charts are moody, {string.Join(", ", Quantities.Keys)}.");
        }

        if (period.ToMs == Period.All.ToMs)
        {
            throw new RequestException(StatusCodes.Status400BadRequest, "This chart needs a period: 'last', or 'from' and 'to'.");
        }

        (string unit, double unitMs) = period.LengthMs switch
        {
            < 300_000 => ("Seconds", 1e3),
            < 3 * 3_600_000 => ("Minutes", 60e3),
            < 3 * 86_400_000 => ("Hours", 3600e3),
            _ => ("Days", 86_400e3),
        };
        bool live = request.Query.ContainsKey("last");
        long zeroMs = live ? period.ToMs : period.FromMs;
        string title = live ? $"{unit} from now" : $"{unit} since {LocalTime(period.FromMs, request.Number("utc_offset_min", -1440, 1440))}";

        IEnumerable<(long, double)> values = site.History.Values(id, quantity.Key, period)
            .TakeWhile(_ => !request.HttpContext.RequestAborted.IsCancellationRequested);
        ChartPoint[] line =
            [.. Thinning.Thin(values, period, slices).Select(value => new ChartPoint((value.AtMs - zeroMs) / unitMs, value.Value))];
        var time = new ChartAxis(title, Minimum: (period.FromMs - zeroMs) / unitMs, Maximum: (period.ToMs - zeroMs) / unitMs);
        return new Chart("", time, FromZero(quantity.Title, line), [new ChartSeries("", line)]);
    }

    // An axis that hugged a steady value would blow its noise up to the whole height.
    private static ChartAxis FromZero(string title, ChartPoint[] line)
    {
        double[] values = [0, 1, .. line.Select(point => point.Y).Where(double.IsFinite)];
        double margin = (values.Max() - values.Min()) * 0.06;
        return new ChartAxis(title, Minimum: values.Min() - margin, Maximum: values.Max() + margin);
    }

    private static string LocalTime(long unixMs, double? offsetMinutes) =>
        DateTime.UnixEpoch.AddMilliseconds(Math.Min(unixMs, Period.All.ToMs - 86_400_000)).AddMinutes(offsetMinutes ?? 0)
            .ToString(offsetMinutes is null ? "yyyy-MM-dd HH:mm 'UTC'" : "yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);
}
