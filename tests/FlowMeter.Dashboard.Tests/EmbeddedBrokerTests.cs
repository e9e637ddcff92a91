using System.Diagnostics;
using MQTTnet;

namespace FlowMeter.Dashboard.Tests;

[TestClass]
public sealed class EmbeddedBrokerTests
{
    [TestMethod]
    [DataRow("311")]
    [DataRow("5")]
    public async Task AnOrdinaryClientWithoutAnIdCanPublish(string version)
    {
        string program = Needs.Program("mosquitto_pub");
        await using Bench bench = await Bench.StartNewAsync();

        string topic = $"{bench.Server.BrokerAddress}flowmeter/rig/reading";
        using var publisher = Process.Start(program, ["-L", topic, "-V", version, "-q", "1", "-m", TestMeter.Reading(7)]);
        await publisher.WaitForExitAsync();

        CollectionAssert.AreEqual(new[] { "7" }, await bench.ColumnAsync("seq"));
    }

    [TestMethod]
    public async Task OtherProgramsGetRetainedMessages()
    {
        await using Bench bench = await Bench.StartNewAsync();
        await bench.Meter.SendAsync("rig/status", "online", retain: true);

        using TestMeter other = await TestMeter.ConnectAsync(bench.Server.BrokerAddress);
        MqttApplicationMessage status = await await other.ListenAsync("rig/status");

        Assert.IsTrue(status.Retain);
        Assert.AreEqual("online", status.ConvertPayloadToString());
    }

    [TestMethod]
    public async Task RetainedTopicsAreBounded()
    {
        await using Bench bench = await Bench.StartNewAsync();
        await Task.WhenAll(Enumerable.Range(0, 6000).Select(n => bench.Meter.SendAsync($"flood/{n}", "x", retain: true)));
        await bench.Meter.SendAsync("late/one", "retained", retain: true);

        using TestMeter other = await TestMeter.ConnectAsync(bench.Server.BrokerAddress);
        Task<MqttApplicationMessage> first = await other.ListenAsync("late/one");
        await other.SendAsync("late/one", "fresh");

        Assert.AreEqual("fresh", (await first).ConvertPayloadToString());
    }
}
