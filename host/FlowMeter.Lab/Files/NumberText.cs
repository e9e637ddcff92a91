using System.Globalization;
using System.Text.RegularExpressions;

namespace FlowMeter.Lab.Files;

/// <summary>A number as it was typed, which may mean two things: 1,234 is a thousand times more in London than in Vienna.</summary>
/// <param name="WithPoint">Its value if the point marks decimals, or NaN if it cannot be read so.</param>
/// <param name="WithComma">Its value if the comma marks decimals, or NaN.</param>
/// <param name="Unit">The text that follows it.</param>
internal readonly partial record struct NumberText(double WithPoint, double WithComma, string Unit)
{
    private const int Longest = 64;
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    public bool IsAmbiguous => !double.IsNaN(WithPoint) && !double.IsNaN(WithComma) && WithPoint != WithComma;

    /// <summary>The decimal mark that this number proves, if any.</summary>
    public char? Mark => double.IsNaN(WithComma) ? '.' : double.IsNaN(WithPoint) ? ',' : null;

    public static NumberText? Parse(string cell)
    {
        if (cell.Length is 0 or > Longest)
        {
            return null;
        }

        // Most cells are plain, and a long recording has millions of them.
        if (double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out double plain))
        {
            double grouped = !cell.Contains('.') ? plain : Grouped().IsMatch(cell) ? Math.Round(plain * 1000) : double.NaN;
            return double.IsFinite(plain) ? new NumberText(plain, grouped, "") : null;
        }

        Match match = Parts().Match(Plain(cell));
        if (!match.Success)
        {
            return null;
        }

        string digits = match.Groups["digits"].Value;
        string exponent = match.Groups["exponent"].Success ? $"e{match.Groups["exponent"].Value}" : "";
        double sign = match.Groups["sign"].Value == "-" ? -1 : 1;
        string mirrored = string.Concat(digits.Select(letter => letter switch { ',' => '.', '.' => ',', _ => letter }));
        var number = new NumberText(sign * Value(digits, exponent), sign * Value(mirrored, exponent), match.Groups["unit"].Value.Trim());
        return double.IsFinite(number.WithPoint) || double.IsFinite(number.WithComma) ? number : null;
    }

    /// <summary>The text with one kind of minus and space, and with powers written as <c>^3</c>.</summary>
    public static string Plain(string text) => string.Concat(Raised().Replace(text, "^$0").Select(letter => letter switch
    {
        '−' or '–' or '‐' or '⁻' or '－' => '-',
        '’' => '\'',
        >= '０' and <= '９' => (char)(letter - '０' + '0'),
        '．' => '.',
        '，' => ',',
        _ when Superscripts.IndexOf(letter) is >= 0 and int digit => (char)('0' + digit),
        _ => char.IsWhiteSpace(letter) ? ' ' : letter,
    }));

    private static double Value(string digits, string exponent)
    {
        bool valid = Ungrouped().IsMatch(digits) || (exponent.Length == 0 && InThousands().IsMatch(digits));
        string bare = string.Concat(digits.Where(letter => letter == '.' || char.IsAsciiDigit(letter)));
        return valid && double.TryParse(bare + exponent, CultureInfo.InvariantCulture, out double value) ? value : double.NaN;
    }

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}\.[0-9]{3}$")]
    private static partial Regex Grouped();

    [GeneratedRegex(@"^[0-9]*\.?[0-9]*$")]
    private static partial Regex Ungrouped();

    [GeneratedRegex(@"^[1-9][0-9]{0,2}(?<mark>[,' ])[0-9]{3}(\k<mark>[0-9]{3})*(\.[0-9]*)?$")]
    private static partial Regex InThousands();

    [GeneratedRegex("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+")]
    private static partial Regex Raised();

    // A balance may print its status before the number ("S D") or after the unit ("?", or N and G for net and gross).
    [GeneratedRegex("""
        ^(?:'|="?|S\ [SD]\ +)?(?<sign>[-+])?\ *(?<digits>(?>[.,]?[0-9]+(?:[.,'\ ][0-9]+)*\.?))
        (?:[eE](?<exponent>[-+]?[0-9]{1,3})|\ ?[xX×*·]\ ?10(?:\^|\*\*|(?=-))\(?(?<exponent>[-+]?[0-9]{1,3})\)?)?
        (?:\ ?(?:±|\+/?-)\ ?[0-9.,]+)?
        (?:(?<=^=".*)"|\ *(?<unit>[\p{L}°℃℉"″%][^,;]{0,15}?)(?:\ +[?NG])?)?$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Parts();
}
