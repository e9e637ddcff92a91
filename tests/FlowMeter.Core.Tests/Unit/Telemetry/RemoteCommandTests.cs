namespace FlowMeter.Core.Tests.Unit.Telemetry;

[TestClass]
public class RemoteCommandTests
{
    [TestMethod]
    public void TareAndRecordWorkOnceAllowed()
    {
        LinkBench bench = new LinkBench().Run(8);
        bench.Do("NET:REM ON");
        bench.Run(1).Link.Send(LinkBench.CommandTopic, "tare", false);
        bench.Link.Send(LinkBench.CommandTopic, "record", false);
        bench.Run(3);
        Assert.IsTrue(bench.Meter.Measurer.Scale.TareMicrograms > 40_000_000);
        Assert.AreEqual(1, bench.Link.On(LinkBench.PointTopic).Count);
        Assert.IsTrue(bench.Link.LastOn(LinkBench.InfoTopic).IndexOf("\"last_command\":\"record: Done.\"") > 0);
    }

    [TestMethod]
    [DataRow("OFF", "tare", false)]
    [DataRow("OFF", "record", false)]
    [DataRow("ON", "tare", true)]
    [DataRow("ON", "record", true)]
    [DataRow("ON", "tare;*RST", false)]
    [DataRow("ON", "RIG:BORE 9mm", false)]
    public void AnythingElseIsRefusedAndCounted(string remote, string payload, bool retained)
    {
        var bench = new LinkBench();
        bench.Do("NET:REM " + remote);
        bench.Run(8).Link.Send(LinkBench.CommandTopic, payload, retained);
        bench.Run(1);
        Assert.AreEqual("0;0;9.91E37", bench.Do("TARE:VAL?;:POIN:COUN?;:RIG:BORE?"));
        Assert.IsTrue(bench.Do("NET:COUN?").IndexOf("\"commands_taken\":0,\"commands_refused\":1") > 0);
    }

    [TestMethod]
    [DataRow("tare", "tare: The balance is not calibrated")]
    [DataRow("record", "record: Not steady.")]
    public void InfoSaysWhyACommandFailed(string command, string words)
    {
        var bench = new LinkBench();
        bench.Meter.Measurer.CalibrateScale(null);
        bench.Do("NET:REM ON");
        bench.Run(3).Link.Send(LinkBench.CommandTopic, command, false);
        Assert.IsTrue(bench.Run(3).Link.LastOn(LinkBench.InfoTopic).IndexOf(words) > 0);
    }

    [TestMethod]
    public void ACommandFromBeforeTheyWereAllowedIsNotCarriedOutAfter()
    {
        LinkBench bench = new LinkBench().Run(8);
        bench.Link.Send(LinkBench.CommandTopic, "tare", false);
        bench.Do("NET:REM ON");
        Assert.AreEqual("0", bench.Run(3).Do("TARE:VAL?"));
    }

    [TestMethod]
    public void DiscoveryIsSentAgainWhenHomeAssistantStartsButNotForEveryRequest()
    {
        LinkBench bench = new LinkBench().Run(3);
        bench.Link.Send("homeassistant/status", "offline", false);
        Assert.AreEqual(1, bench.Run(3).Link.On(LinkBench.DiscoveryTopic).Count);

        for (int i = 0; i < 4; i++)
        {
            bench.Link.Send("homeassistant/status", "online", false);
        }

        Assert.IsTrue(bench.Run(6).Link.On(LinkBench.DiscoveryTopic).Count is 2 or 3);
    }
}
