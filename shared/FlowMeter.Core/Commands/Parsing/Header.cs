namespace FlowMeter.Core.Commands.Parsing;

/// <summary>Holds what was typed, in capitals, against a pattern such as <c>SYSTem:ERRor[:NEXT]?</c>.</summary>
internal static class Header
{
    /// <summary>Fifteen bits of the first three characters, which the short and the long form share.</summary>
    internal static int Digest(char[] header) => header.Length < 3 ? 0 : ((header[0] & 31) << 10) | ((header[1] & 31) << 5) | (header[2] & 31);

    internal static bool Matches(char[] pattern, char[] typed) => Matches(pattern, 0, typed, 0);

    internal static bool IsKeywordCharacter(char c) => c is (>= 'A' and <= 'Z') or (>= 'a' and <= 'z') or (>= '0' and <= '9') or '_' or '*';

    private static bool Matches(char[] pattern, int at, char[] typed, int typedAt)
    {
        while (at < pattern.Length)
        {
            char expected = pattern[at];
            if (expected == '[')
            {
                if (Matches(pattern, at + 1, typed, typedAt))
                {
                    return true;
                }

                while (pattern[at] != ']')
                {
                    at++;
                }
            }
            else if (expected == ']')
            {
                at++;
            }
            else if (expected is >= 'a' and <= 'z')
            {
                // The rest of a long form is there whole, or not at all.
                bool isLong = typedAt < typed.Length && IsKeywordCharacter(typed[typedAt]);
                for (; at < pattern.Length && pattern[at] is >= 'a' and <= 'z'; at++)
                {
                    if (isLong && (typedAt == typed.Length || typed[typedAt++] != pattern[at] - ('a' - 'A')))
                    {
                        return false;
                    }
                }
            }
            else if (typedAt == typed.Length || typed[typedAt++] != pattern[at++])
            {
                return false;
            }
        }

        return typedAt == typed.Length;
    }
}
