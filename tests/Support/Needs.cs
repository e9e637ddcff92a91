using System.Globalization;

namespace FlowMeter.Tests.Support;

/// <summary>What a test needs beyond the .NET SDK. Where it is absent the test skips and says why; in CI it fails.</summary>
internal static class Needs
{
    /// <summary>The path of a file of reference data.</summary>
    public static string Data(string name)
    {
        string path = Repository.PathOf($"../shared/data/{name}");
        That(File.Exists(path), $"the reference data ../shared/data/{name}");
        return path;
    }

    /// <summary>A file of reference data as rows of numbers by column name; a cell of text is NaN.</summary>
    public static List<Dictionary<string, double>> DataRows(string name)
    {
        string[][] lines = [.. File.ReadLines(Data(name)).Select(line => line.Split(','))];
        return [.. lines.Skip(1).Select(cells => lines[0].Zip(cells).ToDictionary(pair => pair.First, pair => Number(pair.Second)))];
    }

    /// <summary>The path of an installed program.</summary>
    public static string Program(string name)
    {
        string[] folders = [.. (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator), "/usr/sbin"];
        string? path = folders.Select(folder => Path.Combine(folder, name)).FirstOrDefault(File.Exists);
        That(path is not null, $"the program {name}");
        return path!;
    }

    public static void That(bool present, string what)
    {
        if (present)
        {
            return;
        }

        if (Environment.GetEnvironmentVariable("FLOWMETER_REQUIRE_ALL") == "1")
        {
            Assert.Fail($"CI must have {what}.");
        }

        Assert.Inconclusive($"Skipped: this test needs {what}.");
    }

    private static double Number(string cell) => double.TryParse(cell, CultureInfo.InvariantCulture, out double value) ? value : double.NaN;
}
