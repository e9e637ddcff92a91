using FlowMeter.Core.Ports;
using FlowMeter.DeviceCheck.Benches;

namespace FlowMeter.Device.Tests;

/// <summary>Guards the board's small heap without an interpreter: what allocates on .NET allocates on nanoCLR too.</summary>
[TestClass]
public class AllocationTests
{
    private const int Seconds = 70;
    private const int Readings = 2 * Seconds;

    [TestMethod]
    public void ASampleAllocatesNothing()
    {
        long[] bytes = Allocated(online: true);

        CollectionAssert.AreEqual(new long[3], bytes[..(int)Part.Step]);
    }

    [TestMethod]
    [DataRow(false, 100)]
    [DataRow(true, 750)]
    public void AReadingAllocatesLittle(bool online, int mostBytes) =>
        Assert.IsLessThanOrEqualTo(mostBytes, Allocated(online)[(int)Part.Step] / Readings);

    /// <summary>The bytes that each kind of call allocates over pours, a knock, bad reads, an emptied vessel and every page.</summary>
    private static long[] Allocated(bool online)
    {
        var bench = new Bench(null);
        bench.Start();
        if (online)
        {
            bench.GoOnline();
        }

        // The first round lets .NET make its statics, which nanoCLR does at start-up.
        var probe = new AllocationProbe();
        Work(bench);
        bench.Probe = probe;
        Work(bench);
        Assert.AreEqual(online, bench.Broker.Acknowledged >= Readings);
        return probe.Bytes;
    }

    private static void Work(Bench bench)
    {
        bench.Rig.BadReadsPerHundred = 2;
        bench.Rig.PourLaminar();
        bench.Run(20);
        bench.Rig.WeightGrams = 200;
        bench.Run(1);
        bench.Rig.WeightGrams = 0;
        bench.Rig.VesselMicrograms = 0;
        bench.Rig.PourTurbulent();
        for (int turn = 0; turn < 8; turn++)
        {
            bench.Press(Buttons.Page, ticks: 4);
            bench.Tick(92);
        }

        bench.Rig.Pour(0, 0);
        bench.Run(Seconds - 61);
    }

    private sealed class AllocationProbe : IProbe
    {
        private long _entered;

        public long[] Bytes { get; } = new long[(int)Part.Step + 1];

        public void Enter() => _entered = GC.GetAllocatedBytesForCurrentThread();

        public void Leave(Part part) => Bytes[(int)part] += GC.GetAllocatedBytesForCurrentThread() - _entered;
    }
}
