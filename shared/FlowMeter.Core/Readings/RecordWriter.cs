using System;
using FlowMeter.Core.Numerics;

namespace FlowMeter.Core.Readings;

/// <summary>
/// Turns a <see cref="ReadingRecord"/> into its JSON object. This is the dearest thing that the ESP32 does for a reading, so it
/// writes backwards, which is the order that digits come in, and keeps the pieces that seldom change.
/// </summary>
internal sealed class RecordWriter
{
    /// <summary>Room for every key with its longest value, and every flag.</summary>
    internal const int Size = 1024;

    private const int MinuteMilliseconds = 60_000;

    /// <summary>The keys of a record's packed values, in their order.</summary>
    private static readonly byte[][] Keys =
    {
        Key("mass_g"), Key("dp_pa"), Key("temperature_c"), Key("mass_flow_g_s"), Key("volume_flow_l_min"), Key("velocity_m_s"),
        Key("re"), Key("f"), Key("f_expected"), Key("window_s"), Key("mass_flow_scatter_g_s"), Key("mass_flow_u95_g_s"),
        Key("re_u95"), Key("f_u95"), Key("turbulent_fraction"), Key("spots"), Key("spot_s"),
    };

    /// <summary>For each of them, the power of ten between the core's unit and the key's.</summary>
    private static readonly byte[] Decimals = { 6, 6, 3, 6, 9, 9, 6, 12, 12, 3, 6, 6, 6, 12, 3, 0, 3 };

    private static readonly byte[] SequenceKey = AsciiText.BytesOf("{\"seq\":");
    private static readonly byte[] BootKey = Key("boot");
    private static readonly byte[] TimeKey = Key("time_s");

    /// <summary>For each regime: the member on its own, after "not steady", and after "steady".</summary>
    private static readonly byte[][] States = StateTexts();

    /// <summary>The latest object ends where this does.</summary>
    internal readonly byte[] Bytes = new byte[Size];

    private Causes _flags = (Causes)(-1);
    private int _flagsStart;
    private long _minute = -1;
    private byte[]? _utc;

    internal static byte[] Key(string name) => AsciiText.BytesOf(",\"" + name + "\":");

    /// <summary>Writes the record at an offset, and returns where in <see cref="Bytes"/> its object starts.</summary>
    internal int Write(int[] words, int offset)
    {
        int state = words[offset + ReadingRecord.StateWord];
        if (ReadingRecord.FlagsOf(state) != _flags)
        {
            WriteFlags(ReadingRecord.FlagsOf(state));
        }

        int start = WriteValues(words, offset + ReadingRecord.FirstValueWord);
        int sequence = words[offset + ReadingRecord.SequenceWord];
        byte[] text = States[(3 * (int)ReadingRecord.RegimeOf(state)) + (sequence < 0 ? 0 : ReadingRecord.SteadinessOf(state) == Steadiness.Steady ? 2 : 1)];
        Array.Copy(text, 0, Bytes, start -= text.Length, text.Length);
        if (sequence < 0)
        {
            return start;
        }

        long time = ReadingRecord.ReadLong(words, offset + ReadingRecord.UtcWords);
        if (time >= 0)
        {
            start = WriteUtc(time, start);
        }

        time = ReadingRecord.ReadLong(words, offset + ReadingRecord.TimeWords);
        if (time != Fixed.Unknown)
        {
            start = WriteSeconds(time / 1000, start);
        }

        int boot = words[offset + ReadingRecord.BootWord];
        return WriteCounter(SequenceKey, sequence, boot < 0 ? start : WriteCounter(BootKey, boot, start));
    }

    private static byte[][] StateTexts()
    {
        byte[][] texts = new byte[12][];
        for (int i = 0; i < texts.Length; i++)
        {
            string before = i % 3 == 0 ? "{" : i % 3 == 1 ? ",\"steady\":false," : ",\"steady\":true,";
            texts[i] = AsciiText.BytesOf(before + "\"regime\":\"" + Reading.NameOf((Regime)(i / 3)) + "\"");
        }

        return texts;
    }

    /// <summary>The flags end the object, and stay in place until they change.</summary>
    private void WriteFlags(Causes flags)
    {
        var text = new AsciiText(32);
        text.Append(",\"flags\":\"");
        CauseTable.AppendNames(text, flags);
        text.Append("\"}");
        _flags = flags;
        _flagsStart = Size - text.Length;
        Array.Copy(text.Bytes, 0, Bytes, _flagsStart, text.Length);
    }

    /// <summary>Writes each known <see cref="PackedDecimal"/> as <see cref="AsciiText.AppendDecimal"/> would, with no call of its own.</summary>
    private int WriteValues(int[] words, int offset)
    {
        byte[] bytes = Bytes;
        int start = _flagsStart;
        byte[][] keys = Keys;
        byte[] decimalsOfEach = Decimals;
        for (int i = keys.Length; --i >= 0;)
        {
            int packed = words[offset + i];
            if (packed == PackedDecimal.Unknown)
            {
                continue;
            }

            int rest = packed < 0 ? -(packed >> PackedDecimal.ExponentBits) : packed >> PackedDecimal.ExponentBits;
            int decimals = rest == 0 ? 0 : decimalsOfEach[i] - (packed & PackedDecimal.ExponentMask);
            for (; rest % 10 == 0 && decimals > 0; decimals--)
            {
                rest /= 10;
            }

            if (decimals > 0)
            {
                int end = start - decimals;
                do
                {
                    bytes[--start] = (byte)('0' + (rest % 10));
                    rest /= 10;
                }
                while (start > end);

                bytes[--start] = (byte)'.';
            }
            else
            {
                for (; decimals < 0; decimals++)
                {
                    bytes[--start] = (byte)'0';
                }
            }

            do
            {
                bytes[--start] = (byte)('0' + (rest % 10));
            }
            while ((rest /= 10) != 0);

            if (packed < 0)
            {
                bytes[--start] = (byte)'-';
            }

            int length = keys[i].Length;
            Array.Copy(keys[i], 0, bytes, start -= length, length);
        }

        return start;
    }

    private int WriteUtc(long unixMilliseconds, int start)
    {
        long minute = unixMilliseconds / MinuteMilliseconds;
        if (minute != _minute)
        {
            var text = new AsciiText(33);
            text.Append(",\"utc\":\"");
            UtcText.Append(text, minute * MinuteMilliseconds);
            text.Append('"');
            _minute = minute;
            _utc = text.ToBytes();
        }

        // The member ends in 00.000Z".
        byte[] bytes = Bytes;
        int length = _utc!.Length;
        int rest = (int)(unixMilliseconds % MinuteMilliseconds);
        Array.Copy(_utc, 0, bytes, start - length, length);
        bytes[start - 8] = (byte)('0' + (rest / 10_000));
        bytes[start - 7] = (byte)('0' + (rest / 1000 % 10));
        bytes[start - 5] = (byte)('0' + (rest / 100 % 10));
        bytes[start - 4] = (byte)('0' + (rest / 10 % 10));
        bytes[start - 3] = (byte)('0' + (rest % 10));
        return start - length;
    }

    private int WriteSeconds(long milliseconds, int start)
    {
        byte[] bytes = Bytes;
        long rest = milliseconds < 0 ? -milliseconds : milliseconds;
        int fraction = (int)(rest % 1000);
        if (fraction != 0)
        {
            // Trailing zeros are left out, and readings fall on half-seconds.
            for (int place = fraction % 100 == 0 ? 100 : fraction % 10 == 0 ? 10 : 1; place < 1000; place *= 10)
            {
                bytes[--start] = (byte)('0' + (fraction / place % 10));
            }

            bytes[--start] = (byte)'.';
        }

        rest /= 1000;
        do
        {
            bytes[--start] = (byte)('0' + (rest % 10));
        }
        while ((rest /= 10) != 0);

        if (milliseconds < 0)
        {
            bytes[--start] = (byte)'-';
        }

        Array.Copy(TimeKey, 0, bytes, start -= TimeKey.Length, TimeKey.Length);
        return start;
    }

    private int WriteCounter(byte[] key, int count, int start)
    {
        do
        {
            Bytes[--start] = (byte)('0' + (count % 10));
        }
        while ((count /= 10) != 0);

        Array.Copy(key, 0, Bytes, start -= key.Length, key.Length);
        return start;
    }
}
