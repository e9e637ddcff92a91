using System;
using FlowMeter.Core.Supervision;

namespace FlowMeter.Core.Tests.Unit.Supervision;

[TestClass]
public class StartRecordTests
{
    [TestMethod]
    public void ThreeFailedStartsGiveSafeModeAndSixTheConsoleAlone()
    {
        var flash = new OneFileStorage();
        for (int failed = 0; failed < 15; failed++)
        {
            var start = new StartRecord(flash);

            Assert.IsTrue(start.Mode == (failed < 3 ? StartMode.Normal : failed < 6 ? StartMode.Safe : StartMode.ConsoleOnly));
            Assert.AreEqual(failed == 0 ? "" : "power lost, reset or crash in the first minute", start.Cause);
        }
    }

    [TestMethod]
    public void AGoodStartInSafeModeMakesTheNextANormalOne()
    {
        var flash = new OneFileStorage();
        for (int failed = 0; failed < 3; failed++)
        {
            new StartRecord(flash).Fail("stalled");
        }

        var safe = new StartRecord(flash);
        Assert.IsTrue(safe.Mode == StartMode.Safe);
        Assert.AreEqual("stalled", safe.Cause);
        safe.Prove();

        var next = new StartRecord(flash);
        Assert.IsTrue(next.Mode == StartMode.Normal);
        Assert.AreEqual("", next.Cause);
    }

    [TestMethod]
    public void StallsLongAfterTheStartAreRememberedButNeverGiveSafeMode()
    {
        var flash = new OneFileStorage();
        for (int run = 0; run < 10; run++)
        {
            var start = new StartRecord(flash);
            Assert.IsTrue(start.Mode == StartMode.Normal);
            Assert.AreEqual(run == 0 ? "" : "stalled", start.Cause);
            start.Prove();
            start.Fail("stalled");
        }
    }

    [TestMethod]
    public void ACauseIsCutToOneSafeLine()
    {
        var flash = new OneFileStorage();
        new StartRecord(flash).Fail("a\n\"b" + new string('c', 200));

        Assert.AreEqual("a??b" + new string('c', 76), new StartRecord(flash).Cause);
    }

    [TestMethod]
    public void AFileCutAtAnyByteIsACleanSlate()
    {
        var flash = new OneFileStorage();
        new StartRecord(flash).Fail("stalled");
        byte[] whole = flash.Bytes!;
        for (int length = 0; length < whole.Length; length++)
        {
            flash.Bytes = new byte[length];
            Array.Copy(whole, flash.Bytes, length);

            Assert.AreEqual("", new StartRecord(flash).Cause);
        }
    }
}
