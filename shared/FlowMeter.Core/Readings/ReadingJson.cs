using FlowMeter.Core.Numerics;

namespace FlowMeter.Core.Readings;

/// <summary>Writes a reading as one flat JSON object. A value that is unknown is left out.</summary>
public static class ReadingJson
{
    /// <summary>The reading as a JSON object.</summary>
    public static string ToText(Reading reading)
    {
        var text = new AsciiText(448);
        text.Append('{');
        AppendMembers(text, reading);
        text.Append('}');
        return text.ToString();
    }

    /// <summary>Appends the reading's members without the braces, so that the caller can add its own.</summary>
    public static void AppendMembers(AsciiText text, Reading reading)
    {
        int[] words = new int[ReadingRecord.Length];
        ReadingRecord.Write(reading, words, 0);
        AppendMembers(text, words, 0);
    }

    /// <summary>Appends a <see cref="ReadingRecord"/>'s members without the braces.</summary>
    public static void AppendMembers(AsciiText text, int[] words, int offset)
    {
        var writer = new RecordWriter();
        int start = writer.Write(words, offset) + 1;
        text.Append(writer.Bytes, start, RecordWriter.Size - start - 1);
    }

    /// <summary>Appends <c>,"key":number</c> for value·10^−decimals, or nothing if the value is unknown.</summary>
    public static void AppendMember(AsciiText text, string key, long value, int decimals)
    {
        if (value != Fixed.Unknown)
        {
            text.Append(RecordWriter.Key(key));
            text.AppendDecimal(value, decimals);
        }
    }
}
