using System.Diagnostics;

namespace FlowMeter.Benchmarks;

/// <summary>One run of the real <c>flowmeter</c> command under a cap on its heap and its time.</summary>
/// <param name="ExitCode">Its exit code; null if it ran out of time.</param>
/// <param name="Lines">The lines that it printed.</param>
/// <param name="Error">What it wrote to standard error.</param>
/// <param name="Seconds">How long it took.</param>
/// <param name="PeakBytes">The most resident memory that it was seen to have.</param>
internal sealed record CappedCommand(int? ExitCode, long Lines, string Error, double Seconds, long PeakBytes)
{
    public const int HeapMegabytes = 128;

    public static async Task<CappedCommand> RunAsync(TimeSpan limit, params string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "flowmeter.dll"), .. arguments])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["DOTNET_GCHeapHardLimit"] = $"0x{HeapMegabytes << 20:X}" },
        };
        var clock = Stopwatch.StartNew();
        using Process process = Process.Start(start)!;
        Task<string> error = process.StandardError.ReadToEndAsync();
        Task<long> lines = CountLinesAsync(process.StandardOutput.BaseStream);
        long peak = 0;
        while (!process.WaitForExit(20) && clock.Elapsed < limit)
        {
            peak = Math.Max(peak, Peak(process));
        }

        (bool finished, double seconds) = (process.HasExited, clock.Elapsed.TotalSeconds);
        process.Kill();
        return new CappedCommand(finished ? process.ExitCode : null, await lines, await error, seconds, peak);
    }

    private static long Peak(Process process)
    {
        try
        {
            process.Refresh();
            return Math.Max(process.PeakWorkingSet64, process.WorkingSet64);
        }
        catch (InvalidOperationException)
        {
            // It ended just now.
            return 0;
        }
    }

    private static async Task<long> CountLinesAsync(Stream output)
    {
        byte[] buffer = new byte[1 << 16];
        long lines = 0;
        for (int read; (read = await output.ReadAsync(buffer)) > 0;)
        {
            lines += buffer.AsSpan(0, read).Count((byte)'\n');
        }

        return lines;
    }
}
