using System.Net;
using System.Security.Cryptography.X509Certificates;
using MQTTnet;

namespace FlowMeter.Dashboard.Tests;

[TestClass]
public sealed class ExternalBrokerTests
{
    private const string Password = "p@ss/word 1";

    [TestMethod]
    public async Task NothingIsLostWhileTheDashboardOrTheBrokerIsAway()
    {
        using Mosquitto broker = await new Mosquitto(Password).StartAsync();
        await using var bench = new Bench();
        bench.Options.Broker = new BrokerLogin { Host = "127.0.0.1", Port = broker.Port, User = Mosquitto.User, Password = Password };
        Uri address = (await bench.StartAsync()).Server.BrokerAddress;

        await bench.StopAsync();
        using (TestMeter before = await TestMeter.ConnectAsync(address, Password))
        {
            await before.SendAsync("rig/reading", TestMeter.Reading(1));
        }

        await bench.StartAsync();
        await Eventually.HoldsAsync(async () => await bench.MeterIdsAsync() is ["rig"], "the waiting reading has come");
        broker.Stop();
        await Eventually.HoldsAsync(
            async () => (await bench.GetAsync("meters")).TryGetProperty("problem", out _), "the page names the problem");
        await broker.StartAsync();
        using TestMeter meter = await TestMeter.ConnectAsync(address, Password);
        await meter.SendAsync("rig/reading", TestMeter.Reading(2).PadRight(20_000));
        await meter.SendAsync("rig/reading", TestMeter.Reading(2));

        await Eventually.HoldsAsync(async () => await bench.ColumnAsync("seq") is ["1", "2"], "both readings are stored");
        await Eventually.HoldsAsync(async () => !(await bench.GetAsync("meters")).TryGetProperty("problem", out _), "the problem has gone");
        Assert.AreEqual(1, await bench.DroppedAsync("oversized"));
        Task<MqttApplicationMessage> command = await meter.ListenAsync("rig/command");
        Assert.AreEqual(HttpStatusCode.Accepted, await bench.ActAsync("POST", "meters/rig/commands/tare"));
        Assert.AreEqual("tare", (await command).ConvertPayloadToString());
    }

    [TestMethod]
    public async Task TlsAndThePasswordAreCheckedAndNoMessageRepeatsThePassword()
    {
        using Mosquitto broker = await new Mosquitto(Password, tls: true).StartAsync();
        using var right = X509Certificate2.CreateFromPem(broker.AuthorityPem);
        using X509Certificate2 wrong = Mosquitto.NewAuthority();
        await using var bench = new Bench();
        Task<Bench> StartAsync(string password, X509Certificate2 authority)
        {
            bench.Options.Broker = new BrokerLogin
            {
                Host = "127.0.0.1",
                Port = broker.Port,
                Tls = true,
                User = Mosquitto.User,
                Password = password,
                Authorities = [authority],
            };
            return bench.StartAsync();
        }

        Assert.Contains("certificate", (await Assert.ThrowsAsync<DashboardException>(() => StartAsync(Password, wrong))).Message);
        string refusal = (await Assert.ThrowsAsync<DashboardException>(() => StartAsync("not-this-one", right))).Message;
        Assert.Contains("refused", refusal);
        Assert.DoesNotContain("not-this-one", refusal);
        Assert.AreEqual($"mqtts://127.0.0.1:{broker.Port}", (await StartAsync(Password, right)).Server.BrokerAddress.OriginalString);
    }
}
