namespace FlowMeter.Core.Chips;

/// <summary>An ADS1115 that converts AIN0 continuously, at ±4.096 V (125 µV a count) and 32 conversions a second.</summary>
internal sealed class Ads1115(II2cTarget target)
{
    /// <summary>Its address with ADDR tied to ground.</summary>
    public const int Address = 0x48;

    // AIN0 against ground, ±4.096 V, continuous; 32 conversions a second, comparator off.
    private const byte ConfigHigh = 0b0_100_001_0;
    private const byte ConfigLow = 0b010_0_0_0_11;
    private const byte BusyBit = 0x80;

    // Two conversions of a chip that runs 10 % slow: the one under way when it is configured has the old settings.
    private const long SettlingMicroseconds = 70_000;

    private readonly I2cChip _chip = new(target);
    private readonly byte[] _selectConversion = [0];
    private readonly byte[] _selectConfig = [1];
    private readonly byte[] _writeConfig = [1, ConfigHigh, ConfigLow];
    private readonly byte[] _conversion = new byte[2];
    private readonly byte[] _config = new byte[2];
    private long _validFromMicroseconds = long.MinValue;

    /// <summary>The latest conversion. False when the chip is absent, or has only just been set up.</summary>
    public bool TryRead(long nowMicroseconds, out int counts)
    {
        counts = 0;

        // A chip that has lost power for a moment answers, but sleeps and reads 0. Only its configuration shows that.
        if (!_chip.TryTransfer(nowMicroseconds, _selectConversion, _conversion) || !_chip.TryTransfer(nowMicroseconds, _selectConfig, _config))
        {
            return false;
        }

        if ((_config[0] & ~BusyBit) != ConfigHigh || _config[1] != ConfigLow)
        {
            _chip.TryTransfer(nowMicroseconds, _writeConfig, null);
            _validFromMicroseconds = nowMicroseconds + SettlingMicroseconds;
            return false;
        }

        counts = SignedWord.From(_conversion[0], _conversion[1]);
        return nowMicroseconds >= _validFromMicroseconds;
    }
}
