using FlowMeter.DeviceCheck.Benches;

namespace FlowMeter.DeviceCheck.Scenarios;

/// <summary>The device check's scenarios, in their order. Each starts on a bench of its own, under a line that names it.</summary>
internal static class AllScenarios
{
    public static void Run(LineWriter output)
    {
        Measuring.Pours(Begin(output, "pours"));
        Measuring.Faults(Begin(output, "faults"));
        Measuring.Spots(Begin(output, "spots"));
        Measuring.Range(Begin(output, "range"));
        Commanding.Parser(Begin(output, "parser"));
        Commanding.Noise(Begin(output, "noise"));
        Commanding.Calibration(Begin(output, "calibration"));
        Commanding.Guide(Begin(output, "guide"));
        Keeping.SaveAndLoad(Begin(output, "storage"));
        Keeping.Outage(Begin(output, "outage"));
        Teaching.Exercise(Begin(output, "exercise"));
        Teaching.Wandering(Begin(output, "buttons"));
        output("== end");
    }

    private static Bench Begin(LineWriter output, string name)
    {
        output("== " + name);
        return new Bench(output);
    }
}
