using System.Collections.Concurrent;
using System.Globalization;
using System.Text.RegularExpressions;
using FlowMeter.Hydraulics;
using FlowMeter.Hydraulics.Units;
using FlowMeter.Lab.Files;

namespace FlowMeter.Lab.Columns;

/// <summary>A unit as people write it in a header or after a number.</summary>
internal sealed partial record ColumnUnit(string Text, Dimension Dimension, Unit Scale)
{
    public const double PascalsPerMetreOfMercury = 133_322.387;

    private const int Longest = 32;
    private const int MostRemembered = 20_000;

    private static readonly Dimension[] Dimensions =
    [
        Dimension.Length, Dimension.Time, Dimension.Pressure, Dimension.VolumeFlow, Dimension.MassFlow, Dimension.Velocity,
        Dimension.Volume, Dimension.Mass, Dimension.Temperature, Dimension.Density, Dimension.Viscosity,
    ];

    // Each pattern is matched in lower case, and in this order.
    private static readonly (Regex Pattern, string Standard)[] Spellings =
    [
        .. new[]
        {
            (@"\\(mathrm|text|rm)|[$\\{}]", ""),
            (@"^(psf|lbf?/ft\^?2)$", "lb/ft2"),
            (@"^lbf?/in\^?2$", "psi"),
            (@"^(lb|kg|g)f$", "$1"),
            (@"â|^in (?=\S)(?!(of )?(h2|hg|w))", ""),
            (@"\s*\bper\b\s*", "/"),
            (@"^(deg(ree)?s?|grad|[°º˚⁰o¡*?\uFFFD]+|\^[0o]|ï¿½)\.?\s*(?=[cfk])", ""),
            (@"^(celsius|celcius|centigrade)$", "c"),
            (@"\b(inch(es)?|ins|pulg|zoll)\b|[""″]|''", "in"),
            (@"\b(feet|foot)\b", "ft"),
            (@"\b(met(er|re)s?|mts?|mtrs?)\b", "m"),
            (@"\b(cubic|cu\.?) (c?m|ft|in)\b", "${2}3"),
            (@"^(us )?fl\.? ?oz$", "floz"),
            (@"\b(lit(er|re|ro)?s?|lts?|ltrs?)\b", "l"),
            (@"\b(sec(ond)?s?|sek(unden?)?|seg(undos?)?|secondes?|sn)\b", "s"),
            (@"\b(millis|msec)\b", "ms"),
            (@"\bmicros\b", "us"),
            (@"\b(mins|minut[eo]s?|minuten)\b", "min"),
            (@"\b(hrs?|hours?|std|(?<=/)(hora|heure|stunde))\b", "h"),
            (@"\b(gms?|gr|gram(me)?s?)\b", "g"),
            (@"\b(kg|lb|cm|gal)s\b(?<!^cms)", "$1"),
            (@"\blbm\b", "lb"),
            (@"\bgallons?\b", "gal"),
            (@"^(?:uk|imp\.?|imperial) ?gal(/min)?$|^gal(/min)? (?:uk|imp)$", "ukgal$1$2"),
            (@"^(?:i|uk )gpm$", "ukgal/min"),
            (@"^us (?=gal|gpm)", ""),
            (@"\b(psi|bar|kpa)[ -]?[gd]$", "$1"),
            (@"^(mm|cm|m|in|ft)[ ./_-]*(of |de )?(h_?[2₂][o0]|water( column| gauge)?|w\.? ?[cgs]\.?|c\.?[ae]\.?|agua|aq)$", "$1h2o"),
            (@"^(mm|cm|m|in)[ ./_-]*(of |de )?(hg|mercury)$", "$1hg"),
            (@"^kgf?/cm\^?2$", "kgf/cm2"),
            (@"^(m?l|k?g|m|ft)p([sh])$", "$1/$2"),
            (@"^(m?l)(pm|/m|min)$", "$1/min"),
            (@"^gph$", "gal/h"),
            (@"^cfm$", "ft3/min"),
            (@"^(c?m\^?3)(s|h|min)$", "$1/$2"),
            (@"^cumecs?$", "m3/s"),
            (@"^(c?m\^?3|m?l|k?g|c?m|ft)(s|min|h)\^?-1$", "$1/$2"),
            (@"^(mm|cm|dm|m|in|ft)(\*\*|\^?\uFFFD|\?)(?=3?(/|$))3?", "${1}3"),
        }.Select(rule => (new Regex(rule.Item1, RegexOptions.CultureInvariant), rule.Item2)),
    ];

    // Units that UnitsNet lacks or spells otherwise, as multiples of those it has. A weight in newtons stands for its mass.
    private static readonly Dictionary<string, (string Known, double Factor)> Multiples = new()
    {
        ["fth2o"] = ("inh2o", 12),
        ["cmhg"] = ("mmhg", 10),
        ["mhg"] = ("mmhg", 1000),
        ["floz"] = ("gal", 1 / 128.0),
        ["ukgal"] = ("l", 4.54609),
        ["ukgal/min"] = ("l/min", 4.54609),
        ["n"] = ("kg", 1 / Earth.Gravity),
    };

    private static readonly ConcurrentDictionary<string, ColumnUnit[]> Remembered = new();

    public bool IsMercury => Dimension == Dimension.Pressure && NamesMercury(Text);

    public static bool NamesMercury(string text) => Mercury().IsMatch(text);

    /// <summary>Every reading of the text as a unit: "m" is metres, or else minutes.</summary>
    public static ColumnUnit[] Find(string text)
    {
        if (text.Length is 0 or > Longest)
        {
            return [];
        }

        if (Remembered.Count > MostRemembered)
        {
            Remembered.Clear();
        }

        return Remembered.GetOrAdd(text.Trim(), Look);
    }

    private static ColumnUnit[] Look(string text)
    {
        // Letter case is ignored, except where it alone tells milli from mega.
        bool millipascals = text == "mPa";
        string plain = millipascals ? "pa" : NumberText.Plain(text).ToLowerInvariant();
        double factor = millipascals ? 1e-3 : 1;
        if (Power().Match(plain) is { Success: true } power)
        {
            factor = Math.Pow(10, int.Parse(power.Groups["exponent"].Value, CultureInfo.InvariantCulture));
            plain = plain.Remove(power.Index, power.Length).Trim();
        }

        plain = Spellings.Aggregate(plain, (spelt, rule) => rule.Pattern.Replace(spelt, rule.Standard));
        if (Multiples.TryGetValue(plain, out (string Known, double Factor) multiple))
        {
            (plain, factor) = (multiple.Known, factor * multiple.Factor);
        }

        List<ColumnUnit> found = [];
        foreach (Dimension dimension in plain.Length == 0 || Rare().IsMatch(plain) ? [] : Dimensions)
        {
            if (dimension.TryGetUnit(plain, out Unit unit) && !(plain == "h" && dimension == Dimension.Length))
            {
                found.Add(new ColumnUnit(text, dimension, unit with { Factor = unit.Factor * factor }));
            }
        }

        return [.. found];
    }

    // "10^-4 m3/s" is a unit. "m3/s × 10^4" is not: it may as well mean that the numbers were multiplied.
    [GeneratedRegex(@"^(?:10\^\(?(?<exponent>-?[0-9]{1,2})\)?|(?:[x×*] ?)?(?:10\^?|1e)\(?(?<exponent>-[0-9]{1,2})\)?)[ *·]*|[ *x×·]+(?:10\^?|1?e)\(?(?<exponent>-[0-9]{1,2})\)?$")]
    private static partial Regex Power();

    // Symbols of days, years, stones, picas and the like, which in a header are far likelier to be something else.
    [GeneratedRegex("^(a|b|d|t|p|u|at|st|pt|ch|mo|yr|wk|kn|gr|drops?|hands?|cups?|days?|mean|dt|dl|dm|hl|hg|pl|pm|fl|r|re|de|pc|au|ly|mi|nm)$")]
    private static partial Regex Rare();

    [GeneratedRegex("hg(?![a-z])|mercur|quecksilber", RegexOptions.IgnoreCase)]
    private static partial Regex Mercury();
}
