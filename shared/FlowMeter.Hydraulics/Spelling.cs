namespace FlowMeter.Hydraulics;

/// <summary>Helps with a name that is not in a list.</summary>
internal static class Spelling
{
    /// <summary>A name as the tables spell it: lower case, with hyphens between the words.</summary>
    public static string Hyphenated(string name) => name.Trim().ToLowerInvariant().Replace(' ', '-').Replace('_', '-');

    /// <summary>A sentence that offers the nearest known name or, where none is near, the first of them.</summary>
    public static string Offer(string name, IReadOnlyCollection<string> known)
    {
        const int MostListed = 25;
        string? nearest = known.Where(other => Math.Abs(other.Length - name.Length) <= 2).MinBy(other => Distance(name, other));
        return nearest is not null && Distance(name, nearest) <= Math.Min(2, name.Length / 2)
            ? $"Did you mean '{nearest}'?"
            : $"Choose from: {string.Join(", ", known.Take(MostListed))}{(known.Count > MostListed ? " and more" : "")}.";
    }

    // Levenshtein's distance, blind to letter case.
    private static int Distance(string first, string second)
    {
        int[] row = [.. Enumerable.Range(0, second.Length + 1)];
        foreach (char letter in first)
        {
            int diagonal = row[0]++;
            for (int i = 1; i < row.Length; i++)
            {
                int swap = diagonal + (char.ToLowerInvariant(letter) == char.ToLowerInvariant(second[i - 1]) ? 0 : 1);
                diagonal = row[i];
                row[i] = Math.Min(swap, Math.Min(row[i], row[i - 1]) + 1);
            }
        }

        return row[^1];
    }
}
