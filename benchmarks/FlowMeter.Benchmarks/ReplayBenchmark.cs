using System.IO.Compression;
using FlowMeter.Lab.Files;

namespace FlowMeter.Benchmarks;

/// <summary>Whether <c>replay</c> scales with a recording's length, and how soon input past each limit is refused.</summary>
internal sealed class ReplayBenchmark : IBenchmark
{
    private const string Start = "time_s,mass_g\n10,60\n";

    private static readonly TimeSpan RefusalLimit = TimeSpan.FromSeconds(20);

    public string Name => "replay";

    public async Task RunAsync(Figures figures)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("flowmeter-");
        try
        {
            await MeasureScalingAsync(figures, Path.Combine(folder.FullName, "recording.csv"));
            await MeasureRefusalsAsync(figures, Path.Combine(folder.FullName, "input"));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static async Task MeasureScalingAsync(Figures figures, string path)
    {
        async Task<CappedCommand> ReplayAsync(int hours)
        {
            WriteRecording(path, hours);
            CappedCommand run =
                await CappedCommand.RunAsync(TimeSpan.FromMinutes(10), "replay", path, "--bore", "5mm", "--length", "1m", "--json");
            return run.ExitCode == 0 && run.Lines == hours * 7200 ? run
                : throw new InvalidOperationException($"{run.Lines} readings: {run.Error}");
        }

        (CappedCommand four, CappedCommand forty) = (await ReplayAsync(4), await ReplayAsync(40));
        (double time, double memory) = (forty.Seconds / four.Seconds, (double)forty.PeakBytes / four.PeakBytes);
        figures.Check("Time to replay 40 hours, against 4", $"{time:F1} x ({forty.Seconds:F1} s and {four.Seconds:F1} s)", "at most 11",
            time <= 11);
        figures.Check("Peak memory for 40 hours, against 4", $"{memory:F2} x ({forty.PeakBytes >> 20} and {four.PeakBytes >> 20} MB)",
            "at most 1.1", memory <= 1.1);
    }

    // Ten samples a second: pours of 4 to 16 g/s for 100 s, each with a rest and an emptied vessel after it.
    private static void WriteRecording(string path, int hours)
    {
        var random = new Random(1);
        using var file = new StreamWriter(path);
        file.WriteLine("time_s,mass_g,dp_pa,temperature_c");
        for (int tick = 0; tick <= hours * 36_000; tick++)
        {
            double flow = 4 + (tick / 1200 % 13);
            double seconds = tick % 1200 / 10.0;
            double mass = (flow * Math.Min(seconds, 100)) + (0.17 * (random.NextDouble() - 0.5));
            double pressure = (seconds < 100 ? 65.4 * flow : 0) + (4 * (random.NextDouble() - 0.5));
            file.WriteLine($"{tick / 10.0:F1},{mass:F2},{pressure:F1},{(tick % 10 == 0 ? "20" : "")}");
        }
    }

    private static async Task MeasureRefusalsAsync(Figures figures, string path)
    {
        await File.WriteAllTextAsync(path, Start);
        CappedCommand smallest = await CappedCommand.RunAsync(RefusalLimit, "analyze", path, "--bore", "5mm");
        (string Input, string Words, Action Write, string[] Options)[] cases =
        [
            ("a file of 4 GB", "MB", () => Lengthen(path, FileLimits.TextBytes + 1), []),
            ("a line of 200 MB", "characters", () => Repeat(path, Start, "7", 200_000_000), []),
            ("30,000 columns", "columns", () => Repeat(path, Start, "7,", 30_000), []),
            ("a quote left open over 200 MB", "quote", () => Repeat(path, Start + '"', "more\n", 40_000_000), []),
            ("200 MB without a header", "header", () => Repeat(path, "", "note\n", 40_000_000), []),
            ("a workbook that unpacks to 1 GB", "unpacked", () => WriteBomb(path), []),
            ("a report of a million rows", "rows", () => Repeat(path, Start, "10,60\n", 1_000_000), ["--report", $"{path}.html"]),
            ("a setup file of 4 GB", "setup", () => Lengthen(path, FileLimits.TextBytes), ["--setup", path]),
        ];
        foreach ((string input, string words, Action write, string[] options) in cases)
        {
            write();
            CappedCommand run = await CappedCommand.RunAsync(RefusalLimit, ["analyze", path, "--bore", "5mm", .. options]);
            figures.Check(
                $"Refusing {input}, against a one-row sheet",
                $"{run.Seconds / smallest.Seconds:F1} x the time",
                $"a message within {RefusalLimit.TotalSeconds} s and {CappedCommand.HeapMegabytes} MB",
                run.ExitCode == 1 && run.Error.Split("flowmeter: ") is [_, string message] && message.Contains(words, StringComparison.Ordinal));
        }
    }

    private static void Lengthen(string path, long bytes)
    {
        File.WriteAllText(path, Start);
        using FileStream file = File.OpenWrite(path);
        file.SetLength(bytes);
    }

    private static void Repeat(string path, string start, string piece, int times)
    {
        string thousand = string.Concat(Enumerable.Repeat(piece, 1000));
        using var file = new StreamWriter(path);
        file.Write(start);
        for (int written = 0; written < times; written += 1000)
        {
            file.Write(thousand);
        }
    }

    private static void WriteBomb(string path)
    {
        using var archive = new ZipArchive(File.Create(path), ZipArchiveMode.Create);
        using Stream entry = archive.CreateEntry("xl/sharedStrings.xml", CompressionLevel.Fastest).Open();
        byte[] megabyte = new byte[1 << 20];
        for (int written = 0; written < 1024; written++)
        {
            entry.Write(megabyte);
        }
    }
}
