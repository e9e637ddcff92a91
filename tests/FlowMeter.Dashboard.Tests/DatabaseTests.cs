using System.Text.Json;
using FlowMeter.Dashboard.Storage;
using Microsoft.Data.Sqlite;

namespace FlowMeter.Dashboard.Tests;

[TestClass]
public sealed class DatabaseTests
{
    public static IEnumerable<int> Versions => Enumerable.Range(1, Schema.Version);

    [TestMethod]
    [DynamicData(nameof(Versions))]
    public async Task ADatabaseOfEveryVersionOpensWithAllItHeld(int version)
    {
        await using var bench = new Bench();
        File.Copy(Fixture(version), bench.DatabasePath);
        await bench.StartAsync();
        await bench.SendReadingsAsync(3, 4);

        CollectionAssert.AreEqual(new[] { "1", "2", "3", "4" }, await bench.ColumnAsync("seq"));
        Assert.AreEqual("2026-03-02T09:00:00.500Z", (await bench.ColumnAsync("measured_at"))[0]);
        Assert.AreEqual("1.0.0", (await bench.GetAsync("meters/rig")).GetProperty("info").GetProperty("version").GetString());
        JsonElement point = (await bench.GetAsync("meters/rig/points")).EnumerateArray().Single().GetProperty("point");
        Assert.AreEqual(1600, point.GetProperty("re").GetDouble());
    }

    [TestMethod]
    [DataRow("PRAGMA user_version = 999", "newer FlowMeter")]
    [DataRow("PRAGMA application_id = 7", "another program's")]
    [DataRow("PRAGMA user_version = 0", "another program's")]
    [DataRow("DROP TABLE meters", "Cannot read")]
    [DataRow("DROP TABLE dashboard", "Cannot read")]
    public async Task ADatabaseThatIsNotUnderstoodIsRefusedAndLeftAlone(string change, string expected)
    {
        await using var bench = new Bench();
        File.Copy(Fixture(1), bench.DatabasePath);
        using (var connection = new SqliteConnection($"Data Source={bench.DatabasePath};Pooling=false"))
        {
            connection.Open();
            connection.Execute(change);
        }

        byte[] before = await File.ReadAllBytesAsync(bench.DatabasePath);
        Assert.Contains(expected, (await Assert.ThrowsAsync<DashboardException>(bench.StartAsync)).Message);
        CollectionAssert.AreEqual(before, await File.ReadAllBytesAsync(bench.DatabasePath));
    }

    [TestMethod]
    public async Task AFileThatIsNoDatabaseIsNamed()
    {
        await using var bench = new Bench();
        await File.WriteAllTextAsync(bench.DatabasePath, new string('x', 5000));

        Assert.Contains(bench.DatabasePath, (await Assert.ThrowsAsync<DashboardException>(bench.StartAsync)).Message);
    }

    [TestMethod]
    public async Task TwoDashboardsCannotShareAFolder()
    {
        await using Bench bench = await Bench.StartNewAsync();

        Assert.Contains(
            "Another dashboard", (await Assert.ThrowsAsync<DashboardException>(() => DashboardServer.StartAsync(bench.Options))).Message);
    }

    private static string Fixture(int version) => Repository.PathOf($"tests/FlowMeter.Dashboard.Tests/Fixtures/schema-{version}.db");
}
