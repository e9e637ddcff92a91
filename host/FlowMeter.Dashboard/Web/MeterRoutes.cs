using FlowMeter.Core;
using FlowMeter.Dashboard.Recording;

namespace FlowMeter.Dashboard.Web;

/// <summary>The JSON that the pages poll.</summary>
internal static class MeterRoutes
{
    /// <summary>The most points in a page's table or chart. An export has them all.</summary>
    public const int MostPointsShown = 500;

    public static void Map(IEndpointRouteBuilder routes, Site site)
    {
        routes.MapGet("/api/meters", () => new
        {
            Product.Version,
            Problem = ProblemOf(site),
            site.Recorder.Dropped,
            Full = site.Recorder.Meters.Count() >= Recorder.MostMeters,
            Meters = site.Recorder.Meters.OrderBy(meter => meter.Id, StringComparer.OrdinalIgnoreCase)
                .Select(meter => MeterView.Of(meter, site.NowMs)),
        });

        routes.MapGet("/api/meters/{id}", (string id) => new
        {
            Problem = ProblemOf(site),
            Meter = MeterView.Of(site.Meter(id), site.NowMs),
            site.Meter(id).Info,
            Demo = site.Demo?.MeterId == id ? site.Demo.Look() : null,
        });

        routes.MapGet("/api/meters/{id}/points", (string id, HttpRequest request) => site.History
            .Points(id, site.PeriodOf(id, request), MostPointsShown)
            .Select(point => new { point.Id, point.At, Point = point.Measurement.Json, Flags = MeterView.FlagsOf(point) })
            .ToList());
    }

    private static string? ProblemOf(Site site) => site.Recorder.Problem ?? site.Bus.Problem;
}
