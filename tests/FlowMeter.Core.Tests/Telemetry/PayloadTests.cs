using System.Text;
using System.Text.Json;
using CsCheck;
using FlowMeter.Core.Ports;
using FlowMeter.Core.Tests.Unit.Telemetry;

namespace FlowMeter.Core.Tests.Telemetry;

[TestClass]
public class PayloadTests
{
    [TestMethod]
    public void DiscoveryHasWhatHomeAssistantWants()
    {
        var bench = new LinkBench();
        bench.Do("NET:REM ON");
        var discovery = JsonElement.Parse(bench.Run(1).Link.LastOn(LinkBench.DiscoveryTopic));
        Assert.AreEqual("flowmeter_rig", discovery.GetProperty("dev").GetProperty("ids")[0].GetString());
        Assert.AreEqual("FlowMeter", Text(discovery.GetProperty("o"), "name"));
        Assert.AreEqual("flowmeter/rig/reading flowmeter/rig/status", $"{Text(discovery, "stat_t")} {Text(discovery, "avty_t")}");

        var parts = discovery.GetProperty("cmps").EnumerateObject().ToDictionary(part => part.Name, part => part.Value);
        Assert.HasCount(parts.Count, parts.Values.Select(part => part.GetProperty("uniq_id").GetString()).Distinct());
        CollectionAssert.AreEquivalent(
            new[] { "pressure Pa", "weight g", "temperature °C", "volume_flow_rate L/min", "enum " },
            parts.Values.Where(part => Text(part, "dev_cla") != "").Select(part => $"{Text(part, "dev_cla")} {Text(part, "unit_of_meas")}").ToArray());
        Assert.AreEqual("", Text(parts["regime"], "stat_cla"));
        Assert.AreEqual("""["none","laminar","transitional","turbulent"]""", parts["regime"].GetProperty("options").GetRawText());
        foreach ((string key, JsonElement part) in parts)
        {
            if (Text(part, "p") == "button")
            {
                Assert.AreEqual($"flowmeter/rig/command {key}", $"{Text(part, "cmd_t")} {Text(part, "pl_prs")}");
            }
            else
            {
                Assert.Contains($"value_json.get('{key}')", Text(part, "val_tpl"));
            }
        }

        bench.Do("NET:REM OFF");
        Assert.DoesNotContain("button", bench.Run(3).Link.LastOn(LinkBench.DiscoveryTopic));
    }

    [TestMethod]
    public void InfoFollowsTheRigAndHasTheVersionOfIdn()
    {
        LinkBench bench = new LinkBench().Run(1);
        Assert.DoesNotContain("bore_mm", bench.Link.LastOn(LinkBench.InfoTopic));

        bench.Do("RIG:BORE 0.25in");
        var info = JsonElement.Parse(bench.Run(3).Link.LastOn(LinkBench.InfoTopic));
        Assert.AreEqual(6.35, info.GetProperty("bore_mm").GetDouble());
        Assert.AreEqual(bench.Do("*IDN?").Split(',')[3], Text(info, "version"));
        Assert.IsTrue(info.GetProperty("scale_calibrated").GetBoolean());
        Assert.IsFalse(info.GetProperty("pressure_calibrated").GetBoolean());
        Assert.AreEqual(1, info.GetProperty("connections").GetInt32());
    }

    [TestMethod]
    public void OnlyStatusInfoAndDiscoveryAreRetainedAndAReadingIsTheConsoles()
    {
        LinkBench bench = new LinkBench().Run(8);
        bench.Do("POIN:REC");
        Assert.AreEqual(bench.Run(1).Do("MEAS:JSON?"), bench.Link.LastOn(LinkBench.ReadingTopic));
        CollectionAssert.AreEquivalent(
            new[] { "status True", "info True", "config True", "reading False", "point False" },
            bench.Link.Delivered.Cast<MqttMessage>().Select(message => $"{message.Topic.Split('/')[^1]} {message.Retain}").Distinct().ToArray());
    }

    [TestMethod]
    public void NoQueryBackupErrorOrMessageHoldsASecret()
    {
        var bench = new LinkBench("NET:WIFI:PASS Hush1;:NET:BROK broker.test;USER ann;PASS Hush2;ID rig;ENAB ON");
        bench.Run(8).Link.Refuse(LinkFailure.Credentials);
        List<string> lines = ["NET:PASS?", "NET:WIFI:PASS?", "NET:PASS Hush3,x", "NET:PASS \"Hush4", $"NET:PASS Hush{new string('x', 200)}"];
        lines.AddRange(Enumerable.Range(0, bench.Meter.Console.Commands.Count).Select(row => bench.Meter.Console.Commands.Row(row).Header)
            .Where(header => header.Contains('?')).Select(header => header.Replace("[", "").Replace("]", "")));
        lines.AddRange(Enumerable.Range(1, int.Parse(bench.Do("SYST:SET:COUN?"), null)).Select(line => $"SYST:SET? {line}"));

        string said = string.Concat(lines.Select(line => (Run: bench.Meter.Console.Run(line), bench.Run(3))).Select(done => done.Run.Reply + done.Run.ErrorWords));
        Assert.Contains("broker.test", said);
        Assert.DoesNotContain("HUSH", said.ToUpperInvariant());
        Assert.DoesNotContain("Hush", string.Concat(bench.Link.Delivered.Cast<MqttMessage>().Select(message => Encoding.ASCII.GetString(message.Payload))));
    }

    [TestMethod]
    public void WheneverAndHoweverTheBrokerGoesTheMeterIsBackInTenSecondsWithNoGap() =>
        Gen.Select(Gen.Int[10, 200], Gen.Int[1, 300], Gen.Int[1, 300]).Sample(
            (before, outage, silentUntil) =>
            {
                var bench = new LinkBench();
                for (int tenth = -before; tenth <= outage; tenth++)
                {
                    bench.Link.Silent = tenth >= 0 && tenth < outage;
                    bench.Link.Refuse(tenth >= silentUntil && tenth < outage ? LinkFailure.Unreachable : LinkFailure.None);
                    bench.Tick();
                }

                // Connecting takes no time here, so three of the ten seconds are left for it.
                int delivered = bench.Link.Delivered.Count;
                Assert.IsGreaterThan(delivered, bench.Run(7).Link.Delivered.Count);
                Assert.MatchesRegex(@"^1-\d+$", bench.Run(15).Link.SequencesOn(LinkBench.ReadingTopic));
                Assert.IsLessThanOrEqualTo(1, bench.Meter.Uplink.ReadingsWaiting);
            },
            seed: "0N0XIzNsQ0O2",
            iter: 200,
            threads: 1);

    private static string Text(JsonElement json, string key) => json.TryGetProperty(key, out JsonElement value) ? value.GetString() : "";
}
