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

        long time = unixMilliseconds % DayMilliseconds;
        int at = text.Length;
        text.Append(Blank);
        byte[] bytes = text.Bytes;
        PutDigits(bytes, at + 3, year % 10_000);
        PutDigits(bytes, at + 6, month);
        PutDigits(bytes, at + 9, day);
        PutDigits(bytes, at + 12, time / 3_600_000);
        PutDigits(bytes, at + 15, time / 60_000 % 60);
        PutDigits(bytes, at + 18, time / 1000 % 60);
        PutDigits(bytes, at + 22, time % 1000);
    }

    /// <summary>Writes a number over the blank's zeros, ending at a place.</summary>
    private static void PutDigits(byte[] bytes, int last, long value)
    {
        for (; value > 0; value /= 10)
        {
            bytes[last--] = (byte)('0' + (value % 10));
        }
    }
}
