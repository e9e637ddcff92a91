namespace FlowMeter.Core.Numerics;

/// <summary>Writes times as ISO 8601.</summary>
public static class UtcText
{
    private const long DayMilliseconds = 86_400_000;

    /// <summary>Appends a time at or after 1970, as 2026-12-21T05:50:32.500Z.</summary>
    public static void Append(AsciiText text, long unixMilliseconds)
    {
        // Counted from 1 March 1600, a leap day falls at the end of its year, of its four years and of its 400.
        long day = (unixMilliseconds / DayMilliseconds) + 135_080;
        long century = ((4 * day) + 3) / 146_097;
        day -= century * 146_097 / 4;
        long year = ((4 * day) + 3) / 1461;
        day -= year * 1461 / 4;
        long month = ((5 * day) + 2) / 153;
        day -= ((153 * month) + 2) / 5;
        year += 1600 + (100 * century) + (month >= 10 ? 1 : 0);
        month += month >= 10 ? -9 : 3;

        // A leading 1 keeps each part's zeros, and is then overwritten by the separator.
        long time = unixMilliseconds % DayMilliseconds;
        text.AppendInteger(year);
        int start = text.Length;
        text.AppendInteger(100_100 + (month * 1000) + day + 1);
        text.AppendInteger(1_001_001_001_000 + (time / 3_600_000 * 10_000_000_000) + (time / 60_000 % 60 * 10_000_000)
            + (time / 1000 % 60 * 10_000) + (time % 1000));
        text.Append('Z');
        byte[] bytes = text.Bytes;
        bytes[start] = bytes[start + 3] = (byte)'-';
        bytes[start + 6] = (byte)'T';
        bytes[start + 9] = bytes[start + 12] = (byte)':';
        bytes[start + 15] = (byte)'.';
    }
}
