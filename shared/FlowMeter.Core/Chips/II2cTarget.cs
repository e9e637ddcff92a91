namespace FlowMeter.Core.Chips;

/// <summary>One address on an I²C bus.</summary>
internal interface II2cTarget
{
    /// <summary>Writes <paramref name="write"/> and then, unless it is null, fills <paramref name="read"/>.</summary>
    I2cOutcome Transfer(byte[] write, byte[]? read);
}
