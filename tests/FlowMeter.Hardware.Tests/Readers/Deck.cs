using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;

namespace FlowMeter.Hardware.Tests.Readers;

/// <summary>What a SPICE deck printed, in lines of the form <c>result CASE name=value name=value</c>.</summary>
internal sealed class Deck
{
    private static readonly ConcurrentDictionary<string, Lazy<Deck>> Runs = new();
    private readonly ILookup<(string Case, string Name), double> _results;

    private Deck(string output)
    {
        _results = output.Split('\n', StringSplitOptions.TrimEntries)
            .Select(Tables.Words)
            .Where(words => words is ["result", ..])
            .SelectMany(words => words.Skip(2).Select(pair => (Case: words[1], Pair: pair.Split('='))))
            .ToLookup(result => (result.Case, result.Pair[0]), result => double.Parse(result.Pair[1], CultureInfo.InvariantCulture));
    }

    public static string Folder { get; } = Repository.PathOf("hardware/spice");

    public bool HasResults => _results.Count > 0;

    /// <summary>Runs a deck, once for all tests, and asserts that ngspice found no fault in it.</summary>
    public static Deck Run(string file)
    {
        string ngspice = Needs.Program("ngspice");
        return Runs.GetOrAdd(Path.GetFullPath(file, Folder), path => new Lazy<Deck>(() => Simulate(ngspice, path))).Value;
    }

    public double One(string testCase, string name) => All(testCase, name).Single();

    public double[] All(string testCase, string name)
    {
        Assert.IsTrue(_results.Contains((testCase, name)), $"The deck printed no {name} for {testCase}.");
        return [.. _results[(testCase, name)]];
    }

    private static Deck Simulate(string ngspice, string path)
    {
        using var elsewhere = new TempFolder();
        using Process process = Process.Start(new ProcessStartInfo(ngspice, ["-b", path])
        {
            WorkingDirectory = elsewhere.Path,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Task<string> errors = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(TimeSpan.FromMinutes(3)))
        {
            process.Kill();
            Assert.Fail($"{path} did not end.");
        }

        Assert.AreEqual(0, process.ExitCode, errors.Result);

        // ngspice exits with 0 even when a command of the deck has failed.
        Assert.DoesNotMatchRegex("(?i)error|warning|failed", errors.Result + output.Result);
        return new Deck(output.Result);
    }
}
