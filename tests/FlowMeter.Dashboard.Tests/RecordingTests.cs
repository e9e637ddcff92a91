using System.Net;
using System.Text.Json;
using Microsoft.Data.Sqlite;
using MQTTnet.Exceptions;

namespace FlowMeter.Dashboard.Tests;

[TestClass]
public sealed class RecordingTests
{
    [TestMethod]
    public async Task ReadingsSentAgainAfterAReconnectAreStoredOnce()
    {
        await using Bench bench = await Bench.StartNewAsync();
        await bench.SendReadingsAsync(1, 40);
        await bench.StartAsync();
        await bench.Meter.SendAsync("rig/status", "online");
        await bench.SendReadingsAsync(1, 42, pauseS: 0.01);

        CollectionAssert.AreEqual(Enumerable.Range(1, 42).Select(seq => $"{seq}").ToArray(), await bench.ColumnAsync("seq"));
    }

    [TestMethod]
    public async Task TheKeyIsIdBootAndSeq()
    {
        await using Bench bench = await Bench.StartNewAsync();
        await bench.SendReadingsAsync(1, 1, flow: 1);
        await bench.SendReadingsAsync(1, 1, flow: 2);
        await bench.SendReadingsAsync(1, 1, boot: 2, flow: 3);
        await bench.SendReadingsAsync(1, 1, flow: 1);
        await bench.Meter.SendAsync("other/reading", TestMeter.Reading(1, flow: 4));

        CollectionAssert.AreEqual(new[] { "1", "3" }, await bench.ColumnAsync("mass_flow_g_s"));
        CollectionAssert.AreEqual(new[] { "4" }, await bench.ColumnAsync("mass_flow_g_s", "other/readings.csv"));
    }

    [TestMethod]
    public async Task AMeterThatStartsAgainUnderTheSameBootIsNotTakenForADuplicate()
    {
        await using Bench bench = await Bench.StartNewAsync();
        await bench.SendReadingsAsync(1, 3, flow: 1);
        bench.Clock.Advance(60);
        await bench.Meter.SendAsync("rig/status", "online");
        await bench.SendReadingsAsync(1, 2, flow: 2);
        await bench.SendReadingsAsync(2, 2, flow: 2);

        CollectionAssert.AreEqual(new[] { "1", "1", "1", "2", "2" }, await bench.ColumnAsync("mass_flow_g_s"));
        Assert.AreEqual("2026-03-02T10:01:02.500Z", (await bench.ColumnAsync("measured_at"))[^1]);
    }

    [TestMethod]
    public async Task ASeededMeterThatRepeatsItselfInRealTimeIsLiveAgain()
    {
        await using Bench bench = await Bench.StartNewAsync();
        await bench.SendReadingsAsync(1, 30);
        await bench.Meter.SendAsync("rig/status", "online");
        await bench.SendReadingsAsync(1, 14);

        JsonElement meter = (await bench.GetAsync("meters/rig")).GetProperty("meter");
        Assert.AreEqual("live", meter.GetProperty("state").GetString());
        Assert.AreEqual(14, meter.GetProperty("reading").GetProperty("seq").GetInt32());
    }

    [TestMethod]
    public async Task ReadingsFromAnOutageLandAtTheTimeTheyWereMeasured()
    {
        await using Bench bench = await Bench.StartNewAsync();
        await bench.SendReadingsAsync(1, 2);
        await bench.StartAsync();
        bench.Clock.Advance(30);
        await bench.SendReadingsAsync(3, 62, pauseS: 0.01);

        string[] times = await bench.ColumnAsync("measured_at");
        Assert.AreEqual("2026-03-02T10:00:01.500Z", times[2]);
        Assert.AreEqual("2026-03-02T10:00:31.000Z", times[61]);
    }

    [TestMethod]
    public async Task ABacklogThatIsTheFirstThingHeardIsMovedBack()
    {
        await using Bench bench = await Bench.StartNewAsync();
        await bench.Meter.SendAsync("rig/point", TestMeter.Reading(21, more: ""","point":1"""));
        await bench.SendReadingsAsync(1, 61, pauseS: 0);

        await Eventually.HoldsAsync(
            async () => (await bench.ColumnAsync("measured_at"))[0] == "2026-03-02T09:59:30.000Z", "the backlog has moved");
        Assert.AreEqual("2026-03-02T09:59:40Z", (await bench.GetAsync("meters/rig/points"))[0].GetProperty("at").GetString());
    }

    [TestMethod]
    [DataRow("2026-03-02T09:15:00.250Z", "2026-03-02T09:15:00.250Z")]
    [DataRow("2026-03-02T10:15:00+01:00", "2026-03-02T09:15:00.000Z")]
    [DataRow("2026-03-02T09:15:00", "2026-03-02T09:15:00.000Z")]
    [DataRow("1970-01-01T00:00:07Z", "2026-03-02T10:00:00.000Z")]
    [DataRow("2099-01-01T00:00:00Z", "2026-03-02T10:00:00.000Z")]
    public async Task TheMetersOwnClockCountsIfItIsPlausible(string utc, string expected)
    {
        await using Bench bench = await Bench.StartNewAsync();
        await bench.Meter.SendAsync("rig/reading", TestMeter.Reading(1, more: $",\"utc\":\"{utc}\""));

        CollectionAssert.AreEqual(new[] { expected }, await bench.ColumnAsync("measured_at"));
    }

    [TestMethod]
    public async Task TheReadingsOfAMeterInFastTimeStayInOrder()
    {
        await using Bench bench = await Bench.StartNewAsync();
        for (int second = 0; second <= 20; second++)
        {
            await bench.Meter.SendAsync("rig/reading", TestMeter.Reading(2 * second, more: $",\"utc\":\"2026-03-02T10:00:{second:00}Z\""));
        }

        await Eventually.HoldsAsync(async () => (await bench.ColumnAsync("measured_at"))[0] == "2026-03-02T09:59:40.000Z", "all have moved");
        CollectionAssert.AreEqual(Enumerable.Range(0, 21).Select(second => $"{2 * second}").ToArray(), await bench.ColumnAsync("seq"));
    }

    [TestMethod]
    public async Task AMeterWhoseClockStoodStillIsBroughtBackToThePresent()
    {
        await using Bench bench = await Bench.StartNewAsync();
        await bench.SendReadingsAsync(1, 61);
        bench.Clock.Advance(3600);
        await bench.SendReadingsAsync(62, 130);

        await Eventually.HoldsAsync(
            async () => (await bench.ColumnAsync("measured_at"))[61] == "2026-03-02T11:00:31.000Z", "the readings have moved");
        Assert.AreEqual("2026-03-02T10:00:30.500Z", (await bench.ColumnAsync("measured_at"))[60]);
    }

    [TestMethod]
    public async Task ASilentMeterTurnsStaleAndOneWhoseWillHasComeOffline()
    {
        await using Bench bench = await Bench.StartNewAsync();
        async Task<string> StateAsync() => (await bench.GetAsync("meters/rig")).GetProperty("meter").GetProperty("state").GetString();

        await bench.SendReadingsAsync(1, 1);
        Assert.AreEqual("live", await StateAsync());
        bench.Clock.Advance(6);
        Assert.AreEqual("stale", await StateAsync());
        await bench.SendReadingsAsync(2, 2);
        await bench.Meter.SendAsync("rig/status", "offline");
        Assert.AreEqual("offline", await StateAsync());
        await bench.SendReadingsAsync(3, 3);
        Assert.AreEqual("live", await StateAsync());
    }

    [TestMethod]
    public async Task FlagsAreGivenInWordsAndAnUnknownOneByName()
    {
        await using Bench bench = await Bench.StartNewAsync();
        await bench.Meter.SendAsync("rig/reading", TestMeter.Reading(1, flags: "overload,from-the-future"));

        JsonElement flags = (await bench.GetAsync("meters/rig")).GetProperty("meter").GetProperty("flags");
        Assert.Contains("Empty the vessel", flags[0].GetString());
        Assert.AreEqual("from-the-future", flags[1].GetString());
    }

    [TestMethod]
    public async Task RetentionDeletesOldReadingsButNoPoints()
    {
        await using var bench = new Bench();
        bench.Options.Retention = TimeSpan.FromDays(2);
        await bench.StartAsync();
        await bench.Meter.SendAsync("rig/point", TestMeter.Reading(1));
        await bench.SendReadingsAsync(1, 4, pauseS: 86_000);

        await Eventually.HoldsAsync(async () => await bench.ColumnAsync("seq") is ["2", "3", "4"], "the oldest reading has gone");
        Assert.AreEqual(1, (await bench.GetAsync("meters/rig/points")).GetArrayLength());
    }

    [TestMethod]
    public async Task APointIsStoredOnceAndStaysRemoved()
    {
        await using Bench bench = await Bench.StartNewAsync();
        string[] points = [TestMeter.Reading(9, more: ""","point":1"""), TestMeter.Reading(9, more: ""","point":2""")];
        foreach (string point in points.Concat(points))
        {
            await bench.Meter.SendAsync("rig/point", point);
        }

        JsonElement stored = await bench.GetAsync("meters/rig/points");
        Assert.AreEqual(2, stored.GetArrayLength());
        Assert.AreEqual(HttpStatusCode.NoContent, await bench.ActAsync("DELETE", $"meters/rig/points/{stored[0].GetProperty("id")}"));
        await bench.Meter.SendAsync("rig/point", points[0]);

        Assert.AreEqual(
            2, (await bench.GetAsync("meters/rig/points")).EnumerateArray().Single().GetProperty("point").GetProperty("point").GetInt32());
    }

    [TestMethod]
    public async Task AMessageThatCannotBeStoredIsNotAcknowledgedAndThePageSaysSo()
    {
        await using Bench bench = await Bench.StartNewAsync();
        using var other = new SqliteConnection($"Data Source={bench.DatabasePath};Pooling=false");
        other.Open();
        using var full = new SqliteCommand(
            "CREATE TRIGGER full BEFORE INSERT ON readings BEGIN SELECT raise(FAIL, 'disk is full'); END", other);
        full.ExecuteNonQuery();

        await Assert.ThrowsAsync<MqttCommunicationException>(() => bench.SendReadingsAsync(1, 1));
        Assert.Contains("disk is full", (await bench.GetAsync("meters")).GetProperty("problem").GetString());

        using var freed = new SqliteCommand("DROP TRIGGER full", other);
        freed.ExecuteNonQuery();
        using TestMeter again = await TestMeter.ConnectAsync(bench.Server.BrokerAddress);
        await again.SendAsync("rig/reading", TestMeter.Reading(1));
        CollectionAssert.AreEqual(new[] { "1" }, await bench.ColumnAsync("seq"));
        Assert.IsFalse((await bench.GetAsync("meters")).TryGetProperty("problem", out _));
    }
}
