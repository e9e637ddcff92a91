using System.Text.RegularExpressions;

namespace FlowMeter.Lab.Columns;

/// <summary>One <c>--column HEADER=MEANING</c>.</summary>
/// <param name="Target">A header, with or without its unit, or a column's number or letter.</param>
/// <param name="Wanted">A header that says what the column holds, or "ignore".</param>
internal sealed partial record ColumnChoice(string Target, string Wanted)
{
    private const string Examples = "time_s, mass_g, volume_ml, volume_flow_l_min, dp_mbar, head_loss_mm, h1_mm, temperature_c or ignore";

    public bool IsByPosition => Position().IsMatch(Target);

    public static ColumnChoice Parse(string text)
    {
        int equals = text.LastIndexOf('=');
        var choice = new ColumnChoice(equals < 0 ? "" : text[..equals].Trim(), text[(equals + 1)..].Trim());
        var reversed = new ColumnChoice(choice.Wanted, choice.Target);

        if (choice.Target.Length == 0 || choice.Wanted.Length == 0)
        {
            throw new InputException($"--column {Printable.Quote(text)}: write it as HEADER=MEANING, such as --column \"Tid=time_s\".");
        }

        // Written the other way round, as in "time_s=t", it is just as clear.
        bool targetIsCleanName = HeaderText.Read(choice.Target)?.Rank == Meaning.Clean && !choice.Wanted.Contains('_');
        if (reversed.Clarity() == 2 && (choice.Clarity() == 0 || (choice.Clarity() == 1 && targetIsCleanName)))
        {
            return reversed;
        }

        return choice.Clarity() > 0 ? choice : throw new InputException(
            $"--column {Printable.Quote(text)}: {Printable.Quote(choice.Wanted)} is no meaning. Use one like {Examples}.");
    }

    /// <summary>The columns that the choice names: by the whole header, or else by its name, or else by position.</summary>
    public int[] Find(IReadOnlyList<string> headers)
    {
        int[] Where(Func<int, bool> fits) => [.. Enumerable.Range(0, headers.Count).Where(fits)];
        static bool Same(string one, string other) =>
            Spaces().Replace(one, "").Equals(Spaces().Replace(other, ""), StringComparison.OrdinalIgnoreCase);

        int[][] tries =
        [
            Where(index => headers[index] == Target),
            Where(index => Same(headers[index], Target)),
            Where(index => Same(HeaderText.Name(headers[index]), Target)),
            Where(index => Target.TrimStart('#') == $"{index + 1}" || (index < 26 && Target == $"{(char)('A' + index)}")),
        ];
        return tries.FirstOrDefault(found => found.Length > 0) ?? [];
    }

    /// <summary>The column with the chosen meaning. One that names no unit takes the column's own.</summary>
    public Column Apply(Column column, string cellUnit)
    {
        Meaning? meaning = HeaderText.Read(Wanted);
        if (meaning is { LacksUnit: true })
        {
            meaning = HeaderText.Units(column.Header, cellUnit).Select(unit => Vocabulary.Read(Wanted, unit))
                .FirstOrDefault(found => found is not null)
                ?? meaning;
        }

        return IsIgnore ? column with { Meaning = null, Ignored = true } : column with { Meaning = meaning! with { Rank = Meaning.Chosen } };
    }

    private bool IsIgnore => Wanted.ToUpperInvariant() is "IGNORE" or "SKIP" or "NONE" or "-";

    // 0 if Wanted means nothing, 1 if it lacks a unit, 2 if it is complete.
    private int Clarity() => IsIgnore ? 2 : HeaderText.Read(Wanted) is not { } meaning ? 0 : meaning.LacksUnit ? 1 : 2;

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();

    [GeneratedRegex("^(#?[0-9]+|[A-Z])$")]
    private static partial Regex Position();
}
