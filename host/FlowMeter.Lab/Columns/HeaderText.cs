using System.Text.RegularExpressions;
using FlowMeter.Hydraulics.Units;

namespace FlowMeter.Lab.Columns;

/// <summary>Takes one column's header apart into a name and a unit, wherever the unit stands.</summary>
internal static partial class HeaderText
{
    private const int Longest = 120;

    /// <summary>What the header means, or null if it says nothing that is known.</summary>
    /// <param name="header">The header.</param>
    /// <param name="cellUnit">The unit that the column's cells carry themselves, if any.</param>
    public static Meaning? Read(string header, string cellUnit = "")
    {
        if (header.Length is 0 or > Longest)
        {
            return null;
        }

        header = Tolerance().Replace(Printable.Of(header), "").Trim();
        (string Name, ColumnUnit Unit, bool SetApart)[] readings = [.. Readings(header, cellUnit)];
        Meaning? meaning = readings.Select(reading => Vocabulary.Read(reading.Name, reading.Unit)).FirstOrDefault(found => found is not null);
        if (meaning is null && readings.Where(reading => reading.SetApart).Take(1).ToArray() is [var stated])
        {
            // A unit in brackets is not doubted: "Velocity head (m)" is no velocity that lacks its unit.
            meaning = Vocabulary.ReadUnit(stated.Name, stated.Unit);
        }
        else
        {
            meaning ??= Vocabulary.Read(Multiplier().Replace(Brackets().Replace(header, Qualifier), " "), null);
        }

        // "Mercury manometer (mm)" is in mmHg.
        if (meaning is { IsHead: true, Unit: { } length } && ColumnUnit.NamesMercury(header))
        {
            var scale = new Unit(length.Scale.Factor * ColumnUnit.PascalsPerMetreOfMercury);
            meaning = meaning with { Unit = new ColumnUnit($"{length.Text} Hg", Dimension.Pressure, scale) };
        }

        return meaning is not null && header.Equals(meaning.Field.CleanName, StringComparison.OrdinalIgnoreCase)
            ? meaning with { Rank = Meaning.Clean }
            : meaning;
    }

    /// <summary>The units that the header names, whatever its name means.</summary>
    public static IEnumerable<ColumnUnit> Units(string header, string cellUnit) =>
        header.Length > Longest ? [] : Readings(header, cellUnit).Select(reading => reading.Unit);

    /// <summary>The header without what stands in brackets.</summary>
    public static string Name(string header) => Brackets().Replace(header, "").Trim();

    // Words in brackets, as in "f (Fanning)", belong to the name; anything else there is a unit that is not known.
    private static string Qualifier(Match bracket) => bracket.Groups["inside"].Value.All(char.IsLetter) ? bracket.Value : " ";

    // "Q × 10^4 (m3/s)" may hold the flow times or divided by 10^4, so such a header has no usable unit.
    private static IEnumerable<(string Name, ColumnUnit Unit, bool SetApart)> Readings(string header, string cellUnit) =>
        from split in Splits(header, cellUnit)
        where !Multiplier().IsMatch(split.Name)
        from unit in ColumnUnit.Find(split.Unit)
        where !(unit.Dimension == Dimension.Time && split.Unit.Trim() is "m" or "M")
        select (split.Name, unit, split.SetApart);

    private static IEnumerable<(string Name, string Unit, bool SetApart)> Splits(string header, string cellUnit)
    {
        Match[] brackets = [.. Brackets().Matches(header).Reverse()];
        foreach (Match bracket in brackets)
        {
            string inside = bracket.Groups["inside"].Value;
            string name = header.Remove(bracket.Index, bracket.Length).Insert(bracket.Index, " ");
            yield return (name, inside, true);
            if (inside.Split([',', ';'], 2) is [string before, string after])
            {
                yield return ($"{name} {after}", before, true);
                yield return ($"{name} {before}", after, true);
            }
        }

        if (cellUnit.Length > 0)
        {
            yield return (header, cellUnit, true);
        }

        // The longest ending that is a unit comes first, so "volume_flow_l_min" is not in minutes.
        foreach (Match gap in Gap().Matches(header).Where(gap => gap.Index > 0))
        {
            (string name, string ending) = (header[..gap.Index], header[(gap.Index + gap.Length)..].TrimEnd(' ', ':', '.', '_'));
            bool isInlet = ending.Equals("in", StringComparison.OrdinalIgnoreCase) && Tap().IsMatch(name);
            bool isRatio = gap.Value.Contains('/') && ending is "L" or "l" && !VolumeName().IsMatch(name);
            if (!isInlet && !isRatio && !Unfinished().IsMatch(name) && !Brackets().IsMatch(ending))
            {
                bool setApart = gap.Value.Trim() is "/" or "," or "in" || ending.Length > 2;
                yield return (name, ending.Replace("_per_", "/", StringComparison.OrdinalIgnoreCase).Replace('_', '/'), setApart);
                yield return (name, ending.Replace('_', ' '), setApart);
                yield return (name, ending.Replace(' ', '/').Replace('-', '/').Replace('.', '/'), setApart);
            }
        }

        // The header may be a unit and nothing else, as "Pa" or "millis" is.
        bool isWord = header.Length > 3 && header.All(char.IsLetter);
        yield return (isWord ? header : "", header, header.Length > 1 && !header.Equals("in", StringComparison.OrdinalIgnoreCase));
    }

    [GeneratedRegex(@"[(\[{<（](?<inside>(?:[^()\[\]{}<>（）]|[({][^(){}]*[)}])*)[)\]}>）]")]
    private static partial Regex Brackets();

    [GeneratedRegex(@"\s+(?:in|en)\s+|\s*[/,:;]\s*|[\s_.-]+|(?<=\p{Ll})(?=\p{Lu})")]
    private static partial Regex Gap();

    [GeneratedRegex(@"(?:±|\+/?-)\s*[0-9][0-9.,]*%?")]
    private static partial Regex Tolerance();

    [GeneratedRegex(@"(?:[x×*/]\s*|\b)(?:10\s*(?:\^|\*\*|[⁻⁰¹²³⁴⁵⁶⁷⁸⁹])\S*|1e[-+]?[0-9]+)|[x×*/]\s*10+(?:-?[0-9]+)?\b", RegexOptions.IgnoreCase)]
    private static partial Regex Multiplier();

    [GeneratedRegex("^(h|p|t|head|pressure|temp|temperature)$", RegexOptions.IgnoreCase)]
    private static partial Regex Tap();

    [GeneratedRegex(@"^\s*(v|vol\w*)\b", RegexOptions.IgnoreCase)]
    private static partial Regex VolumeName();

    // What follows "Pa/", an open bracket or a times sign is the rest of something, and no unit by itself.
    [GeneratedRegex(@"[(\[][^)\]]*$|(\sx|[×*])$|[\s_/](k?pa|m?bar|psi|[cm]m|m\^?[23²³])$", RegexOptions.IgnoreCase)]
    private static partial Regex Unfinished();
}
