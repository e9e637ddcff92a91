namespace FlowMeter.Core.Chips;

/// <summary>A DS18B20 with its own supply, alone on its bus. Nothing here waits: start a conversion, and read it later.</summary>
internal sealed class Ds18b20(IOneWireBus bus)
{
    /// <summary>The time to leave between <see cref="TryStart"/> and <see cref="TryRead"/>; the chip needs up to 750 ms.</summary>
    public const int ConversionMilliseconds = 900;

    private const byte SkipRom = 0xCC;
    private const byte ConvertTemperature = 0x44;
    private const byte ReadScratchpad = 0xBE;
    private const int PowerOnSixteenths = 85 * 16;
    private const int LowestSixteenths = -55 * 16;
    private const int HighestSixteenths = 125 * 16;

    private readonly byte[] _scratchpad = new byte[9];

    /// <summary>Starts a conversion. False when no chip answers.</summary>
    public bool TryStart() => TrySend(ConvertTemperature);

    /// <summary>The converted temperature. False when there is no chip, the bytes are damaged, or it has not converted since power-on.</summary>
    public bool TryRead(out int millicelsius)
    {
        millicelsius = 0;
        if (!TrySend(ReadScratchpad))
        {
            return false;
        }

        int crc = 0;
        for (int i = 0; i < _scratchpad.Length; i++)
        {
            _scratchpad[i] = bus.Exchange(0xFF);
            crc = NextCrc(crc, _scratchpad[i]);
        }

        // Nine zeros from a shorted line have a good CRC, but the configuration's low five bits are always set.
        int configuration = _scratchpad[4];
        if (crc != 0 || (configuration & 0x9F) != 0x1F)
        {
            return false;
        }

        // Below 12 bits of resolution the lowest bits are undefined.
        int undefinedBits = 3 - (configuration >> 5);
        int sixteenths = SignedWord.From(_scratchpad[1], _scratchpad[0]) >> undefinedBits << undefinedBits;
        millicelsius = sixteenths * 125 / 2;
        return sixteenths is not PowerOnSixteenths and >= LowestSixteenths and <= HighestSixteenths;
    }

    // The polynomial x^8 + x^5 + x^4 + 1, lowest bit first.
    private static int NextCrc(int crc, int value)
    {
        crc ^= value;
        for (int bit = 0; bit < 8; bit++)
        {
            crc = (crc & 1) == 0 ? crc >> 1 : (crc >> 1) ^ 0x8C;
        }

        return crc;
    }

    // With the receiving pin unwired the board reports a presence at random and then blocks 20 ms a byte, so stop at the first wrong echo.
    private bool TrySend(byte command) => bus.Reset() && bus.Exchange(SkipRom) == SkipRom && bus.Exchange(command) == command;
}
