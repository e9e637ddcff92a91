namespace FlowMeter.Core.Numerics;

/// <summary>Writes times as ISO 8601.</summary>
public static class UtcText
{
    private const long DayMilliseconds = 86_400_000;

    private static readonly byte[] Blank = AsciiText.BytesOf("0000-00-00T00:00:00.000Z");

    /// <summary>Appends a time from 1970 to 9999, as 2026-12-21T05:50:32.500Z.</summary>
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
        day++;

        // Each digit goes straight to its place, since on the ESP32 a call costs more than all of a number's arithmetic.
        int time = (int)(unixMilliseconds % DayMilliseconds);
        int at = text.Length;
        text.Append(Blank);
        byte[] bytes = text.Bytes;
        bytes[at] = (byte)('0' + (year / 1000 % 10));
        bytes[at + 1] = (byte)('0' + (year / 100 % 10));
        bytes[at + 2] = (byte)('0' + (year / 10 % 10));
        bytes[at + 3] = (byte)('0' + (year % 10));
        bytes[at + 5] = (byte)('0' + (month / 10));
        bytes[at + 6] = (byte)('0' + (month % 10));
        bytes[at + 8] = (byte)('0' + (day / 10));
        bytes[at + 9] = (byte)('0' + (day % 10));
        bytes[at + 11] = (byte)('0' + (time / 36_000_000));
        bytes[at + 12] = (byte)('0' + (time / 3_600_000 % 10));
        bytes[at + 14] = (byte)('0' + (time / 600_000 % 6));
        bytes[at + 15] = (byte)('0' + (time / 60_000 % 10));
        bytes[at + 17] = (byte)('0' + (time / 10_000 % 6));
        bytes[at + 18] = (byte)('0' + (time / 1000 % 10));
        bytes[at + 20] = (byte)('0' + (time / 100 % 10));
        bytes[at + 21] = (byte)('0' + (time / 10 % 10));
        bytes[at + 22] = (byte)('0' + (time % 10));
    }
}
