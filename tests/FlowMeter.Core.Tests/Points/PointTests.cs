using System.Text.Json.Nodes;
using FlowMeter.Core.Points;
using FlowMeter.Core.Tests.Commands;
using FlowMeter.Core.Tests.Unit.Commands;
using FlowMeter.Virtual;

namespace FlowMeter.Core.Tests.Points;

[TestClass]
public class PointTests
{
    [TestMethod]
    public void APointIsItsReadingWithTheRigAsItWas()
    {
        var meter = new VirtualMeter();
        string reading = meter.Send("RIG:HEAD 80mm;:SIM:VALV ON;WAIT 20;:POIN:REC;:MEAS:JSON?");
        meter.Do("RIG:BORE 9mm;HEAD 1m");
        meter.Restart();
        string rig = "\"point\":1,\"tank_height_mm\":80,\"bore_mm\":5,\"length_m\":1,\"entry_length_m\":0.8,\"pipe_length_m\":2,\"roughness_mm\":0";
        Assert.AreEqual($"{reading[..^1]},{rig}}}", meter.Send("POIN:DATA? 1"));
    }

    [TestMethod]
    [DataRow("WAIT 10", "no flow")]
    [DataRow("VALV ON;WAIT 20;HEAD 40mm;WAIT 2", "wait a few seconds")]
    [DataRow("VALV ON;WAIT 20;FAUL SCALEHIGH;WAIT 3", "does not answer")]
    [DataRow("VALV ON;WAIT 20;WEIG 6kg;WAIT 3", "overloaded")]
    public void AnUnsteadyReadingIsRefusedWithTheReason(string before, string reason)
    {
        var meter = new VirtualMeter();
        meter.AssertRefused($"SIM:{before};:POIN:REC", -221, reason);
        Assert.AreEqual("0", meter.Send("POIN:COUN?"));
    }

    [TestMethod]
    public void TheMeterHoldsAHundredDistinctPointsAndSaysWhenItIsFull()
    {
        var meter = new VirtualMeter();
        meter.Do("SIM:VALV ON;WAIT 20");
        for (int i = 0; i < 100; i++)
        {
            meter.Do("POIN:REC");
        }

        meter.AssertRefused("POIN:REC", -221, "full");
        meter.Restart();
        JsonNode[] points = [.. Enumerable.Range(1, 100).Select(n => meter.Json($"POIN:DATA? {n}"))];
        CollectionAssert.AreEqual(Enumerable.Range((int)points[0]["seq"], 100).ToArray(), points.Select(point => (int)point["seq"]).ToArray());
        Assert.AreEqual("99;0", meter.Send("POIN:UND;COUN?;CLE;COUN?"));
        meter.AssertRefused("POIN:UND", -221, "no point");
    }

    [TestMethod]
    public void APointThatTakesAnUndoneOnesPlaceIsStillToBeSent()
    {
        ConsoleBench bench = new ConsoleBench().Pour();
        bench.Do("POIN:REC;REC");
        PointBook points = bench.Meter.Points;
        points.Acknowledge(points.NextUnacknowledged());
        RecordedPoint inFlight = points.NextUnacknowledged();
        bench.Do("POIN:UND;REC");
        points.Acknowledge(inFlight);

        bench.Restart();
        points = bench.Meter.Points;
        RecordedPoint next = points.NextUnacknowledged();
        Assert.AreEqual((2, inFlight.Sequence + 1), (next.Number, next.Sequence));
        points.Acknowledge(next);
        Assert.IsNull(points.NextUnacknowledged());
    }
}
