using FlowMeter.Core.Numerics;

namespace FlowMeter.Core.Readings;

/// <summary>Writes a reading as one flat JSON object. A value that is unknown is left out.</summary>
public static class ReadingJson
{
    /// <summary>The keys of a record's packed values, in their order.</summary>
    private static readonly byte[][] ValueKeys =
    {
        Key("mass_g"), Key("dp_pa"), Key("temperature_c"), Key("mass_flow_g_s"), Key("volume_flow_l_min"), Key("velocity_m_s"),
        Key("re"), Key("f"), Key("f_expected"), Key("window_s"), Key("mass_flow_scatter_g_s"), Key("mass_flow_u95_g_s"),
        Key("re_u95"), Key("f_u95"), Key("turbulent_fraction"), Key("spots"), Key("spot_s"),
    };

    /// <summary>For each of them, the power of ten between the core's unit and the key's.</summary>
    private static readonly byte[] ValueDecimals = { 6, 6, 3, 6, 9, 9, 6, 12, 12, 3, 6, 6, 6, 12, 3, 0, 3 };

    private static readonly byte[] SequenceKey = AsciiText.BytesOf("\"seq\":");
    private static readonly byte[] BootKey = Key("boot");
    private static readonly byte[] TimeKey = Key("time_s");
    private static readonly byte[] UtcKey = AsciiText.BytesOf(",\"utc\":\"");
    private static readonly byte[] IsSteady = AsciiText.BytesOf(",\"steady\":true,");
    private static readonly byte[] IsNotSteady = AsciiText.BytesOf(",\"steady\":false,");
    private static readonly byte[] FlagsKey = AsciiText.BytesOf(",\"flags\":\"");

    private static readonly byte[][] Regimes =
    {
        RegimeMember(Regime.None), RegimeMember(Regime.Laminar), RegimeMember(Regime.Transitional), RegimeMember(Regime.Turbulent),
    };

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
        int state = words[offset + ReadingRecord.StateWord];
        if (words[offset + ReadingRecord.SequenceWord] >= 0)
        {
            AppendMoment(text, words, offset);
            text.Append(ReadingRecord.SteadinessOf(state) == Steadiness.Steady ? IsSteady : IsNotSteady);
        }

        text.Append(Regimes[(int)ReadingRecord.RegimeOf(state)]);
        text.AppendPacked(ValueKeys, ValueDecimals, words, offset + ReadingRecord.FirstValueWord);
        text.Append(FlagsKey);
        CauseTable.AppendNames(text, ReadingRecord.FlagsOf(state));
        text.Append('"');
    }

    /// <summary>Appends <c>,"key":number</c> for value·10^−decimals, or nothing if the value is unknown.</summary>
    public static void AppendMember(AsciiText text, string key, long value, int decimals)
    {
        if (value != Fixed.Unknown)
        {
            text.Append(Key(key));
            text.AppendDecimal(value, decimals);
        }
    }

    private static void AppendMoment(AsciiText text, int[] words, int offset)
    {
        text.Append(SequenceKey);
        text.AppendFixed(words[offset + ReadingRecord.SequenceWord], 0);
        if (words[offset + ReadingRecord.BootWord] >= 0)
        {
            text.Append(BootKey);
            text.AppendFixed(words[offset + ReadingRecord.BootWord], 0);
        }

        long timeMicroseconds = ReadingRecord.ReadLong(words, offset + ReadingRecord.TimeWords);
        if (timeMicroseconds != Fixed.Unknown)
        {
            text.Append(TimeKey);
            text.AppendDecimal(timeMicroseconds / 1000, 3);
        }

        long utcMilliseconds = ReadingRecord.ReadLong(words, offset + ReadingRecord.UtcWords);
        if (utcMilliseconds >= 0)
        {
            text.Append(UtcKey);
            UtcText.Append(text, utcMilliseconds);
            text.Append('"');
        }
    }

    private static byte[] Key(string name) => AsciiText.BytesOf(",\"" + name + "\":");

    private static byte[] RegimeMember(Regime regime) => AsciiText.BytesOf("\"regime\":\"" + Reading.NameOf(regime) + "\"");
}
