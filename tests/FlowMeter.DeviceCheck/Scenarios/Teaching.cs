using FlowMeter.Core.Ports;
using FlowMeter.DeviceCheck.Benches;

namespace FlowMeter.DeviceCheck.Scenarios;

/// <summary>The lab exercise, at the console and on the buttons.</summary>
internal static class Teaching
{
    private const int Presses = 400;

    /// <summary>The guided run from a to h, with a point at each step that takes one.</summary>
    public static void Exercise(Bench bench)
    {
        bench.Start();
        bench.Type("EXER:STAR;TASK?;NEXT;TASK?;NEXT");
        TakePoint(bench, 118, "5.256mm");
        TakePoint(bench, 1600, "91.99mm");
        TakePoint(bench, 1200, "67.51mm");
        TakePoint(bench, 1400, "79.63mm");
        TakePoint(bench, 1600, "91.99mm");
        bench.Type("EXER:TASK?;NEXT;TASK?;SPOT?;NEXT");
        bench.Rig.PourTurbulent();
        Record(bench, "573.7mm");
        bench.Type("EXER:STEP?;:SYST:ERR?");
    }

    /// <summary>Seeded presses, short and long, that wander through the pages and their dialogs while water flows.</summary>
    public static void Wandering(Bench bench)
    {
        bench.Start();
        bench.Rig.PourLaminar();
        for (int press = 0; press < Presses; press++)
        {
            int ticks = bench.Rig.Next(12) == 0 ? 25 : 3;
            bench.Press((Buttons)(1 << bench.Rig.Next(3)), ticks);
        }
    }

    // In laminar flow both the flow and the pressure drop go with Re.
    private static void TakePoint(Bench bench, long reynolds, string height)
    {
        bench.Rig.Pour(reynolds * 5_506_600 / 1400, reynolds * 360_190 / 1400);
        Record(bench, height);
    }

    private static void Record(Bench bench, string height)
    {
        bench.Run(20);
        bench.Type("TARG:HEAD?;RAIS?;ADV?;HEAD:IDE?");
        bench.Type("EXER:REC " + height + ";LOSS?;:POIN:COUN?");
    }
}
