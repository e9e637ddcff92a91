using System.Globalization;

namespace FlowMeter.Lab.Tables;

/// <summary>Writes numbers for people, with no more digits than they deserve.</summary>
internal static class Digits
{
    /// <summary>What stands for a value that is not known.</summary>
    public const string Unknown = "-";

    /// <summary>The value and its uncertainty, which keeps two digits; the value ends at the same place.</summary>
    public static string WithU95(double? value, double? u95, int digits = 4)
    {
        if (value is not { } known || u95 is not (> 0 and double half) || known == 0 || IsExtreme(known) || IsExtreme(half))
        {
            return Significant(value, digits) + (value is not (null or 0) && u95 > 0 ? $" ± {Significant(u95, 2)}" : "");
        }

        int decimals = Decimals(half, 2);
        return $"{Fixed(known, decimals)} ± {Fixed(half, decimals)}";
    }

    public static string Significant(double? value, int digits = 4) => value is not { } known || !double.IsFinite(known) ? Unknown
        : known == 0 ? "0"
        : IsExtreme(known) ? known.ToString($"0.{new string('0', digits - 1)}e0", CultureInfo.InvariantCulture)
        : Fixed(known, Math.Max(Decimals(known, digits), digits > 2 ? 0 : int.MinValue));

    /// <summary>A size as it was given, without trailing zeros.</summary>
    public static string Given(double? value) => value?.ToString("0.#####", CultureInfo.InvariantCulture) ?? Unknown;

    public static string Fixed(double? value, int decimals)
    {
        double step = Math.Pow(10, -decimals);

        // Adding zero turns −0 into 0.
        return value is { } known
            ? ((Math.Round(known / step) * step) + 0.0).ToString($"F{Math.Max(decimals, 0)}", CultureInfo.InvariantCulture)
            : Unknown;
    }

    private static bool IsExtreme(double value) => Math.Abs(value) is < 1e-6 or >= 1e10;

    // Rounding may carry, as 0.0996 does to 0.10.
    private static int Decimals(double value, int digits) =>
        digits - 1 - (int)Math.Floor(Math.Log10(Math.Abs(value) / (1 - (0.5 * Math.Pow(10, -digits)))));
}
