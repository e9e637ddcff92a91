using System;
using FlowMeter.DeviceCheck.Benches;

namespace FlowMeter.ChipLoad.Heap;

/// <summary>
/// Prints the bytes that a working meter keeps alive. They are found by letting go of it, so the bench and its flash are not counted.
/// </summary>
internal static class Program
{
    private const int OutageSeconds = 90;
    private const int Points = 100;

    public static void Main()
    {
        Report("block", BlockBytes());
        long before = Free();
        Report("meter", MeterBytes(0));
        Report("meter-with-points", MeterBytes(Points));

        // Whatever stays now is in static fields that the core filled on first use.
        Report("late-statics", before - Free());
    }

    private static long MeterBytes(int points)
    {
        var bench = new Bench(null);
        bench.Start();
        bench.GoOnline();
        bench.Rig.PourLaminar();
        bench.Run(10);
        for (int point = 0; point < points; point++)
        {
            bench.Type("POINt:RECord");
            bench.Tick(10);
        }

        Report("points", bench.Meter.Points.Count);
        bench.Broker.SetAway(true);
        bench.Run(OutageSeconds);
        long freeWithMeter = Free();
        bench.PowerOff();
        long bytes = Free() - freeWithMeter;

        // Used again, so that the bench is alive at both counts.
        bench.Broker.SetAway(false);
        return bytes;
    }

    // An object without fields is one block: 12 bytes on a 32-bit interpreter such as the ESP32's.
    private static long BlockBytes()
    {
        object[] holder = new object[1000];
        long before = Free();
        for (int i = 0; i < holder.Length; i++)
        {
            holder[i] = new object();
        }

        return (before - Free() + (holder.Length / 2)) / holder.Length;
    }

    private static long Free() => long.MaxValue & nanoFramework.Runtime.Native.GC.Run(false);

    private static void Report(string name, long value) => Console.WriteLine(name + " " + value);
}
