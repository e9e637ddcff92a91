using System.Globalization;
using System.Text.RegularExpressions;
using FlowMeter.Device.Tests;

namespace FlowMeter.Benchmarks;

/// <summary>The core's load on the real nanoCLR interpreter. The programs under FlowMeter.ChipLoad do the measuring.</summary>
internal sealed partial class ChipBenchmark : IBenchmark
{
    private const string Programs = "benchmarks/FlowMeter.ChipLoad";
    private const long MostTurns = 12_000;
    private const long MostHeapBytes = 40 * 1024;
    private const long Esp32BlockBytes = 12;
    private const int StepPart = 3;

    public string Name => "chip";

    public async Task RunAsync(Figures figures)
    {
        if (NanoTools.Lack(NanoTools.MetadataProcessor, NanoTools.Interpreter) is { } noTurns)
        {
            figures.Skip("Turns for a second of work", noTurns);
        }
        else
        {
            ShowTurns(figures, await NumbersAsync(await NanoTools.BuildAsync($"{Programs}/Turns"), NanoTools.Interpreter));
        }

        if (NanoTools.Lack(NanoTools.Assemblies, NanoTools.MetadataProcessor, NanoTools.Interpreter32) is { } noHeap)
        {
            figures.Skip("Live heap with a full outbox", noHeap);
        }
        else
        {
            await ShowHeapAsync(figures);
        }
    }

    private static void ShowTurns(Figures figures, Dictionary<string, long> turns)
    {
        long Steps(string run) => turns[$"{run}.{StepPart}"];
        long Total(string run) => Enumerable.Range(0, StepPart + 1).Sum(part => turns[$"{run}.{part}"]);
        IEnumerable<string> Pages(string regime) =>
            turns.Keys.Select(key => key.Split('.')[0]).Distinct().Where(run => run.StartsWith(regime, StringComparison.Ordinal));
        string[] regimes = ["transitional", "turbulent"];
        string[] whole = ["laminar", .. regimes.SelectMany(Pages)];
        if (whole.Any(run => turns[$"{run}.frames"] == 0 || turns[$"{run}.payloads"] < 2))
        {
            throw new InvalidOperationException("The meter did not show frames and send two payloads a second.");
        }

        figures.Show("Turns a second: 10 balance samples", $"{turns["laminar.0"]:N0}");
        figures.Show("Turns a second: 20 pressure samples", $"{turns["laminar.1"]:N0}");
        figures.Show("Turns a second: 1 temperature sample", $"{turns["laminar.2"]:N0}");
        figures.Show("Turns a second: 2 readings, in 20 steps", $"{Steps("bare"):N0}");
        figures.Show("Turns a second: the idle console", $"{Steps("console") - Steps("bare"):N0}");
        figures.Show("Turns a second: 2 frames and the buttons", $"{Steps("display") - Steps("console"):N0}");
        figures.Show("Turns a second: 2 payloads and the link", $"{Steps("laminar") - Steps("display"):N0}");
        figures.Show("Turns a second in all: laminar, first page", $"{Total("laminar"):N0}");
        foreach (string regime in regimes)
        {
            figures.Show($"Turns a second in all: {regime}, page by page", string.Join(" / ", Pages(regime).Select(run => $"{Total(run):N0}")));
        }

        figures.Check("Turns a second in all: the dearest of those", $"{whole.Max(Total):N0}", $"at most {MostTurns:N0}", whole.Max(Total) <= MostTurns);
        figures.Show("Turns in the dearest single second", $"{whole.Max(run => turns[$"{run}.dearest"]):N0}");
    }

    private static async Task ShowHeapAsync(Figures figures)
    {
        Dictionary<string, long> heap = await NumbersAsync(await NanoTools.BuildAsync($"{Programs}/Heap"), NanoTools.Interpreter32);
        if (heap["block"] != Esp32BlockBytes)
        {
            figures.Skip("Live heap with a full outbox", $"{NanoTools.Interpreter32} has blocks of {heap["block"]} bytes, the ESP32 of {Esp32BlockBytes}");
            return;
        }

        string idle = await NanoTools.BuildAsync($"{Programs}/Idle");
        (string loading, string printed) = await NanoTools.InterpretAsync(idle, NanoTools.Interpreter32);
        long loaded = (await NumbersAsync(idle, NanoTools.Interpreter32, without: "FlowMeter.Core"))["free"] - Numbers(printed)["free"];
        long tables = CoreTableBytes().Matches(loading).Sum(match => long.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture));
        long statics = loaded - tables + heap["late-statics"];
        long live = statics + heap["meter"];

        figures.Show("Heap: static fields' objects", Kilobytes(statics));
        figures.Show("Heap: the meter with a full outbox", Kilobytes(heap["meter"]));
        figures.Check("Live heap with a full outbox", Kilobytes(live), $"at most {Kilobytes(MostHeapBytes)}", live <= MostHeapBytes);
        figures.Show($"Heap that {heap["points"]} points add", Kilobytes(heap["meter-with-points"] - heap["meter"]));
        figures.Show("Heap besides, for the interpreter's tables of the core's code", Kilobytes(tables));
    }

    private static async Task<Dictionary<string, long>> NumbersAsync(string folder, string interpreter, string? without = null) =>
        Numbers((await NanoTools.InterpretAsync(folder, interpreter, without)).Printed);

    /// <summary>Reads lines of a name and a number; of two with one name the later counts.</summary>
    private static Dictionary<string, long> Numbers(string printed)
    {
        var numbers = new Dictionary<string, long>();
        foreach (string line in printed.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))
        {
            numbers[line.Split(' ')[0]] = long.TryParse(line.Split(' ')[^1], CultureInfo.InvariantCulture, out long number)
                ? number
                : throw new InvalidOperationException($"The program failed on nanoCLR:\n{printed}");
        }

        return numbers;
    }

    private static string Kilobytes(long bytes) => $"{bytes / 1024.0:F1} KB";

    [GeneratedRegex(@"Assembly: FlowMeter\.Core\S* \([\d.]+\)\s+\((\d+) RAM")]
    private static partial Regex CoreTableBytes();
}
