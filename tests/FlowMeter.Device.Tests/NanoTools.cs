using System.Diagnostics;
using FlowMeter.Tests.Support;

namespace FlowMeter.Device.Tests;

/// <summary>Builds and runs nanoFramework programs with the tools that the environment names (see docs/building.md).</summary>
internal static class NanoTools
{
    public const string Assemblies = "NANO_ASSEMBLIES";
    public const string MetadataProcessor = "NANO_METADATA_PROCESSOR";
    public const string Interpreter = "NANO_CLR";
    public const string Interpreter32 = "NANO_CLR_32";

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(15);

    /// <summary>Why something that needs these settings cannot run, or null if all are set.</summary>
    public static string? Lack(params string[] settings)
    {
        string[] unset = [.. settings.Where(setting => string.IsNullOrEmpty(Environment.GetEnvironmentVariable(setting)))];
        return unset.Length == 0 ? null : $"set {string.Join(", ", unset)} (see docs/building.md)";
    }

    /// <summary>Builds a project, and returns its output folder.</summary>
    public static async Task<string> BuildAsync(string project)
    {
        await RunAsync("dotnet", ["build", Repository.PathOf(project), "-c", "Release", "-nologo", "-v", "quiet"]);
        return Repository.PathOf($"{project}/bin/Release/net10.0");
    }

    /// <summary>Runs the .pe files of a folder, and returns what the interpreter said as it loaded them and what the program printed.</summary>
    public static async Task<(string Loading, string Printed)> InterpretAsync(string folder, string interpreter = Interpreter, string? without = null)
    {
        IEnumerable<string> files = Directory.GetFiles(folder, "*.pe")
            .Where(file => without == null || !Path.GetFileName(file).StartsWith(without, StringComparison.Ordinal));
        string output = await RunAsync(Environment.GetEnvironmentVariable(interpreter)!, ["--assemblies", .. files]);
        const string Ready = "Ready.\r\n";
        int start = output.IndexOf(Ready, StringComparison.Ordinal);
        int end = output.LastIndexOf("Done.\r\n", StringComparison.Ordinal);
        return start >= 0 && end > start
            ? (output[..start], output[(start + Ready.Length)..end])
            : throw new InvalidOperationException($"nanoCLR did not run the program:\n{output}");
    }

    private static async Task<string> RunAsync(string program, IEnumerable<string> arguments)
    {
        using Process process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
        using var patience = new CancellationTokenSource(Patience);
        using CancellationTokenRegistration stop = patience.Token.Register(() => process.Kill(entireProcessTree: true));
        string output = await process.StandardOutput.ReadToEndAsync(CancellationToken.None);
        await process.WaitForExitAsync(CancellationToken.None);
        return process.ExitCode == 0 ? output : throw new InvalidOperationException($"{program} ended with {process.ExitCode}:\n{output}");
    }
}
