namespace FlowMeter.Lab;

/// <summary>Makes users' text safe to show.</summary>
internal static class Printable
{
    /// <summary>The text with a space for each character that XML forbids or a terminal would act on.</summary>
    public static string Of(string text) => string.Concat(text.EnumerateRunes().Select(rune =>
        System.Text.Rune.IsControl(rune) || rune.Value is 0xFFFE or 0xFFFF ? " " : rune.ToString()));
}
