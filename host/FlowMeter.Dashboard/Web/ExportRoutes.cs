using System.Globalization;
using System.Text;
using FlowMeter.Dashboard.Messages;
using FlowMeter.Dashboard.Storage;
using FlowMeter.Lab;
using FlowMeter.Lab.Reports;
using FlowMeter.Lab.Sheets;
using FlowMeter.Lab.Tables;

namespace FlowMeter.Dashboard.Web;

/// <summary>The files that a user takes home: readings, points and the report.</summary>
internal static class ExportRoutes
{
    private const int ChunkCharacters = 32 * 1024;
    private const int MostReportPoints = 1000;
    private const string CsvType = "text/csv; charset=utf-8";

    public static void Map(IEndpointRouteBuilder routes, Site site)
    {
        routes.MapGet("/api/meters/{id}/readings.csv", (string id, HttpContext context) =>
            WriteReadingsAsync(site.History.Readings(id, site.PeriodOf(id, context.Request)), id, context));

        routes.MapGet("/api/meters/{id}/points.csv", (string id, HttpRequest request) =>
        {
            using var sheet = new StringWriter(CultureInfo.InvariantCulture);
            PointSheet.Write(sheet, site.History.Points(id, site.PeriodOf(id, request)).Select(JsonOf));
            return Results.File(Encoding.UTF8.GetBytes(sheet.ToString()), CsvType, $"{id}-points.csv");
        });

        // A download, not a page of this site: it is made to be kept, and so it needs no place in the site's content policy.
        routes.MapGet("/api/meters/{id}/report.html", (string id, HttpRequest request) =>
            Results.File(Encoding.UTF8.GetBytes(Report(site, id, site.PeriodOf(id, request))), "text/html; charset=utf-8", $"{id}-report.html"));
    }

    private static string JsonOf(Stored point) => point.Measurement.RawText;

    private static string Report(Site site, string id, Period period)
    {
        Stored[] points = [.. site.History.Points(id, period, MostReportPoints + 1)];
        if (points.Length is 0 or > MostReportPoints)
        {
            throw new RequestException(
                StatusCodes.Status409Conflict, $"A report takes 1 to {MostReportPoints} points. Record a point, or choose another span.");
        }

        try
        {
            // No trace of the spots is given: a reading's Δp is an average over its window, in which they do not show.
            return LabReport.FromPoints(points.Select(JsonOf), $"Pipe flow: lab report, {id}").ToHtml();
        }
        catch (InputException failure)
        {
            throw new RequestException(StatusCodes.Status409Conflict, failure.Message);
        }
    }

    private static async Task WriteReadingsAsync(IEnumerable<Stored> readings, string id, HttpContext context)
    {
        context.Response.ContentType = CsvType;
        context.Response.Headers.ContentDisposition = $"attachment; filename={id}-readings.csv";

        var chunk = new StringBuilder();
        using var text = new StringWriter(chunk, CultureInfo.InvariantCulture);
        using var csv = new SafeCsvWriter(text);
        csv.WriteRow(["measured_at", .. Measurement.ReadingKeys]);
        foreach (Stored reading in readings)
        {
            string measuredAt = reading.At.ToString("yyyy-MM-ddTHH:mm:ss.fffZ", CultureInfo.InvariantCulture);
            csv.WriteRow([measuredAt, .. Measurement.ReadingKeys.Select(reading.Measurement.Value)]);
            if (chunk.Length >= ChunkCharacters)
            {
                await context.Response.WriteAsync(chunk.ToString(), context.RequestAborted);
                chunk.Clear();
            }
        }

        await context.Response.WriteAsync(chunk.ToString(), context.RequestAborted);
    }
}
