using System.Globalization;
using System.Text;
using System.Text.Json;
using CsvHelper;
using FlowMeter.Core.Readings;
using FlowMeter.Lab.Files;
using FlowMeter.Lab.Recordings;
using FlowMeter.Lab.Reports;
using FlowMeter.Lab.Sheets;

namespace FlowMeter.Lab.Tests;

/// <summary>All that comes of reading one file: results as JSON, messages, and the refusal if there was one.</summary>
internal sealed class Run : IReadingLog
{
    /// <summary>The default rig.</summary>
    public static readonly RigOptions Rig = new() { Bore = 0.005, Length = 1, Temperature = 20 };

    public List<JsonElement> Results { get; } = [];

    public List<string> Columns { get; } = [];

    public List<string> Warnings { get; } = [];

    public List<double> Shares { get; } = [];

    public string Refusal { get; private set; }

    public LabReport Report { get; private set; }

    public string Said => string.Join('\n', [.. Columns, .. Warnings, Refusal]);

    public static Run Sheet(string text, RigOptions rig = null, params string[] columns) =>
        Sheet(Encoding.UTF8.GetBytes(text), rig, new ReadOptions { Columns = columns });

    public static Run Sheet(byte[] bytes, RigOptions rig = null, ReadOptions options = null) =>
        InFile(bytes, path => SheetAt(path, rig ?? Rig, options));

    public static Run SheetAt(string path, RigOptions rig = null, ReadOptions options = null) => Catching(run =>
    {
        foreach (SheetRow row in DataSheet.Analyze(path, rig ?? new(), options ?? new(), run))
        {
            run.Add(row.ToJson());
        }
    });

    public static Run Reported(string text, RigOptions rig = null) => InFile(Encoding.UTF8.GetBytes(text), path => ReportedAt(path, rig ?? Rig));

    public static Run ReportedAt(string path, RigOptions rig = null, string trace = null) =>
        Catching(run => run.Report = LabReport.FromSheet(path, rig ?? new(), new(), run, row => run.Add(row.ToJson()), trace));

    public static Run Replay(string text, RigOptions rig = null, params string[] columns) =>
        Replay(Encoding.UTF8.GetBytes(text), rig, new ReadOptions { Columns = columns });

    public static Run Replay(byte[] bytes, RigOptions rig = null, ReadOptions options = null) =>
        InFile(bytes, path => ReplayAt(path, rig ?? Rig, options));

    public static Run ReplayAt(string path, RigOptions rig = null, ReadOptions options = null) =>
        Catching(run => Recording.Replay(path, rig ?? new(), options ?? new(), run, reading => run.Add(ReadingJson.ToText(reading))));

    public static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);

    /// <summary>One key of every result; NaN where it is left out.</summary>
    public double[] Numbers(string key) =>
        [.. Results.Select(result => result.TryGetProperty(key, out JsonElement value) ? value.GetDouble() : double.NaN)];

    public string[] Texts(string key) => [.. Results.Select(result => result.TryGetProperty(key, out JsonElement value) ? value.ToString() : "")];

    /// <summary>One of the report's tables as it is exported, each row by column name.</summary>
    public Dictionary<string, string>[] Table(string name)
    {
        Assert.IsNotNull(Report, Said);
        using var csv = new CsvReader(new StringReader(Encoding.UTF8.GetString(File($"{name}.csv"))), CultureInfo.InvariantCulture);
        return [.. csv.GetRecords<dynamic>()
            .Select(row => ((IDictionary<string, object>)row).ToDictionary(cell => cell.Key, cell => (string)cell.Value))];
    }

    public byte[] File(string name) => Report.Files().Single(file => file.Name == name).Content;

    public void AssertNumbers(string key, double share, params double[] expected)
    {
        double[] actual = Numbers(key);
        Assert.IsTrue(
            Refusal is null && actual.Length == expected.Length
                && actual.Zip(expected).All(pair => Math.Abs(pair.First - pair.Second) <= share * Math.Abs(pair.Second)),
            $"{key}: expected {string.Join(", ", expected)}, got {string.Join(", ", actual)}\n{Said}");
    }

    public void AssertWarns(params string[] parts) =>
        Assert.IsTrue(Warnings.Any(warning => parts.All(warning.Contains)), $"No warning has {string.Join(" and ", parts)}:\n{Said}");

    public void AssertRefuses(params string[] parts) =>
        Assert.IsTrue(Refusal is not null && parts.All(Refusal.Contains), $"No refusal with {string.Join(" and ", parts)}:\n{Said}");

    public void Column(string message, bool obvious) => Columns.Add(message);

    public void Warn(string message) => Warnings.Add(message);

    public void Progress(double share) => Shares.Add(share);

    private static Run InFile(byte[] bytes, Func<string, Run> read)
    {
        using var folder = new TempFolder();
        System.IO.File.WriteAllBytes(folder.PathOf("data"), bytes);
        return read(folder.PathOf("data"));
    }

    private static Run Catching(Action<Run> read)
    {
        var run = new Run();
        try
        {
            read(run);
        }
        catch (InputException refusal)
        {
            run.Refusal = refusal.Message;
        }

        return run;
    }

    private void Add(string json) => Results.Add(JsonSerializer.Deserialize<JsonElement>(json));
}
