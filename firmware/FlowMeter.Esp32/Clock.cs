using nanoFramework.Hardware.Esp32;

namespace FlowMeter.Esp32;

/// <summary>The time since power-on. The system's own tick moves in steps of 10 ms, and the date jumps when it is set.</summary>
internal static class Clock
{
    public static long Microseconds()
    {
        // On nanoCLR a cast alone leaves the value unsigned; a result takes the type of its left operand.
        return long.MaxValue & (long)HighResTimer.GetCurrent();
    }
}
