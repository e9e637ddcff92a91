namespace FlowMeter.Core.Chips;

/// <summary>One question to a time server and the check of its answer, in SNTP version 4 (RFC 4330).</summary>
internal sealed class TimeRequest
{
    public const int Port = 123;
    public const int PacketBytes = 48;

    private const byte ClientVersion4 = 0b00_100_011;
    private const int ServerMode = 4;
    private const int NotSynchronised = 3;
    private const int HighestStratum = 15;
    private const int OriginAt = 24;
    private const int TransmitAt = 40;
    private const long SecondsFrom1900To1970 = 2_208_988_800;

    /// <summary>A question that carries <paramref name="token"/> as its time stamp; the answer must give it back.</summary>
    public TimeRequest(long token)
    {
        Packet[0] = ClientVersion4;
        for (int i = 0; i < 8; i++)
        {
            Packet[TransmitAt + i] = (byte)((token >> (8 * i)) & 0xFF);
        }
    }

    public byte[] Packet { get; } = new byte[PacketBytes];

    /// <summary>The time in an answer, as seconds since 1970. False for a stray packet, a refusal, or a server that does not know the time.</summary>
    public bool TryRead(byte[] answer, int length, out long unixSeconds)
    {
        unixSeconds = 0;
        if (length < PacketBytes || (answer[0] & 7) != ServerMode || answer[0] >> 6 == NotSynchronised || answer[1] is 0 or > HighestStratum)
        {
            return false;
        }

        for (int i = 0; i < 8; i++)
        {
            if (answer[OriginAt + i] != Packet[TransmitAt + i])
            {
                return false;
            }
        }

        long seconds = 0;
        for (int i = 0; i < 4; i++)
        {
            seconds = (seconds << 8) + answer[TransmitAt + i];
        }

        // The 32-bit count wraps in 2036; a count with its top bit clear lies after that.
        bool wrapped = answer[TransmitAt] < 0x80;
        int rounding = answer[TransmitAt + 4] >> 7;
        unixSeconds = seconds + rounding + (wrapped ? 1L << 32 : 0) - SecondsFrom1900To1970;
        return seconds != 0;
    }
}
