using FlowMeter.Core.Chips;

namespace FlowMeter.Core.Tests.Unit.Chips;

[TestClass]
public class AckWindowTests
{
    [TestMethod]
    public void AMessageCountsOnlyOnceAllBeforeItAreAcknowledged()
    {
        var window = new AckWindow(3);
        window.Sent(65534);
        window.Sent(65535);
        window.Sent(1);
        Assert.IsFalse(window.HasRoom);

        window.Acknowledge(1);
        window.Acknowledge(65535);
        Assert.AreEqual(0L, window.Acknowledged);

        window.Acknowledge(65534);
        Assert.AreEqual(3L, window.Acknowledged);
        Assert.IsTrue(window.HasRoom);
    }

    [TestMethod]
    public void RepeatedAndUnknownAcknowledgementsChangeNothing()
    {
        var window = new AckWindow(2);
        for (int id = 1; id <= 7; id++)
        {
            window.Sent(id);
            window.Acknowledge(id - 1);
            window.Acknowledge(99);
            Assert.AreEqual(id - 1L, window.Acknowledged);
            window.Acknowledge(id);
        }

        Assert.AreEqual(7L, window.Acknowledged);
    }
}
