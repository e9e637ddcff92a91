using FlowMeter.Core.Chips;

namespace FlowMeter.Core.Tests.Unit.Chips;

[TestClass]
public class TransmitPacerTests
{
    // The model FIFO holds 128 bytes and sends 11,520 a second; its level is in millionths of a byte.
    [TestMethod]
    [DataRow(300)]
    [DataRow(4000)]
    [DataRow(10_000)]
    public void TheFifoNeverOverflowsAndTheLineStaysBusy(int pauseMicroseconds)
    {
        var pacer = new TransmitPacer();
        long level = 0;
        long sent = 0;
        for (long now = 5_000_000; now < 5_300_000; now += pauseMicroseconds)
        {
            long taken = pacer.Take(now, 1000);
            sent += taken;
            level += taken * 1_000_000;
            Assert.IsTrue(taken >= 0 && level <= 128_000_000);

            level -= 11_520L * pauseMicroseconds;
            level = level < 0 ? 0 : level;
        }

        Assert.IsTrue(sent > 3300);
    }
}
