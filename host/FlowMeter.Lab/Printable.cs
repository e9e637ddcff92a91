using System.Text;

namespace FlowMeter.Lab;

/// <summary>Makes users' text safe to show.</summary>
internal static class Printable
{
    private const int LongestQuote = 60;

    /// <summary>The text with a space for each character that XML forbids or a terminal would act on.</summary>
    public static string Of(string text) =>
        string.Concat(text.EnumerateRunes().Select(rune => Rune.IsControl(rune) || rune.Value is 0xFFFE or 0xFFFF ? " " : rune.ToString()));

    /// <summary>The text in quotes, cut to a length that fits a message.</summary>
    public static string Quote(string text) => $"'{Of(text.Length > LongestQuote ? text[..LongestQuote] + "…" : text)}'";
}
