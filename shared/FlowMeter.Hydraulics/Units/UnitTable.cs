using System.Globalization;
using System.Text.RegularExpressions;
using UnitsNet;

namespace FlowMeter.Hydraulics.Units;

/// <summary>The units of one dimension by their spellings: UnitsNet's symbols and names, as they are typed on a plain keyboard.</summary>
internal sealed partial class UnitTable
{
    private static readonly string[] NotLinear = ["Tilt", "MeterOfElevation", "FootOfElevation"];

    private readonly Dictionary<string, Unit> exact = new(StringComparer.Ordinal);

    /// <param name="target">The unit that values are converted to.</param>
    /// <param name="aliases">Further spellings, separated by spaces. They win over UnitsNet's.</param>
    public UnitTable(Enum target, (string Spellings, Enum Unit)[] aliases)
    {
        Unit Size(Enum unit)
        {
            // A wide span keeps the rounding of a temperature's offset out of its factor.
            const double Span = 1L << 40;
            double zero = Quantity.From(0, unit).As(target);
            return new Unit((Quantity.From(Span, unit).As(target) - zero) / Span, zero);
        }

        foreach ((string spellings, Enum unit) in aliases)
        {
            Add(spellings.Split(' '), Size(unit));
        }

        foreach (UnitInfo unit in Quantity.From(0, target).QuantityInfo.UnitInfos.Where(unit => !NotLinear.Contains(unit.Name)))
        {
            IEnumerable<string> symbols = UnitsNetSetup.Default.UnitAbbreviations.GetAbbreviations(unit, CultureInfo.InvariantCulture);
            Add([.. symbols, unit.Name, unit.PluralName], Size(unit.Value));
        }
    }

    /// <summary>Letter case is ignored unless it tells two units apart, as it does mPa and MPa.</summary>
    public bool TryFind(string spelling, out Unit unit)
    {
        string key = Normalise(spelling);
        if (exact.TryGetValue(key, out unit))
        {
            return true;
        }

        Unit[] alike = [.. exact.Where(pair => pair.Key.Equals(key, StringComparison.OrdinalIgnoreCase)).Select(pair => pair.Value).Distinct()];
        unit = alike.FirstOrDefault();
        return alike.Length == 1;
    }

    private static string Normalise(string spelling)
    {
        string plain = string.Concat(spelling.Select(letter => letter switch
        {
            '¹' => "1",
            '²' or '₂' => "2",
            '³' => "3",
            '⁻' or '−' => "-",
            'µ' or 'μ' => "u",
            'L' => "l",
            '℃' => "C",
            '℉' => "F",
            '^' => "",
            _ => letter.ToString(),
        }));
        plain = NegativePower().Replace(plain, match => $"/{match.Groups[1]}{match.Groups[2].Value.TrimStart('1')}");
        plain = Separator().Replace(plain, "").Replace("itre", "iter", StringComparison.Ordinal)
            .Replace("etre", "eter", StringComparison.Ordinal);
        return LongTime().Replace(plain, "/$1$2");
    }

    [GeneratedRegex(@"[\s·⋅.*]+([a-z]+)-([123])$")]
    private static partial Regex NegativePower();

    [GeneratedRegex(@"[\s·⋅.*()-]|[°º](?=.)")]
    private static partial Regex Separator();

    [GeneratedRegex("/(?:(s)ec(?:ond)?|(h)(?:ou)?r)$")]
    private static partial Regex LongTime();

    private void Add(string[] spellings, Unit unit)
    {
        foreach (string spelling in spellings)
        {
            exact.TryAdd(Normalise(spelling), unit);
        }
    }
}
