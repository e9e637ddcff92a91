using FlowMeter.Core.Commands;
using FlowMeter.Core.Ports;
using FlowMeter.Core.Telemetry;

namespace FlowMeter.Core.Tests.Unit.Telemetry;

[TestClass]
public class OutageTests
{
    [TestMethod]
    [DataRow(false)]
    [DataRow(true)]
    public void ThirtySecondsWithoutABrokerLoseNoReading(bool silent)
    {
        LinkBench bench = new LinkBench().Run(12);
        bench.Link.Silent = silent;
        bench.Link.Refuse(silent ? LinkFailure.None : LinkFailure.Unreachable);
        Assert.AreEqual("OFFLINE", bench.Run(30).Do("NET:STAT?"));

        bench.Link.Silent = false;
        bench.Link.Refuse(LinkFailure.None);
        Assert.AreEqual("ONLINE", bench.Run(10).Do("NET:STAT?"));
        Assert.AreEqual("1-124", bench.Run(10).Link.SequencesOn(LinkBench.ReadingTopic));
        Assert.IsTrue(bench.Do("NET:COUN?").IndexOf("\"readings_sent\":124,\"readings_dropped\":0") > 0);
    }

    [TestMethod]
    public void AFullOutboxKeepsTheNewestAndCountsTheRest()
    {
        var bench = new LinkBench();
        bench.Link.Refuse(LinkFailure.Unreachable);
        bench.Run(70);
        Assert.AreEqual(100, bench.Meter.Uplink.ReadingsWaiting);
        Assert.AreEqual(40L, bench.Meter.Uplink.ReadingsDropped);

        bench.Link.Refuse(LinkFailure.None);
        bench.Run(30);
        Assert.AreEqual((bench.Meter.Uplink.ReadingsDropped + 1) + "-200", bench.Link.SequencesOn(LinkBench.ReadingTopic));
    }

    [TestMethod]
    public void ASlowLinkHasFewMessagesInFlightAndEveryLossIsCounted()
    {
        LinkBench bench = new LinkBench().Run(1);
        bench.Link.Silent = true;
        for (int i = 0; i < 120; i++)
        {
            bench.Run(1).Link.AnswerOne();
        }

        for (int i = 0; i < 300; i++)
        {
            bench.Link.AnswerOne();
            bench.Tick();
        }

        bench.Link.AnswerOne();
        Assert.AreEqual(1, bench.Link.Attempts);
        Assert.AreEqual(4, bench.Link.MostUnanswered);
        Assert.IsTrue(bench.Meter.Uplink.ReadingsDropped > 0);
        Assert.AreEqual(302L, bench.Link.On(LinkBench.ReadingTopic).Count + bench.Meter.Uplink.ReadingsDropped);
    }

    [TestMethod]
    public void APortThatTakesNothingIsConnectedAnew()
    {
        LinkBench bench = new LinkBench().Run(1);
        bench.Link.Clogged = true;
        bench.Run(7).Link.Clogged = false;
        Assert.AreEqual("1-30", bench.Run(7).Link.SequencesOn(LinkBench.ReadingTopic));
        Assert.IsTrue(bench.Link.Attempts > 1);
    }

    [TestMethod]
    public void APointOutlastsAnOutageAndARestartAndIsThenSentOnce()
    {
        LinkBench bench = new LinkBench().Run(8);
        bench.Link.Silent = true;
        bench.Do("POIN:REC");
        string point = bench.Run(1).Do("POIN:DATA? 1");
        bench.Restart();
        bench.Link.Silent = false;
        Assert.AreEqual(point, bench.Run(2).Link.LastOn(LinkBench.PointTopic));

        bench.Restart();
        Assert.AreEqual(1, bench.Run(2).Link.On(LinkBench.PointTopic).Count);
    }

    [TestMethod]
    public void APointThatReplacesOneInFlightIsSentToo()
    {
        LinkBench bench = new LinkBench().Run(8);
        bench.Link.Silent = true;
        bench.Do("POIN:REC");
        bench.Run(1).Do("POIN:UND;REC");
        for (int i = 0; i < 20; i++)
        {
            bench.Link.AnswerOne();
            bench.Tick();
        }

        Assert.AreEqual("16-16 18-18", bench.Link.SequencesOn(LinkBench.PointTopic));
    }

    [TestMethod]
    public void ARefusingBrokerIsAskedEveryFewSeconds()
    {
        var bench = new LinkBench();
        bench.Link.Refuse(LinkFailure.Credentials);
        Assert.IsTrue(bench.Run(60).Link.Attempts is >= 12 and <= 15);
        Assert.AreEqual("\"The broker refused the user or the password.\"", bench.Do("NET:FAIL?"));
    }

    [TestMethod]
    public void AnAttemptThatStopsTheBoardIsAGapAndIsStillFinished()
    {
        var bench = new LinkBench();
        bench.Link.Silent = true;
        bench.Run(1).Stall(14);
        bench.Run(1).Link.CompleteAttempt();
        bench.Link.Silent = false;
        bench.Run(8);
        Assert.AreEqual(1, bench.Link.Attempts);
        Assert.AreEqual("1-48", bench.Link.SequencesOn(LinkBench.ReadingTopic));
    }

    [TestMethod]
    public void AttemptsThatStopTheSamplingAndFailBecomeRare()
    {
        LinkBench bench = new LinkBench("NET:BROK broker.test").Run(1);
        bench.Link.Refuse(LinkFailure.Name);
        bench.Do("NET:ENAB ON");
        long quietMilliseconds = 0;
        for (int attempt = 1; attempt <= 7; attempt++)
        {
            long start = bench.Milliseconds;
            while (bench.Link.Attempts < attempt)
            {
                bench.Tick();
            }

            quietMilliseconds = bench.Milliseconds - start;
            bench.Stall(3);
        }

        Assert.IsTrue(quietMilliseconds > 30_000);
    }

    [TestMethod]
    [DataRow("CAL:SCAL:ZERO")]
    [DataRow("RIG:BORE 5mm;:POIN:REC")]
    public void NoAttemptIsMadeWhileAPointIsBeingTaken(string line)
    {
        LinkBench bench = new LinkBench("NET:BROK broker.test").Run(8);
        bench.Do("NET:ENAB ON");
        LineRun run = bench.Meter.Console.Run(line);
        Assert.IsFalse(run.IsDone);
        while (!run.IsDone)
        {
            Assert.AreEqual(0, bench.Link.Attempts);
            bench.Tick();
        }

        Assert.AreEqual("ONLINE", bench.Run(1).Do("NET:STAT?"));
    }

    [TestMethod]
    public void AnAttemptThatHangsAtTheWifiSaysSo()
    {
        var bench = new LinkBench();
        bench.Link.Silent = true;
        Assert.IsTrue(bench.Run(1).Meter.Uplink.Status == UplinkStatus.Connecting);
        bench.Link.Failure = LinkFailure.Wifi;
        Assert.IsTrue(bench.Run(7).Meter.Uplink.FailureText.IndexOf("Wi-Fi") > 0);
    }
}
