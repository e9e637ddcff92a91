using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Xml.Linq;
using CsCheck;
using FlowMeter.Dashboard.Messages;

namespace FlowMeter.Dashboard.Tests;

[TestClass]
public sealed class BadMessageTests
{
    [TestMethod]
    public async Task MalformedMessagesAreCountedAndDropped()
    {
        string[] values =
        [
            "\"re\":NaN", "\"re\":1e999", "\"re\":-1e308", "\"re\":\"1600\"", "\"re\":null",
            "\"re\":true", "\"re\":[1]", "\"new\":{}", "\"steady\":1",
            "\"flags\":7", "\"regime\":false", "\"utc\":\"yesterday\"", "\"utc\":5",
            "\"time_s\":-1", "\"point\":1.5", "\"seq\":2", "\"flags\":\"\\ud800\"",
        ];
        string[] payloads =
        [
            "", "online", "{", "[]", "7", "null",
            "{}", """{"seq":1}""", """{"seq":-1,"boot":1}""", """{"seq":1.5,"boot":1}""", """{"seq":"1","boot":1}""",
            """{"seq":99999999999999999999,"boot":1}""", """{"seq":1,"boot":1} x""", new string('[', 10_000),
            .. values.Select(value => $$"""{"seq":1,"boot":1,{{value}}}"""),
        ];
        await using Bench bench = await Bench.StartNewAsync();
        foreach (string payload in payloads)
        {
            await bench.Meter.SendAsync("bad/reading", payload);
            await bench.Meter.SendAsync("bad/point", payload);
            Assert.IsEmpty(await bench.MeterIdsAsync(), payload);
        }

        await bench.Meter.SendAsync("bad/reading", [.. "{\"seq\":1,\"boot\":1,\"flags\":\""u8, 0xFF, .. "\"}"u8]);
        await bench.Meter.SendAsync("bad/status", "asleep");
        await bench.Meter.SendAsync("bad/info", "[1]");
        await bench.SendReadingsAsync(1, 1);

        Assert.AreEqual((2 * payloads.Length) + 3, await bench.DroppedAsync("malformed"));
        CollectionAssert.AreEqual(new[] { "rig" }, await bench.MeterIdsAsync());
    }

    [TestMethod]
    public async Task SixteenKilobytesIsTheLimit()
    {
        await using Bench bench = await Bench.StartNewAsync();
        await bench.Meter.SendAsync("rig/reading", TestMeter.Reading(1).PadRight(16_385));
        await bench.Meter.SendAsync("rig/reading", TestMeter.Reading(2).PadRight(16_384));

        Assert.AreEqual(1, await bench.DroppedAsync("oversized"));
        CollectionAssert.AreEqual(new[] { "2" }, await bench.ColumnAsync("seq"));
    }

    [TestMethod]
    public async Task APacketThatAnnouncesAHugeLengthEndsItsConnectionAtOnce()
    {
        await using Bench bench = await Bench.StartNewAsync();
        using var client = new TcpClient("127.0.0.1", bench.Server.BrokerAddress.Port);
        await client.GetStream().WriteAsync(new byte[] { 0x10, 0xFF, 0xFF, 0xFF, 0x7F });

        await Eventually.HoldsAsync(
            async () => await bench.DroppedAsync("oversized") == 1 && client.Client.Poll(0, SelectMode.SelectRead), "it is closed");
        await bench.SendReadingsAsync(1, 1);
        Assert.HasCount(1, await bench.ColumnAsync("seq"));
    }

    [TestMethod]
    public async Task AnIdThatIsNotSafeIsCountedAndDropped()
    {
        string[] ids = ["", "..", "a b", "<b>", "x';DROP TABLE meters;--", "a%2Fb", "é", "a\r\nb", "=1", new string('x', 65)];
        await using Bench bench = await Bench.StartNewAsync();
        foreach (string id in ids.Append("Rig_7-b"))
        {
            await bench.Meter.SendAsync($"{id}/reading", TestMeter.Reading(1));
        }

        Assert.AreEqual(ids.Length, await bench.DroppedAsync("malformed"));
        CollectionAssert.AreEqual(new[] { "Rig_7-b" }, await bench.MeterIdsAsync());
    }

    [TestMethod]
    public async Task AFloodOfIdsIsBoundedAndCanBeClearedAway()
    {
        await using Bench bench = await Bench.StartNewAsync();
        await bench.Meter.SendAsync("with-points/point", TestMeter.Reading(1));
        await bench.SendReadingsAsync(1, 1);
        await Task.WhenAll(Enumerable.Range(0, 1008).Select(n => bench.Meter.SendAsync($"m{n}/status", "online")));
        await bench.SendReadingsAsync(2, 2);

        Assert.HasCount(1000, await bench.MeterIdsAsync());
        Assert.AreEqual(10, await bench.DroppedAsync("too_many_meters"));
        Assert.HasCount(2, await bench.ColumnAsync("seq"));

        Assert.AreEqual(HttpStatusCode.OK, await bench.ActAsync("DELETE", "idle-meters"));
        await bench.StartAsync();
        CollectionAssert.AreEqual(new[] { "rig", "with-points" }, await bench.MeterIdsAsync());
    }

    [TestMethod]
    [DataRow("'); DROP TABLE readings; --", "'); DROP TABLE readings; --")]
    [DataRow("=1+1", "'=1+1")]
    [DataRow("@SUM(A1),b", "'@SUM(A1),b")]
    [DataRow("two\\nlines \\\"quoted\\\"", "two\nlines \"quoted\"")]
    public async Task TextStaysTextInTheDatabaseAndTheCsv(string flags, string expected)
    {
        await using Bench bench = await Bench.StartNewAsync();
        await bench.Meter.SendAsync("rig/reading", TestMeter.Reading(1, flow: -0.5, flags: flags));

        CollectionAssert.AreEqual(new[] { expected }, await bench.ColumnAsync("flags"));
        CollectionAssert.AreEqual(new[] { "-0.5" }, await bench.ColumnAsync("mass_flow_g_s"));
    }

    [TestMethod]
    public async Task NoValueThatIsAcceptedBreaksAChartOrTheReport()
    {
        await using Bench bench = await Bench.StartNewAsync();
        string[] values = ["0", "-9e15", "9e15", "5e-324", "1e-30", "1"];
        for (int seq = 0; seq < values.Length; seq++)
        {
            string[] keys = ["mass_g", "dp_pa", "mass_flow_g_s", "re", "f", "re_u95", "f_u95"];
            string payload =
                $$"""{"seq":{{seq}},"boot":1,"bore_mm":5,"length_m":1,{{string.Join(',', keys.Select(key => $"\"{key}\":{values[seq]}"))}}}""";
            await bench.Meter.SendAsync("rig/reading", payload);
            await bench.Meter.SendAsync("rig/point", payload);
            foreach (string chart in (string[])["moody", "flow"])
            {
                Assert.AreEqual(
                    "svg", XElement.Parse(await bench.Http.GetStringAsync($"/api/meters/rig/charts/{chart}.svg?last=60")).Name.LocalName);
            }

            Assert.AreNotEqual(HttpStatusCode.InternalServerError, await bench.RequestAsync("GET", "/api/meters/rig/report.html"), payload);
        }

        Assert.AreEqual(0, await bench.DroppedAsync("malformed"));
    }

    [TestMethod]
    public void AMutatedReadingIsEitherRefusedOrWhollyReadable()
    {
        byte[] sound = Encoding.UTF8.GetBytes(TestMeter.Reading(12, more: ",\"utc\":\"2026-03-02T09:15:00.250Z\""));
        Gen<byte> letter = Gen.OneOf(Gen.Byte, Gen.Char["0123456789-.e\""].Select(character => (byte)character));
        Gen<(int Index, byte Letter)[]> mutations = Gen.Select(Gen.Int[0, sound.Length - 1], letter).Array[1, 3];
        var random = new PCG(1, seed: 4);
        int accepted = 0;
        for (int trial = 0; trial < 3000; trial++)
        {
            byte[] mutated = [.. sound];
            Array.ForEach(mutations.Generate(random, null, out _), change => mutated[change.Index] = change.Letter);
            if (Measurement.Parse(mutated) is { } reading)
            {
                accepted++;
                Assert.IsTrue(reading is { Seq: >= 0, Boot: >= 0, TimeMs: null or >= 0, UtcMs: not long.MinValue }, reading.RawText);
                Assert.IsTrue(reading.Repeats(Measurement.FromStore(reading.RawText)), reading.RawText);
            }
        }

        Assert.IsInRange(100, 2900, accepted);
    }
}
