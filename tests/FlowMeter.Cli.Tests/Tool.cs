using System.Diagnostics;
using System.Text.Json;

namespace FlowMeter.Cli.Tests;

/// <summary>Runs the real <c>flowmeter</c> command in a process of its own.</summary>
internal static class Tool
{
    public static string AssemblyPath { get; } = Path.Combine(AppContext.BaseDirectory, "flowmeter.dll");

    public static Process Start(params string[] arguments) => Process.Start(new ProcessStartInfo("dotnet", [AssemblyPath, .. arguments])
    {
        RedirectStandardInput = true,
        RedirectStandardOutput = true,
        RedirectStandardError = true,
        WorkingDirectory = Repository.Root,
    })!;

    public static Outcome Run(params string[] arguments) => RunWithInput("", arguments);

    public static Outcome RunWithInput(string input, params string[] arguments)
    {
        using Process process = Start(arguments);
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Task<string> error = process.StandardError.ReadToEndAsync();
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        if (!process.WaitForExit(TimeSpan.FromMinutes(3)))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"flowmeter {string.Join(' ', arguments)} hung.");
        }

        return new Outcome(process.ExitCode, output.Result, error.Result);
    }

    public sealed record Outcome(int ExitCode, string Output, string Error)
    {
        public string[] Lines => Output.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);

        public JsonElement[] JsonLines => [.. Lines.Select(line => JsonSerializer.Deserialize<JsonElement>(line))];
    }
}
