using System.Globalization;
using System.Text.Json;
using MQTTnet.Protocol;

namespace FlowMeter.Cli.Tests.Mqtt;

/// <summary>The real command against a real broker.</summary>
[TestClass]
public class MosquittoTests
{
    private const string Status = "flowmeter/rig/status";
    private const string Info = "flowmeter/rig/info";
    private const string Command = "flowmeter/rig/command";
    private const string Discovery = "homeassistant/device/rig/config";

    [TestMethod]
    public async Task AllOfAFastScriptReachesTheBrokerBeforeItEnds()
    {
        using Mosquitto broker = await new Mosquitto().StartAsync();
        using Subscriber lab = await Subscriber.JoinAsync(broker);
        DateTimeOffset start = DateTimeOffset.UtcNow;
        Tool.Outcome run = Simulate("SIM:VALV ON;WAIT 120\nPOIN:REC;DATA? 1\n", Url(broker));
        Assert.AreEqual((0, ""), (run.ExitCode, run.Error));

        await lab.AwaitAsync(Status, "offline");
        CollectionAssert.AreEqual(Enumerable.Range(1, 240).ToArray(), lab.Sequences);
        CollectionAssert.AreEqual(run.Lines, lab.On("flowmeter/rig/point"));
        Assert.IsTrue(lab.Heard.All(message => message.Qos == MqttQualityOfServiceLevel.AtLeastOnce));

        DateTimeOffset[] times = [.. lab.On("flowmeter/rig/reading").Select(json => JsonElement.Parse(json).GetProperty("utc").GetDateTimeOffset())];
        Assert.IsInRange(start, DateTimeOffset.UtcNow.AddSeconds(1), times[0]);
        Assert.AreEqual(TimeSpan.FromSeconds(119.5), times[^1] - times[0]);
    }

    [TestMethod]
    public async Task DiscoveryIsRetainedAndRepeatedAndAKillLeavesTheWill()
    {
        using Mosquitto broker = await new Mosquitto().StartAsync();
        using var meter = new RunningMeter("--mqtt", Url(broker), "--speed", "1");
        await Eventually.HoldsAsync(
            async () => JsonElement.Parse(await meter.AskAsync("NET:COUN?")).GetProperty("readings_sent").GetInt32() > 0, "a reading has been sent");
        using Subscriber lab = await Subscriber.JoinAsync(broker);
        await lab.AwaitAsync(Discovery, "\"avty_t\":\"flowmeter/rig/status\"");
        await lab.AwaitAsync(Info, "\"bore_mm\":5,");
        await lab.AwaitAsync(Status, "online");
        CollectionAssert.AreEquivalent(new[] { Status, Info, Discovery }, lab.Heard.Where(message => message.Retained).Select(message => message.Topic).ToArray());

        await lab.PublishAsync("homeassistant/status", "online");
        await Eventually.HoldsAsync(() => Task.FromResult(lab.On(Discovery).Length == 2), "discovery comes again");

        meter.Kill();
        await lab.AwaitAsync(Status, "offline");
        using Subscriber late = await Subscriber.JoinAsync(broker);
        await late.AwaitAsync(Status, "offline");
    }

    [TestMethod]
    public async Task ABrokerRestartLeavesNoGapAndLosesNoPoint()
    {
        using Mosquitto broker = await new Mosquitto().StartAsync();
        using Subscriber lab = await Subscriber.JoinAsync(broker);
        using var meter = new RunningMeter("--mqtt", Url(broker));
        Assert.AreEqual("ONLINE", await meter.AskAsync("SIM:VALV ON;WAIT 15;:NET:STAT?"));
        await lab.LeaveAsync();
        broker.Stop();
        Assert.AreEqual("OFFLINE;1", await meter.AskAsync("SIM:WAIT 30;:POIN:REC;:NET:STAT?;:POIN:COUN?"));

        await broker.StartAsync();
        await lab.ConnectAsync();
        Assert.AreEqual("ONLINE", await meter.AskAsync("SIM:WAIT 10;:NET:STAT?"));
        await meter.EndAsync();
        await lab.AwaitAsync("flowmeter/rig/reading", "\"seq\":110,");
        CollectionAssert.AreEqual(Enumerable.Range(1, 110).ToArray(), lab.Sequences);
        Assert.HasCount(1, lab.On("flowmeter/rig/point"));
    }

    [TestMethod]
    public async Task AWrongPasswordIsNamedButNotShownAndTheConsoleMendsIt()
    {
        using Mosquitto broker = await new Mosquitto("right p@ss").StartAsync();
        using Subscriber lab = await Subscriber.JoinAsync(broker, "right p@ss");
        Tool.Outcome run = Simulate(
            "SIM:WAIT 5;:NET:STAT?;FAIL?\nNET:PASS \"right p@ss\"\nSIM:WAIT 5;:NET:STAT?\n", $"mqtt://{Mosquitto.User}:wr0ng@127.0.0.1:{broker.Port}");
        CollectionAssert.AreEqual(new[] { "OFFLINE;\"The broker refused the user or the password.\"", "ONLINE" }, run.Lines);
        Assert.AreEqual("flowmeter: warning: The broker refused the user or the password.", run.Error.Trim());

        await lab.AwaitAsync(Status, "offline");
        CollectionAssert.AreEqual(Enumerable.Range(1, 20).ToArray(), lab.Sequences);
        Assert.DoesNotContain("p@ss", string.Concat(lab.Heard.Select(message => message.Payload)));
    }

    [TestMethod]
    public async Task TlsNeedsTheBrokersOwnAuthority()
    {
        using Mosquitto broker = await new Mosquitto("p@ss:1", tls: true).StartAsync();
        using Subscriber lab = await Subscriber.JoinAsync(broker, "p@ss:1");
        using var folder = new TempFolder();
        using var stranger = Mosquitto.NewAuthority();
        using var meter = new RunningMeter(
            "--mqtt", $"mqtts://{Mosquitto.User}:p%40ss%3A1@localhost:{broker.Port}", "--mqtt-ca", folder.Write("wrong.pem", stranger.ExportCertificatePem()));
        await meter.RunUntilAsync("NET:STAT?;FAIL?", "OFFLINE;\"TLS failed");
        Assert.AreEqual("0", await meter.AskAsync("NET:CA NONE;CA?"));
        await meter.RunUntilAsync("NET:STAT?;FAIL?", "OFFLINE;\"TLS failed");
        Assert.IsEmpty(lab.Heard);

        string lines = string.Concat(broker.AuthorityPem.Split('\n').Select(line => $"NET:CA \"{line}\"\n"));
        Assert.AreEqual("0,\"No error\"", await meter.AskAsync(lines + "SYST:ERR?"));
        await meter.RunUntilAsync("NET:STAT?", "ONLINE");
        await meter.EndAsync();
        await lab.AwaitAsync("flowmeter/rig/reading", "\"seq\":1,");
    }

    [TestMethod]
    public async Task TheRightAuthorityFromAFileCarriesAFastRunWhole()
    {
        using Mosquitto broker = await new Mosquitto(tls: true).StartAsync();
        using Subscriber lab = await Subscriber.JoinAsync(broker);
        using var folder = new TempFolder();
        Tool.Outcome run = Simulate(
            "SIM:WAIT 200\n", $"mqtts://127.0.0.1:{broker.Port}", "--mqtt-ca", folder.Write("ca.pem", broker.AuthorityPem), "--speed", "10000");
        Assert.AreEqual((0, ""), (run.ExitCode, run.Error));
        await lab.AwaitAsync("flowmeter/rig/reading", "\"seq\":400,");
        CollectionAssert.AreEqual(Enumerable.Range(1, 400).ToArray(), lab.Sequences[..400]);
    }

    [TestMethod]
    public async Task CommandsAreTakenOnlyOnceAllowedAndNeverFromARetainedMessage()
    {
        using Mosquitto broker = await new Mosquitto().StartAsync();
        using Subscriber lab = await Subscriber.JoinAsync(broker);
        await lab.PublishAsync(Command, "tare", retain: true);
        using var meter = new RunningMeter("--mqtt", Url(broker));
        await meter.AskAsync("NET:REM ON;:SIM:WEIG 100g;*OPC?");
        await meter.RunUntilAsync("NET:COUN?", "\"commands_refused\":1");

        await meter.AskAsync("NET:REM OFF;:SIM:VALV ON;WAIT 15;*OPC?");
        await lab.PublishAsync(Command, "record");
        await meter.RunUntilAsync("NET:COUN?", "\"commands_refused\":2");
        Assert.AreEqual("0;0", await meter.AskAsync("NET:REM ON;:SIM:WAIT 1;:TARE:VAL?;:POIN:COUN?"));

        await lab.PublishAsync(Command, new string('x', 100_000));
        await lab.PublishAsync(Command, "record");
        await lab.PublishAsync(Command, "tare");
        await meter.RunUntilAsync("NET:COUN?", "\"commands_taken\":2,\"commands_refused\":2");
        Assert.IsGreaterThan(0.1, double.Parse(await meter.AskAsync("TARE:VAL?"), CultureInfo.InvariantCulture));
        await lab.AwaitAsync("flowmeter/rig/point", "\"point\":1");
    }

    [TestMethod]
    public async Task ALaterRunSendsThePointThatAnUnreachableBrokerMissed()
    {
        using Mosquitto broker = await new Mosquitto().StartAsync();
        using Subscriber lab = await Subscriber.JoinAsync(broker);
        using var state = new TempFolder();
        await lab.LeaveAsync();
        broker.Stop();
        Tool.Outcome first = Simulate("SIM:VALV ON;WAIT 15\nPOIN:REC;DATA? 1\n", Url(broker), "--state", state.Path);
        Assert.AreEqual(0, first.ExitCode);
        Assert.Contains("The broker does not answer.", first.Error);
        Assert.Contains("did not get 30 of the readings and 1 of the points", first.Error);

        await broker.StartAsync();
        await lab.ConnectAsync();
        Assert.AreEqual("", Tool.Run("simulate", "--state", state.Path).Error);
        await lab.AwaitAsync("flowmeter/rig/point", first.Lines[0]);
    }

    [TestMethod]
    [DataRow("--mqtt", "http://lab:hush@127.0.0.1")]
    [DataRow("--mqtt", "mqtt://lab:hush@127.0.0.1:99999")]
    [DataRow("--mqtt", "mqtt://lab:hush%C3%A9@127.0.0.1")]
    [DataRow("--id", "rig/#")]
    [DataRow("--id", "")]
    [DataRow("--mqtt-ca", "README.md")]
    public void ABadOptionIsNamedAndNothingIsStored(string option, string value)
    {
        using var folder = new TempFolder();
        Tool.Outcome run = Tool.Run("simulate", "--state", folder.PathOf("state"), option, value);
        Assert.AreEqual(1, run.ExitCode);
        Assert.StartsWith($"flowmeter: {option}", run.Error);
        Assert.DoesNotContain("hush", run.Error);
        Assert.IsFalse(Directory.Exists(folder.PathOf("state")));
    }

    private static string Url(Mosquitto broker) => $"mqtt://127.0.0.1:{broker.Port}";

    private static Tool.Outcome Simulate(string script, string url, params string[] more) =>
        Tool.RunWithInput(script, ["simulate", "--id", "rig", "--mqtt", url, .. more]);
}
