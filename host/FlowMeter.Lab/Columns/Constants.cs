using FlowMeter.Lab.Files;

namespace FlowMeter.Lab.Columns;

/// <summary>
/// Looks among a sheet's notes for a value that the user has to give. It is offered and never taken: a note may as well be
/// about another pipe.
/// </summary>
internal static class Constants
{
    /// <summary>A sentence that offers the note as an option, with a space before it; or nothing.</summary>
    public static string Offer(Table table, Field field)
    {
        Row[] rows = [.. table.Above.Where(row => row.Line < table.Header.Line).Take(60)];
        return rows.SelectMany((row, place) => Enumerable.Range(0, Math.Min(row.Width, 12))
            .SelectMany(index => Notes(row, index, rows.ElementAtOrDefault(place + 1)))
            .Select(note => Offer(row.Line, note.Name, note.Value, field)))
            .FirstOrDefault(offer => offer is not null) ?? "";
    }

    private static IEnumerable<(string Name, string Value)> Notes(Row row, int index, Row? below)
    {
        if (row[index].Split([':', '='], 2, StringSplitOptions.TrimEntries) is [string name, string value])
        {
            yield return (name, value);
        }

        yield return (row[index], $"{row[index + 1]} {row[index + 2]}".Trim());
        yield return (row[index], row[index + 1]);
        yield return (row[index], below?[index] ?? "");
    }

    private static string? Offer(int line, string name, string value, Field field)
    {
        if (NumberText.Parse(value) is not { IsAmbiguous: false } number
            || HeaderText.Read(name.TrimEnd(':', '=', ' '), number.Unit) is not { Unit: { } unit, Rank: > Meaning.ByUnit } meaning
            || !(meaning.Field == field || (meaning.Field == Field.PipeLength && field == Field.Length)))
        {
            return null;
        }

        double si = unit.Scale.ToSi(number.Mark == ',' ? number.WithComma : number.WithPoint) * meaning.Multiple;
        string typed = field == Field.Bore ? $"{si * 1000:G6}mm" : $"{si:G6}{(field == Field.Length ? "m" : "C")}";
        return $" Going by line {line}, that may be {field.Option} {typed}.";
    }
}
