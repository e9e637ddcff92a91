using System.Diagnostics;

namespace FlowMeter.Cli.Tests.Serial;

/// <summary>Runs the scripts beside this file with the system's Python, which is the one that has Debian's PyVISA.</summary>
internal static class Python
{
    private const string Interpreter = "/usr/bin/python3";

    public static void NeedsModules(string modules) =>
        Needs.That(File.Exists(Interpreter) && Start(["-c", $"import {modules}"]).ExitCode == 0, $"{Interpreter} with {modules}");

    public static string Run(string script, params string[] arguments)
    {
        (int exitCode, string output) = Start([Repository.PathOf($"tests/FlowMeter.Cli.Tests/Serial/{script}"), .. arguments]);
        Assert.AreEqual(0, exitCode, output);
        return output;
    }

    /// <summary>Runs <c>flowmeter</c> in a pseudo-terminal. The steps are, in turn, text to wait for and keys to type.</summary>
    public static string AtTerminal(string[] arguments, params string[] steps)
    {
        NeedsModules("termios");
        return Run("at_terminal.py", [.. steps, "--", "dotnet", Tool.AssemblyPath, .. arguments]);
    }

    private static (int ExitCode, string Output) Start(string[] arguments)
    {
        using var process = Process.Start(
            new ProcessStartInfo(Interpreter, arguments) { RedirectStandardOutput = true, RedirectStandardError = true });
        Task<string> error = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return (process.ExitCode, output + error.Result);
    }
}
