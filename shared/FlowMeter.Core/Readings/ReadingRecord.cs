using FlowMeter.Core.Numerics;

namespace FlowMeter.Core.Readings;

/// <summary>
/// A reading as <see cref="Length"/> 32-bit words, for the outbox and for stored points. Measured values keep six
/// digits, and JSON is always written from this form, so a kept reading prints as the live one did.
/// Stored points hold this layout: it changes only with the storage format's version.
/// </summary>
public static class ReadingRecord
{
    /// <summary>The number of words in a record.</summary>
    public const int Length = 24;

    internal const int SequenceWord = 0;
    internal const int BootWord = 1;
    internal const int TimeWords = 2;
    internal const int UtcWords = 4;
    internal const int StateWord = 6;

    /// <summary>From here on every word is a <see cref="PackedDecimal"/>, in the order of <see cref="RecordWriter"/>'s keys.</summary>
    internal const int FirstValueWord = 7;

    private const int RegimeShift = 24;
    private const int SteadinessShift = 26;

    /// <summary>Packs a reading into the words from an offset.</summary>
    public static void Write(Reading reading, int[] words, int offset)
    {
        words[offset + SequenceWord] = Counter(reading.Sequence);
        words[offset + BootWord] = Counter(reading.Boot);
        WriteLong(reading.TimeMicroseconds, words, offset + TimeWords);
        WriteLong(reading.UtcMilliseconds, words, offset + UtcWords);
        words[offset + StateWord] = (int)reading.Flags | ((int)reading.Regime << RegimeShift) | ((int)reading.Steadiness << SteadinessShift);
        int at = offset + FirstValueWord;
        words[at++] = PackedDecimal.Pack(reading.MassMicrograms);
        words[at++] = PackedDecimal.Pack(reading.PressureMicropascals);
        words[at++] = PackedDecimal.Pack(reading.TemperatureMillicelsius);
        words[at++] = PackedDecimal.Pack(reading.MassFlowMicrogramsPerSecond);
        words[at++] = PackedDecimal.Pack(reading.VolumeFlowNanolitresPerMinute);
        words[at++] = PackedDecimal.Pack(reading.VelocityNanometresPerSecond);
        words[at++] = PackedDecimal.Pack(reading.ReynoldsMicro);
        words[at++] = PackedDecimal.Pack(reading.FrictionPico);
        words[at++] = PackedDecimal.Pack(reading.ExpectedFrictionPico);
        words[at++] = PackedDecimal.Pack(reading.WindowMilliseconds);
        words[at++] = PackedDecimal.Pack(reading.MassFlowScatterMicrogramsPerSecond);
        words[at++] = PackedDecimal.Pack(reading.MassFlowU95MicrogramsPerSecond);
        words[at++] = PackedDecimal.Pack(reading.ReynoldsU95Micro);
        words[at++] = PackedDecimal.Pack(reading.FrictionU95Pico);
        words[at++] = PackedDecimal.Pack(reading.TurbulentFractionMilli);
        words[at++] = PackedDecimal.Pack(reading.Spots);
        words[at] = PackedDecimal.Pack(reading.SpotMilliseconds);
    }

    /// <summary>Unpacks the words from an offset into a reading.</summary>
    public static void Read(int[] words, int offset, Reading reading)
    {
        reading.Sequence = ReadCounter(words[offset + SequenceWord]);
        reading.Boot = ReadCounter(words[offset + BootWord]);
        reading.TimeMicroseconds = ReadLong(words, offset + TimeWords);
        reading.UtcMilliseconds = ReadLong(words, offset + UtcWords);
        int state = words[offset + StateWord];
        reading.Flags = FlagsOf(state);
        reading.Regime = RegimeOf(state);
        reading.Steadiness = SteadinessOf(state);
        int at = offset + FirstValueWord;
        reading.MassMicrograms = PackedDecimal.Unpack(words[at++]);
        reading.PressureMicropascals = PackedDecimal.Unpack(words[at++]);
        reading.TemperatureMillicelsius = PackedDecimal.Unpack(words[at++]);
        reading.MassFlowMicrogramsPerSecond = PackedDecimal.Unpack(words[at++]);
        reading.VolumeFlowNanolitresPerMinute = PackedDecimal.Unpack(words[at++]);
        reading.VelocityNanometresPerSecond = PackedDecimal.Unpack(words[at++]);
        reading.ReynoldsMicro = PackedDecimal.Unpack(words[at++]);
        reading.FrictionPico = PackedDecimal.Unpack(words[at++]);
        reading.ExpectedFrictionPico = PackedDecimal.Unpack(words[at++]);
        reading.WindowMilliseconds = PackedDecimal.Unpack(words[at++]);
        reading.MassFlowScatterMicrogramsPerSecond = PackedDecimal.Unpack(words[at++]);
        reading.MassFlowU95MicrogramsPerSecond = PackedDecimal.Unpack(words[at++]);
        reading.ReynoldsU95Micro = PackedDecimal.Unpack(words[at++]);
        reading.FrictionU95Pico = PackedDecimal.Unpack(words[at++]);
        reading.TurbulentFractionMilli = PackedDecimal.Unpack(words[at++]);
        reading.Spots = PackedDecimal.Unpack(words[at++]);
        reading.SpotMilliseconds = PackedDecimal.Unpack(words[at]);
    }

    internal static Causes FlagsOf(int state) => (Causes)(state & ((1 << RegimeShift) - 1));

    internal static Regime RegimeOf(int state) => (Regime)((state >> RegimeShift) & 3);

    internal static Steadiness SteadinessOf(int state) => (Steadiness)((state >> SteadinessShift) & 7);

    internal static long ReadLong(int[] words, int at) => ((long)words[at] << 32) | (words[at + 1] & 0xFFFF_FFFFL);

    /// <summary>A counter keeps 31 bits, which is 34 years of readings, and then starts again from 0.</summary>
    private static int Counter(long value) => value == Fixed.Unknown ? -1 : (int)(value & int.MaxValue);

    private static long ReadCounter(int word) => word < 0 ? Fixed.Unknown : word;

    internal static void WriteLong(long value, int[] words, int at)
    {
        words[at] = (int)(value >> 32);
        words[at + 1] = unchecked((int)value);
    }
}
