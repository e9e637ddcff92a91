using System;
using FlowMeter.Core.Ports;
using FlowMeter.Core.Readings;
using FlowMeter.DeviceCheck.Benches;

namespace FlowMeter.ChipLoad.Turns;

/// <summary>
/// Prints what a second of the meter's work costs, in turns of an empty loop. Each run is repeated exactly, and of each second the
/// quickest repeat counts, which takes out the rest of the machine; the empty loop is timed between the seconds in the same way.
/// </summary>
internal static class Program
{
    private const int Seconds = 30;
    private const int Repeats = 25;
    private const int LoopTurns = 10_000;
    private const int IdleLaps = 50;

    // A second's row of ticks: the parts, then the empty loop, then the stopwatch on its own.
    private const int Loop = Stopwatch.Parts;
    private const int Idle = Loop + 1;
    private const int Row = Idle + 1;

    public static void Main()
    {
        Measure("bare", Regime.Laminar, 0, 0);
        Measure("console", Regime.Laminar, 1, 0);
        Measure("display", Regime.Laminar, 2, 0);
        Measure("laminar", Regime.Laminar, 3, 0);
        for (int page = 0; page < Bench.Pages; page++)
        {
            Measure("transitional-" + page, Regime.Transitional, 3, page);
            Measure("turbulent-" + page, Regime.Turbulent, 3, page);
        }
    }

    /// <summary>Measures a meter that has the first so many of: the console, the panel, the network.</summary>
    private static void Measure(string name, Regime regime, int ports, int page)
    {
        long[] best = new long[Seconds * Row];
        long[] calls = new long[Stopwatch.Parts];
        long frames = 0;
        long payloads = 0;
        for (int repeat = 0; repeat < Repeats; repeat++)
        {
            Bench bench = Start(regime, ports, page);
            frames = -bench.Panel.Frames;
            payloads = -bench.Broker.Acknowledged;
            for (int second = 0; second < Seconds; second++)
            {
                var watch = new Stopwatch();
                bench.Probe = watch;
                bench.Run(1);
                calls = watch.Calls;
                for (int column = 0; column < Row; column++)
                {
                    int at = (second * Row) + column;
                    long ticks = column == Loop ? LoopTicks() : column == Idle ? IdleTicks() : watch.Ticks[column];
                    best[at] = repeat == 0 || ticks < best[at] ? ticks : best[at];
                }
            }

            frames += bench.Panel.Frames;
            payloads += bench.Broker.Acknowledged;
        }

        Report(name, best, calls);
        Console.WriteLine(name + ".frames " + frames);
        Console.WriteLine(name + ".payloads " + (payloads / Seconds));
    }

    private static Bench Start(Regime regime, int ports, int page)
    {
        var bench = new Bench(null);
        bench.Ports.Serial = ports >= 1 ? bench.Terminal : null;
        bench.Ports.Panel = ports >= 2 ? bench.Panel : null;
        bench.Start();
        if (ports >= 3)
        {
            bench.GoOnline();
        }

        bench.Run(8);
        for (int press = 0; press < page; press++)
        {
            bench.Press(Buttons.Page);
        }

        if (regime == Regime.Turbulent)
        {
            bench.Type("TARGet:REYNolds 4000");
            bench.Rig.PourTurbulent();
        }
        else if (regime == Regime.Transitional)
        {
            bench.Type("TARGet:REYNolds 2700");
            bench.Rig.PourTransitional();
        }
        else
        {
            bench.Rig.PourLaminar();
        }

        return bench;
    }

    // In a method of its own the loop has its shortest instructions. Among many locals it is a fifth slower, which would flatter the core.
    private static long LoopTicks()
    {
        long start = DateTime.UtcNow.Ticks;
        for (int i = 0; i < LoopTurns; i++)
        {
        }

        return DateTime.UtcNow.Ticks - start;
    }

    private static long IdleTicks()
    {
        var watch = new Stopwatch();
        IProbe probe = watch;
        for (int i = 0; i < IdleLaps; i++)
        {
            probe.Enter();
            probe.Leave(Part.Step);
        }

        return watch.Ticks[(int)Part.Step];
    }

    private static void Report(string name, long[] ticks, long[] callsPerSecond)
    {
        long[] sums = new long[Stopwatch.Parts];
        long dearest = 0;
        long loopTicks = 0;
        for (int second = 0; second < Seconds; second++)
        {
            long whole = 0;
            int row = second * Row;
            loopTicks += ticks[row + Loop];
            for (int part = 0; part < Stopwatch.Parts; part++)
            {
                long net = ticks[row + part] - (callsPerSecond[part] * ticks[row + Idle] / IdleLaps);
                sums[part] += net;
                whole += net;
            }

            dearest = whole > dearest ? whole : dearest;
        }

        for (int part = 0; part < Stopwatch.Parts; part++)
        {
            Console.WriteLine(name + "." + part + " " + (sums[part] * LoopTurns / loopTicks));
        }

        Console.WriteLine(name + ".dearest " + (dearest * LoopTurns * Seconds / loopTicks));
    }
}
