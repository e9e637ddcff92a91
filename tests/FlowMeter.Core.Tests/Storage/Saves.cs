using FlowMeter.Core.Tests.Commands;
using FlowMeter.Core.Tests.Unit.Commands;

namespace FlowMeter.Core.Tests.Storage;

/// <summary>Every kind of save, each with the state that it starts from.</summary>
internal static class Saves
{
    private const string Recalibration = "CAL:SCAL:DATA 0,0,80000,0,500000,1;:CAL:PRES:DATA NONE;:CAL:TEMP:OFFS 1;:CAL:ACC";

    /// <summary>The number of points beforehand, where −1 is a blank meter, and what is typed.</summary>
    public static IEnumerable<object[]> All =>
    [
        [-1, "RIG:BORE 7mm"],
        [-1, ConsoleBench.Calibration],
        [0, "RIG:BORE 7mm"],
        [0, "NET:USER technician"],
        [0, "*RST"],
        [0, Recalibration],
        [0, "CAL\n7mm\nskip\nCAL:PRES:DATA NONE\nskip\nskip\nskip\nyes"],
        [0, "POIN:REC"],
        [2, "POIN:REC"],
        [10, "POIN:REC"],
        [11, "POIN:UND"],
        [11, "POIN:CLE"],
    ];

    public static ConsoleBench Prepare(FilmedFlash flash, int points)
    {
        var bench = new ConsoleBench(flash);
        if (points >= 0)
        {
            bench.Pour().Do("REG:LAM 2000" + string.Concat(Enumerable.Repeat(";:POIN:REC", points)));
        }

        return bench;
    }

    /// <summary>All that a meter has kept.</summary>
    public static string StateOf(Meter meter) =>
        string.Join('\n', meter.Setup().Concat(Enumerable.Range(1, meter.Points.Count).Select(n => meter.Console.Run($"POIN:DATA? {n}").Reply ?? "lost")));

    /// <summary>What a meter that starts on a copy of these files has kept, and its errors.</summary>
    public static string Load(IDictionary<string, byte[]> files)
    {
        Meter meter = new ConsoleBench(new FilmedFlash(files)).Meter;
        return StateOf(meter) + string.Concat(meter.SelfTest.Findings);
    }
}
