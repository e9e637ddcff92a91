using System.Text.Json.Nodes;
using FlowMeter.Core.Ports;
using FlowMeter.Virtual.Tests.Endurance;

namespace FlowMeter.Virtual.Tests;

[TestClass]
public sealed class EnduranceTests
{
    private const long TenYearsMicroseconds = 3653 * TimeSpan.MicrosecondsPerDay;

    [TestMethod]
    [DataRow(11, PressureAdc.Esp32)]
    [DataRow(12, PressureAdc.Ads1115)]
    public void HoursOfMishapsGiveNoWrongSteadyReadingAndLoseNoPoint(int seed, PressureAdc adc)
    {
        var run = new EnduranceRun(seed, adc);

        run.Run(TimeSpan.FromHours(6));

        Assert.AreEqual("", string.Join('\n', run.Auditor.Complaints));
        Assert.AreEqual((0, 0), (run.Points.Lost, run.Unanswered));

        // A meter that was never steady would pass the checks above.
        Assert.IsGreaterThan(run.Auditor.Readings / 5, run.Auditor.Steady);
        Assert.IsGreaterThan(50, run.Points.Recorded);
        Assert.IsGreaterThan(10, Math.Min(run.Restarts, Math.Min(run.Outages, run.NoiseBursts)));
    }

    [TestMethod]
    public void TheAuditorCatchesAMeterThatIsWrong()
    {
        VirtualMeter meter = new VirtualMeter().Pour();
        var auditor = new Auditor(meter);
        meter.Send("RIG:BORE 5.2mm;:SIM:WAIT 30");

        Assert.IsGreaterThan(0, auditor.Steady);
        Assert.AreEqual(auditor.Steady, auditor.Wrong);
    }

    [TestMethod]
    [DataRow(1L << 31)]
    [DataRow(1L << 32)]
    [DataRow((1L << 31) * 1000)]
    [DataRow((1L << 32) * 1000)]
    [DataRow(TenYearsMicroseconds)]
    [DataRow((1L << 32) * 1_000_000)]
    public void AClockThatPassesThisManyMicrosecondsChangesNothingButTheTime(long microseconds)
    {
        long start = microseconds - (microseconds % 10_000_000) - 20_000_000;

        List<string> late = Lesson(start);

        Assert.IsGreaterThan(150, late.Count);
        CollectionAssert.AreEqual(Lesson(0), late);
    }

    [TestMethod]
    [DataRow(TenYearsMicroseconds / 500_000)]
    [DataRow(int.MaxValue)]
    [DataRow(uint.MaxValue)]
    public void TheReadingsNumberCountsOnAndStartsAgainFromZeroAfter31Bits(long number)
    {
        var network = new FlakyNetwork();
        VirtualMeter meter = network.Join(new()).Pour();
        List<long> published = [];
        network.Arrived += (topic, json) => published.AddRange(topic == "reading" ? [(long)JsonNode.Parse(json)["seq"]] : []);
        meter.Reading.Sequence = number - 40;

        string points = meter.Send("SIM:WAIT 19;:POIN:REC;REC;REC;REC;REC;COUN?;:SIM:WAIT 9.25");

        Assert.AreEqual("5", points);
        CollectionAssert.AreEqual(Enumerable.Range(-39, 60).Select(step => (number + step) % (1L << 31)).ToList(), published);
    }

    [TestMethod]
    public void TheCountOfStartsGoesRoundToOneAndThePointsStay()
    {
        VirtualMeter meter = new VirtualMeter().Pour();
        meter.Reading.Boot = int.MaxValue;
        string point = meter.Send("SIM:WAIT 20;:POIN:REC;DATA? 1");

        meter.Restart();
        meter.Advance(20);

        Assert.Contains("\"boot\":2147483647,", point);
        Assert.AreEqual(point, meter.Send("POIN:DATA? 1"));
        Assert.AreEqual(1, meter.Reading.Boot);
        Pouring.AssertRe1400(meter.Reading);
    }

    // All that the broker, the console and the display give in 80 s with a spot, buttons, a stall and an outage.
    private static List<string> Lesson(long startMicroseconds)
    {
        var network = new FlakyNetwork();
        VirtualMeter meter = network.Join(new() { ClockStartMicroseconds = startMicroseconds }).Pour(91.99);
        List<string> seen = [];
        network.Arrived += (topic, json) => seen.AddRange(topic is "reading" or "point" ? [SinceStart(json)] : []);
        seen.Add(meter.Send("SIM:WAIT 16;TRIP;WAIT 2;BUTT TARE;BUTT PAGE;FRAM?"));
        network.IsOut = true;
        seen.Add(meter.Send("SIM:WAIT 15;BUTT PAGE,1s;FRAM?;:POIN:REC;COUN?"));
        network.IsOut = false;
        seen.Add(meter.Send("SIM:FAUL STALL;WAIT 40;FRAM?;:MEAS:REYN?;:SYST:ERR?"));
        return seen;

        string SinceStart(string json)
        {
            JsonNode reading = JsonNode.Parse(json);
            reading["time_s"] = (double)((decimal)reading["time_s"] - (startMicroseconds / 1e6m));
            return reading.ToJsonString();
        }
    }
}
