namespace FlowMeter.Core.Chips;

/// <summary>A module that is sold strapped to one of two addresses. It stays with the one that answers.</summary>
internal sealed class EitherAddress(II2cTarget first, II2cTarget second) : II2cTarget
{
    private bool _atSecond;

    public I2cOutcome Transfer(byte[] write, byte[]? read)
    {
        I2cOutcome outcome = (_atSecond ? second : first).Transfer(write, read);
        if (outcome != I2cOutcome.NoAnswer)
        {
            return outcome;
        }

        _atSecond = !_atSecond;
        return (_atSecond ? second : first).Transfer(write, read);
    }
}
