using System.Globalization;

namespace FlowMeter.Dashboard.Web;

/// <summary>Reads a request's parameters. One that is absent is null; a bad one is refused by name.</summary>
internal static class Query
{
    public static double? Number(this HttpRequest request, string name, double least, double most)
    {
        if (!request.Query.TryGetValue(name, out var text))
        {
            return null;
        }

        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && value >= least && value <= most
            ? value
            : throw new RequestException(
                StatusCodes.Status400BadRequest, FormattableString.Invariant($"'{name}' must be a number from {least} to {most}."));
    }

    public static long? UnixMs(this HttpRequest request, string name)
    {
        if (!request.Query.TryGetValue(name, out var text))
        {
            return null;
        }

        return DateTimeOffset.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out DateTimeOffset time)
            ? Math.Max(0, time.ToUnixTimeMilliseconds())
            : throw new RequestException(StatusCodes.Status400BadRequest, $"'{name}' must be a time such as 2026-03-02T14:30:00Z.");
    }
}
