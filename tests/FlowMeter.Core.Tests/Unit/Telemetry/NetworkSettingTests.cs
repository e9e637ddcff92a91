using FlowMeter.Core.Ports;

namespace FlowMeter.Core.Tests.Unit.Telemetry;

[TestClass]
public class NetworkSettingTests
{
    [TestMethod]
    public void ANewMeterLeavesTheNetworkAlone()
    {
        LinkBench bench = new LinkBench("").Run(3);
        Assert.AreEqual("OFF;\"No failure\";\"flowmeter/A1B2\"", bench.Do("NET:STAT?;FAIL?;TOP?"));
        Assert.AreEqual(0, bench.Link.Attempts);
        Assert.AreEqual(0, bench.Meter.Uplink.ReadingsWaiting);
    }

    [TestMethod]
    public void SafeModeAndAMissingBrokerKeepItOffAndSayWhy()
    {
        LinkBench bench = new LinkBench("NET:ENAB ON").Run(1);
        Assert.IsTrue(bench.Do("NET:STAT?;FAIL?").StartsWith("OFF;\"No broker"));

        bench.Link.SafeMode = true;
        bench.Do("NET:BROK broker.test");
        Assert.IsTrue(bench.Run(1).Do("NET:STAT?;FAIL?").StartsWith("OFF;\"The meter is in safe mode"));
        Assert.AreEqual(0, bench.Link.Attempts);
    }

    [TestMethod]
    public void TheSettingsReachThePortAfterARestart()
    {
        var bench = new LinkBench("NET:WIFI:NAME \"Lab 2\";PASS \"w;1\";:NET:BROK 192.0.2.7;USER ann;PASS b2;TLS ON;ID r-1;TIME time.test;ENAB ON");
        bench.Restart();
        LinkRequest request = bench.Run(1).Link.Request;
        Assert.AreEqual("Lab 2|w;1|time.test", request.WifiName + "|" + request.WifiPassword + "|" + request.TimeServer);
        Assert.AreEqual("ann:b2@192.0.2.7:8883", request.User + ":" + request.Password + "@" + request.Host + ":" + request.Port);
        Assert.AreEqual("flowmeter/r-1/status", request.WillTopic);
        Assert.AreEqual("flowmeter/r-1/command homeassistant/status", request.Subscriptions[0] + " " + request.Subscriptions[1]);
        Assert.IsTrue(request.UseTls);
    }

    [TestMethod]
    public void OnlyTheLinksOwnSettingsMakeItAnew()
    {
        LinkBench bench = new LinkBench().Run(1);
        bench.Do("RIG:BORE 5mm;:NET:REM ON;*RST");
        Assert.AreEqual(1, bench.Run(1).Link.Attempts);

        bench.Do("NET:PASS other");
        Assert.AreEqual(2, bench.Run(1).Link.Attempts);

        bench.Do("NET:ENAB OFF");
        Assert.IsTrue(bench.Run(1).Link.State == LinkState.Down);
    }

    [TestMethod]
    [DataRow("a/b")]
    [DataRow("a+")]
    [DataRow("#")]
    [DataRow("$SYS")]
    [DataRow("a b")]
    [DataRow("a.b")]
    [DataRow("123456789012345678901234567890123")]
    public void AnIdThatIsNotSafeIsRefused(string id)
    {
        var bench = new LinkBench();
        Assert.AreEqual(-222, bench.ErrorOf("NET:ID \"" + id + "\""));
        Assert.AreEqual("\"rig\"", bench.Do("NET:ID?"));
    }

    [TestMethod]
    public void ReadingsCarryTheTimeOnceTheClockIsSetAndFollowItsCorrection()
    {
        // 1,700,000,000 s is 2023-11-14T22:13:20Z.
        LinkBench bench = new LinkBench().Run(1);
        Assert.AreEqual(-1, bench.Link.LastOn(LinkBench.ReadingTopic).IndexOf("utc"));

        RunWithClock(bench, 1_700_000_000_000, 2);
        Assert.IsTrue(bench.Link.LastOn(LinkBench.ReadingTopic).IndexOf("\"utc\":\"2023-11-14T22:13:23.000Z\"") > 0);

        RunWithClock(bench, 1_700_000_001_000, 22);
        Assert.IsTrue(bench.Link.LastOn(LinkBench.ReadingTopic).IndexOf("\"utc\":\"2023-11-14T22:13:46.000Z\"") > 0);
    }

    [TestMethod]
    public void AReadingThatWaitedForTheClockGetsItsTime()
    {
        var bench = new LinkBench();
        bench.Link.Silent = true;
        bench.Run(2);
        RunWithClock(bench, 1_700_000_000_000, 1);
        bench.Link.CompleteAttempt();
        bench.Run(1);
        for (int message = 0; message < 4; message++)
        {
            bench.Link.AnswerOne();
        }

        Assert.IsTrue(bench.Link.LastOn(LinkBench.ReadingTopic).IndexOf("\"time_s\":0.5,\"utc\":\"2023-11-14T22:13:20.500Z\"") > 0);
    }

    private static void RunWithClock(LinkBench bench, long startMilliseconds, int seconds)
    {
        for (int i = 0; i < 10 * seconds; i++)
        {
            bench.Link.UtcMilliseconds = startMilliseconds + bench.Milliseconds + 100;
            bench.Tick();
        }
    }
}
