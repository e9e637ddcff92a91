namespace FlowMeter.Core.Chips;

/// <summary>A chip that may be unplugged at any time. After a failure it is left alone for a while, so that it cannot slow the rest.</summary>
internal sealed class I2cChip(II2cTarget target)
{
    private const long AbsentPauseMicroseconds = 1_000_000;

    // Each try on a stuck bus stops all measuring for a second.
    private const long StuckPauseMicroseconds = 60_000_000;

    private long _nextTryMicroseconds = long.MinValue;

    public bool TryTransfer(long nowMicroseconds, byte[] write, byte[]? read)
    {
        if (nowMicroseconds < _nextTryMicroseconds)
        {
            return false;
        }

        I2cOutcome outcome = target.Transfer(write, read);
        if (outcome == I2cOutcome.Done)
        {
            return true;
        }

        _nextTryMicroseconds = nowMicroseconds + (outcome == I2cOutcome.BusStuck ? StuckPauseMicroseconds : AbsentPauseMicroseconds);
        return false;
    }
}
