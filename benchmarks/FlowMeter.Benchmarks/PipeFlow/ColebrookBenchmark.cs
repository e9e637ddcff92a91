using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using FlowMeter.Hydraulics;

namespace FlowMeter.Benchmarks.PipeFlow;

/// <summary>Colebrook's equation here and in Python's <c>fluids</c>, on the same 10,000 points; the best pass of each counts.</summary>
internal sealed class ColebrookBenchmark : IBenchmark
{
    private const string Figure = "Colebrook, times as fast as fluids.Colebrook";

    private const string Script = """
        import sys, timeit
        from fluids import Colebrook
        points = [tuple(map(float, line.split())) for line in sys.stdin]
        def run():
            total = 0.0
            for re, roughness in points:
                total += Colebrook(re, roughness)
            return total
        print(min(timeit.repeat(run, number=1, repeat=30)), run())
        """;

    public string Name => "colebrook";

    public async Task RunAsync(Figures figures)
    {
        var random = new Random(1);
        (double Re, double Roughness)[] points = [.. Enumerable.Range(0, 10_000).Select(_ =>
            (4000 * Math.Pow(25_000, random.NextDouble()), 1e-6 * Math.Pow(50_000, random.NextDouble())))];
        double best = double.MaxValue;
        double sum = 0;

        // Two seconds let the runtime finish optimising.
        for (var whole = Stopwatch.StartNew(); whole.Elapsed.TotalSeconds < 2;)
        {
            long start = Stopwatch.GetTimestamp();
            sum = Sum(points);
            best = Math.Min(best, Stopwatch.GetElapsedTime(start).TotalSeconds);
        }

        figures.Show("Colebrook, one call", $"{best / points.Length * 1e9:F1} ns");
        if (await RunPythonAsync(points) is not [double theirTime, double theirSum])
        {
            figures.Skip(Figure, "it needs Debian's python3-fluids");
            return;
        }

        figures.Show("fluids.Colebrook, one call", $"{theirTime / points.Length * 1e9:F0} ns");
        double difference = Math.Abs((sum / theirSum) - 1);
        figures.Check("Difference of the two sums of f", $"{difference:0.0e0}", "under 1e-10", difference < 1e-10);
        figures.Check(Figure, $"{theirTime / best:F0}", "at least 20", theirTime / best >= 20);
    }

    private static double Sum((double Re, double Roughness)[] points)
    {
        double sum = 0;
        foreach ((double re, double roughness) in points)
        {
            sum += Friction.Colebrook(re, roughness);
        }

        return sum;
    }

    // Debian's packages are seen only by Debian's own interpreter, which need not be the first on the path.
    private static async Task<double[]> RunPythonAsync((double Re, double Roughness)[] points)
    {
        try
        {
            string interpreter = File.Exists("/usr/bin/python3") ? "/usr/bin/python3" : "python3";
            using Process python = Process.Start(new ProcessStartInfo(interpreter, ["-c", Script])
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            })!;
            await python.StandardInput.WriteAsync(string.Concat(points.Select(point => $"{point.Re:R} {point.Roughness:R}\n")));
            python.StandardInput.Close();
            string output = await python.StandardOutput.ReadToEndAsync();
            return [.. output.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(word => double.Parse(word, CultureInfo.InvariantCulture))];
        }
        catch (Exception failure) when (failure is Win32Exception or IOException)
        {
            return [];
        }
    }
}
