namespace FlowMeter.Core.Chips;

/// <summary>Works out how many bytes the ESP32's UART can take at once, from what it was given and the time since.</summary>
internal sealed class TransmitPacer
{
    public const int BitsPerSecond = 115_200;

    // The FIFO holds 128. A byte is ten bits, or 86.8 µs.
    private const int FifoBytes = 120;
    private const int ByteMicroseconds = 88;

    private long _emptyAtMicroseconds;

    /// <summary>How many of <paramref name="count"/> bytes fit now. They count as sent.</summary>
    public int Take(long nowMicroseconds, int count)
    {
        long backlogMicroseconds = _emptyAtMicroseconds > nowMicroseconds ? _emptyAtMicroseconds - nowMicroseconds : 0;
        int room = FifoBytes - (int)((backlogMicroseconds + ByteMicroseconds - 1) / ByteMicroseconds);
        int taken = count < room ? count : room;
        _emptyAtMicroseconds = nowMicroseconds + backlogMicroseconds + (taken * ByteMicroseconds);
        return taken;
    }
}
