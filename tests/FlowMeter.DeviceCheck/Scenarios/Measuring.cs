using FlowMeter.Core.Ports;
using FlowMeter.Core.Settings;
using FlowMeter.DeviceCheck.Benches;

namespace FlowMeter.DeviceCheck.Scenarios;

/// <summary>From samples to readings and frames.</summary>
internal static class Measuring
{
    private const long TenYearsSeconds = 315_576_000;

    /// <summary>Rest, a laminar pour, a turbulent one seen on every page, and a stop.</summary>
    public static void Pours(Bench bench)
    {
        bench.Start();
        bench.Rig.PourLaminar();
        bench.Run(20);
        bench.Rig.PourTurbulent();
        bench.Run(15);
        for (int page = 0; page < Bench.Pages; page++)
        {
            bench.Press(Buttons.Page);
            bench.Run(1);
        }

        bench.Rig.Pour(0, 0);
        bench.Run(5);
        bench.Press(Buttons.Tare);
        bench.Press(Buttons.Zero);
        bench.Run(2);
    }

    /// <summary>Each kind of disturbance during a pour, on a clock that has run for ten years.</summary>
    public static void Faults(Bench bench)
    {
        bench.Start(TenYearsSeconds);
        IntegerRig rig = bench.Rig;
        rig.PourLaminar();
        rig.BadReadsPerHundred = 5;
        bench.Run(10);

        rig.WeightGrams = -300;
        bench.Tick(6);
        rig.WeightGrams = 0;
        bench.Run(5);

        rig.VesselMicrograms = -20_000_000;
        bench.Run(6);

        bench.Freeze(4);
        bench.Run(5);

        rig.ScaleStuckLow = rig.PressureOpen = true;
        rig.Millicelsius = 85_000;
        bench.Run(4);
        rig.ScaleStuckLow = rig.PressureOpen = false;
        rig.Millicelsius = 20_000;
        rig.Pour(0, -20_000);
        bench.Run(6);
    }

    /// <summary>Laminar flow at Re 2200, through which three turbulent spots pass.</summary>
    public static void Spots(Bench bench)
    {
        bench.Start();
        bench.Rig.Pour(8_653_200, 566_010);
        bench.Run(12);
        for (int spot = 0; spot < 3; spot++)
        {
            bench.Rig.PressureMillipascals = 720_000;
            bench.Run(2);
            bench.Rig.PressureMillipascals = 566_010;
            bench.Run(6);
        }
    }

    /// <summary>The ends of the range, where the numbers are largest and smallest.</summary>
    public static void Range(Bench bench)
    {
        bench.Start();
        bench.Meter.Settings.TrySet(Setting.Bore, 1_000_000);
        bench.Rig.Millicelsius = 1500;
        bench.Rig.Pour(100_000, 3_400_000);
        bench.Run(25);

        bench.Meter.Settings.TrySet(Setting.Bore, 100_000_000);
        bench.Meter.Settings.TrySet(Setting.Roughness, 50_000);
        bench.Rig.Millicelsius = 94_000;
        bench.Rig.Pour(3_000_000_000, 15_000);
        bench.Run(8);
    }
}
