using System.Globalization;
using System.Text.RegularExpressions;

namespace FlowMeter.Lab.Files;

/// <summary>A time as a clock or a stopwatch shows it, with or without a date.</summary>
/// <param name="Seconds">Seconds since the start of the day or hour; with an ISO date, since 2000.</param>
/// <param name="PeriodSeconds">When the clock starts again from zero; infinite with an ISO date.</param>
internal readonly partial record struct ClockText(double Seconds, double PeriodSeconds)
{
    private const double Hour = 3600;
    private const double Day = 24 * Hour;

    /// <summary>Whether it has only two parts, which are taken as minutes and seconds.</summary>
    public bool IsShort => PeriodSeconds == Hour;

    public static ClockText? Parse(string cell)
    {
        if (cell.Length > 48 || !cell.Contains(':') || Parts().Match(cell) is not { Success: true } match)
        {
            return null;
        }

        double Part(string name) => match.Groups[name] is { Success: true } group
            ? double.Parse(group.Value.Replace(',', '.').Replace(':', '.'), CultureInfo.InvariantCulture)
            : 0;

        bool hasHours = match.Groups["h"].Success;
        if (Part("s") >= 61 || (hasHours && Part("m") >= 60) || (!hasHours && (match.Groups["date"].Success || match.Groups["half"].Success)))
        {
            return null;
        }

        double hours = match.Groups["half"] is { Success: true } half ? (Part("h") % 12) + (half.Value is "p" or "P" ? 12 : 0) : Part("h");
        double seconds = (hours * Hour) + (Part("m") * 60) + Part("s");
        string date = match.Groups["date"].Value.Replace('/', '-').Replace('.', '-');

        // Whether 01/02/2024 is in January does not matter: the time of day alone orders the samples.
        if (!DateOnly.TryParseExact(date, "yyyy-M-d", CultureInfo.InvariantCulture, DateTimeStyles.None, out DateOnly day))
        {
            return new ClockText(seconds, hasHours ? Day : Hour);
        }

        double zone = (match.Groups["sign"].Value == "-" ? -1 : 1) * ((Part("zh") * Hour) + (Part("zm") * 60));
        return new ClockText(((day.DayNumber - new DateOnly(2000, 1, 1).DayNumber) * Day) + seconds - zone, double.PositiveInfinity);
    }

    [GeneratedRegex("""
        ^\[?(?:(?<date>[0-9]{1,4}[-/.\ ](?:[0-9]{1,2}|\p{L}{3,9})[-/.\ ][0-9]{1,4}|\p{L}{3,9}\ [0-9]{1,2},?\ [0-9]{4})(?:T|_|,?\ +))?
        (?:(?<h>[0-9]{1,4}):)?(?<m>[0-9]{1,4}):(?<s>[0-9]{2}(?:[.,][0-9]+|:[0-9]{3})?)
        (?:\s?(?<half>[ap])\.?m\.?)?\ ?(?:Z|UTC|GMT)?(?:(?<sign>[-+])(?<zh>[0-9]{2}):?(?<zm>[0-9]{2})?)?\]?$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase)]
    private static partial Regex Parts();
}
