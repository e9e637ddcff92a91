using System.Globalization;

namespace FlowMeter.Hardware.Tests.Readers;

/// <summary>The tables that a builder works from, as rows of cells by column name.</summary>
internal static class Tables
{
    /// <summary>The parts list, which has no quoted cells.</summary>
    public static List<Dictionary<string, string>> Parts =>
        Rows([.. File.ReadLines(Repository.PathOf("hardware/parts.csv")).Select(line => line.Split(','))]);

    /// <summary>The first table under a heading of the builder's page.</summary>
    public static List<Dictionary<string, string>> Under(string heading) =>
        Rows([.. File.ReadLines(Repository.PathOf("hardware/README.md"))
            .SkipWhile(line => !line.EndsWith($"# {heading}", StringComparison.Ordinal))
            .SkipWhile(line => !line.StartsWith('|'))
            .TakeWhile(line => line.StartsWith('|'))
            .Where(line => !line.StartsWith("|---", StringComparison.Ordinal))
            .Select(line => line[1..^1].Split('|').Select(cell => cell.Trim(' ', '`', '*')).ToArray())]);

    public static string[] Words(string cell) => cell.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Asserts that a cell such as <c>0.399</c> or <c>−1.04 to 10.70</c> gives these values, rounded to its own digits.</summary>
    public static void AssertPrints(string cell, params double[] values)
    {
        string[] printed = cell.Replace('−', '-').Split(" to ");
        string[] rounded = [.. values.Select(value => value.ToString($"F{printed[0].Split('.')[1].Length}", CultureInfo.InvariantCulture))];
        Assert.AreEqual(string.Join(" to ", rounded), string.Join(" to ", printed), "A figure in hardware/README.md is out of date.");
    }

    private static List<Dictionary<string, string>> Rows(string[][] lines)
    {
        Assert.IsGreaterThan(1, lines.Length, "The table is missing or empty.");
        Assert.IsTrue(lines.All(cells => cells.Length == lines[0].Length), "A row has too many or too few cells.");
        return [.. lines.Skip(1).Select(cells => lines[0].Zip(cells).ToDictionary())];
    }
}
