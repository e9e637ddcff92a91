using FlowMeter.Core.Tests.Unit.Commands;

namespace FlowMeter.Core.Tests.Storage;

[TestClass]
public class PowerCutTests
{
    [TestMethod]
    [DynamicData(nameof(Saves.All), typeof(Saves))]
    public void ACutAtAnyByteLeavesTheOldStateOrTheNew(int points, string line)
    {
        var flash = new FilmedFlash();
        ConsoleBench bench = Saves.Prepare(flash, points);
        string old = Saves.StateOf(bench.Meter);
        flash.Film = [];
        bench.Ask(line);

        string changed = Saves.StateOf(bench.Meter);
        Assert.AreNotEqual(old, changed);
        string[] loaded = [.. flash.Film.Select(Saves.Load)];
        int first = Array.IndexOf(loaded, changed);
        Assert.IsGreaterThan(0, first);
        Assert.IsTrue(loaded[..first].All(state => state == old) && loaded[first..].All(state => state == changed));
    }

    [TestMethod]
    public void ASecondCutWhileMendingOrSavingAgainLosesNothing()
    {
        var flash = new FilmedFlash();
        var bench = new ConsoleBench(flash);
        bench.Do("RIG:BORE 5mm");
        flash.Film = [];
        bench.Do("RIG:BORE 6mm");
        foreach (Dictionary<string, byte[]> afterCut in flash.Film)
        {
            var again = new FilmedFlash(afterCut) { Film = [] };
            string found = new ConsoleBench(again).Ask("RIG:BORE?;BORE 7mm");
            foreach (Dictionary<string, byte[]> files in again.Film)
            {
                Assert.Contains(new ConsoleBench(new FilmedFlash(files)).Ask("RIG:BORE?"), new[] { found, "0.007" });
            }
        }
    }

    [TestMethod]
    public void ACutWhileCountingAStartNeverRepeatsAnEarlierCount()
    {
        var flash = new FilmedFlash();
        var bench = new ConsoleBench(flash);
        bench.Restart();
        flash.Film = [];
        bench.Restart();
        Assert.AreEqual(3, bench.Meter.Measurer.Reading.Boot);
        long[] boots = [.. flash.Film.Select(files => new ConsoleBench(new FilmedFlash(files)).Meter.Measurer.Reading.Boot).Distinct()];
        CollectionAssert.AreEqual(new long[] { 3, 4 }, boots);
    }

    [TestMethod]
    public void ACutWhileNotingAnAcknowledgementLosesNoPoint()
    {
        var flash = new FilmedFlash();
        Meter meter = Saves.Prepare(flash, 2).Meter;
        flash.Film = [];
        meter.Points.Acknowledge(meter.Points.Read(1));
        IEnumerable<Meter> loaded = flash.Film.Select(files => new ConsoleBench(new FilmedFlash(files)).Meter);
        CollectionAssert.AreEqual(new[] { (2, 0), (2, 1) }, loaded.Select(m => (m.Points.Count, m.Points.Acknowledged)).Distinct().ToArray());
    }
}
