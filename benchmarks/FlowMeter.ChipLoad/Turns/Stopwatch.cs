using System;
using FlowMeter.DeviceCheck.Benches;

namespace FlowMeter.ChipLoad.Turns;

/// <summary>Adds up the time spent in each kind of call to the core.</summary>
internal sealed class Stopwatch : IProbe
{
    public const int Parts = (int)Part.Step + 1;

    private long _entered;

    public long[] Ticks { get; } = new long[Parts];

    public long[] Calls { get; } = new long[Parts];

    public void Enter() => _entered = DateTime.UtcNow.Ticks;

    public void Leave(Part part)
    {
        long ticks = DateTime.UtcNow.Ticks - _entered;
        Ticks[(int)part] += ticks;
        Calls[(int)part]++;
    }
}
