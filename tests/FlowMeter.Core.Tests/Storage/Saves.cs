using FlowMeter.Core.Tests.Commands;
using FlowMeter.Core.Tests.Unit.Commands;

namespace FlowMeter.Core.Tests.Storage;

/// <summary>Every kind of save, each with the state that it starts from.</summary>
internal static class Saves
{
    private const string Recalibration = "CAL:SCAL:DATA 0,0,80000,0,500000,1;:CAL:PRES:DATA NONE;:CAL:TEMP:OFFS 1;:CAL:ACC";

    private static readonly string Certificate = string.Join(
        '\n', File.ReadLines(Repository.PathOf("tests/FlowMeter.Core.Tests/Telemetry/Fixtures/ca-1.pem")).Select(line => "NET:CA " + line));

    /// <summary>
    /// The number of points beforehand, and what is typed. A meter with −1 is blank, one with 0 is in a guided run, and one
    /// with 1 has a certificate.
    /// </summary>
    public static IEnumerable<object[]> All =>
    [
        [-1, "RIG:BORE 7mm"],
        [-1, ConsoleBench.Calibration],
        [0, "RIG:BORE 7mm"],
        [0, "NET:USER technician"],
        [2, "*RST"],
        [0, Recalibration],
        [0, "CAL\n7mm\nskip\nCAL:PRES:DATA NONE\nskip\nskip\nskip\nyes"],
        [0, "POIN:REC"],
        [2, "POIN:REC"],
        [10, "POIN:REC"],
        [11, "POIN:UND"],
        [11, "POIN:CLE"],
        [-1, "EXER:STAR"],
        [0, "EXER:NEXT"],
        [-1, Certificate],
        [1, "NET:CA NONE"],
    ];

    public static ConsoleBench Prepare(FilmedFlash flash, int points)
    {
        var bench = new ConsoleBench(flash);
        if (points >= 0)
        {
            bench.Pour().Do("REG:LAM 2000" + string.Concat(Enumerable.Repeat(";:POIN:REC", points)));
        }

        if (points is 0 or 1)
        {
            bench.Do(points == 0 ? "EXER:STAR" : Certificate);
        }

        return bench;
    }

    /// <summary>All that a meter has kept.</summary>
    public static string StateOf(Meter meter) =>
        string.Join('\n', meter.Setup().Concat(Enumerable.Range(1, meter.Points.Count).Select(n => meter.Console.Run($"POIN:DATA? {n}").Reply ?? "lost")))
        + meter.Console.Run("EXER:STEP?").Reply;

    /// <summary>What a meter that starts on a copy of these files has kept, and its errors.</summary>
    public static string Load(IDictionary<string, byte[]> files)
    {
        Meter meter = new ConsoleBench(new FilmedFlash(files)).Meter;
        return StateOf(meter) + string.Concat(meter.SelfTest.Findings);
    }
}
