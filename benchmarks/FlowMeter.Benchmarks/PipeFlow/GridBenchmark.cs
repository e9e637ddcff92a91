using System.Diagnostics;
using System.Text;
using FlowMeter.Hydraulics.Networks;
using FlowMeter.Hydraulics.Networks.Files;

namespace FlowMeter.Benchmarks.PipeFlow;

/// <summary>How the solver grows from a looped square grid of 1,012 pipes to one of 10,224, and the memory of the whole command.</summary>
internal sealed class GridBenchmark : IBenchmark
{
    public string Name => "grid";

    public async Task RunAsync(Figures figures)
    {
        string largeText = Grid(72);
        PipeSystem[] systems = [SystemFile.Parse(Grid(23)), SystemFile.Parse(largeText)];
        double[] best = [double.MaxValue, double.MaxValue];

        // The two take turns, so both meet the same load, and for long enough that the runtime finishes optimising.
        for (int round = 0; round < 30; round++)
        {
            for (int size = 0; size < systems.Length; size++)
            {
                long start = Stopwatch.GetTimestamp();
                systems[size].Solve();
                best[size] = Math.Min(best[size], Stopwatch.GetElapsedTime(start).TotalMilliseconds);
            }
        }

        figures.Show($"Solving {systems[0].Links.Count:N0} and {systems[1].Links.Count:N0} pipes", $"{best[0]:F1} and {best[1]:F0} ms");
        figures.Check("The large grid's time over the small one's", $"{best[1] / best[0]:F1}", "at most 30", best[1] / best[0] <= 30);
        double megabytes = await PeakOfCommandAsync(largeText) / 1e6;
        figures.Check("Peak memory of 'solve --json' on the large grid", $"{megabytes:F0} MB", "under 300", megabytes is > 0 and < 300);
    }

    // A reservoir in one corner feeds a demand at every other crossing. Sizes vary, so the flows span all the regions.
    private static string Grid(int side)
    {
        var random = new Random(side);
        var text = new StringBuilder("[fluid]\ntemperature = \"15 C\"\n[[node]]\nname = \"n0\"\nlevel = \"100 m\"\n");
        string Pipe(int from, int to) =>
            $"[[pipe]]\nname = \"p{from}-{to}\"\nfrom = \"n{from}\"\nto = \"n{to}\"\nbore = \"{random.Next(100, 300)} mm\"\n"
            + $"length = \"{random.Next(50, 200)} m\"\nroughness = \"0.1 mm\"\n";

        for (int node = 1; node < side * side; node++)
        {
            double demand = random.NextDouble() * 0.2 / (side * side);
            string junction = $"[[node]]\nname = \"n{node}\"\nelevation = \"{random.Next(10)} m\"\ndemand = {demand:R}\n";
            text.Append(junction).Append(node % side > 0 ? Pipe(node - 1, node) : "").Append(node >= side ? Pipe(node - side, node) : "");
        }

        return text.ToString();
    }

    // The command prints only when all is worked out, and cannot end before its output is read: the peak is taken in that moment.
    private static async Task<long> PeakOfCommandAsync(string system)
    {
        string file = Path.GetTempFileName();
        try
        {
            await File.WriteAllTextAsync(file, system);
            string[] arguments = [Path.Combine(AppContext.BaseDirectory, "flowmeter.dll"), "solve", file, "--json"];
            var start = new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
            using Process command = Process.Start(start)!;
            long peak = await command.StandardOutput.ReadLineAsync() is null ? 0 : command.PeakWorkingSet64;
            await command.StandardOutput.ReadToEndAsync();
            await command.WaitForExitAsync();
            return command.ExitCode == 0 ? peak : 0;
        }
        finally
        {
            File.Delete(file);
        }
    }
}
