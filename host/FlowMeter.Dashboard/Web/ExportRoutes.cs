using System.Globalization;
using System.Text;
using FlowMeter.Dashboard.Messages;
using FlowMeter.Dashboard.Storage;
using FlowMeter.Lab.Tables;

namespace FlowMeter.Dashboard.Web;

/// <summary>The files that a user takes home: readings, points and the report.</summary>
internal static class ExportRoutes
{
    private const int ChunkCharacters = 32 * 1024;

    public static void Map(IEndpointRouteBuilder routes, Site site)
    {
        routes.MapGet("/api/meters/{id}/readings.csv", (string id, HttpContext context) =>
            WriteReadingsAsync(site.History.Readings(id, site.PeriodOf(id, context.Request)), id, context));
    }

    private static async Task WriteReadingsAsync(IEnumerable<Stored> readings, string id, HttpContext context)
    {
        context.Response.ContentType = "text/csv; charset=utf-8";
        context.Response.Headers.ContentDisposition = $"attachment; filename={id}-readings.csv";

        var chunk = new StringBuilder();
        using var text = new StringWriter(chunk, CultureInfo.InvariantCulture);
        using var csv = new SafeCsvWriter(text);
        csv.WriteRow(["measured_at", .. Measurement.ReadingKeys]);
        foreach (Stored reading in readings)
        {
            csv.WriteRow([reading.At.ToString("yyyy-MM-ddTHH:mm:ss.fffZ", CultureInfo.InvariantCulture), .. Measurement.ReadingKeys.Select(reading.Measurement.Value)]);
            if (chunk.Length >= ChunkCharacters)
            {
                await context.Response.WriteAsync(chunk.ToString(), context.RequestAborted);
                chunk.Clear();
            }
        }

        await context.Response.WriteAsync(chunk.ToString(), context.RequestAborted);
    }
}
