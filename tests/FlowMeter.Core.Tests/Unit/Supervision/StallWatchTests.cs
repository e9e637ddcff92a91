using FlowMeter.Core.Supervision;

namespace FlowMeter.Core.Tests.Unit.Supervision;

[TestClass]
public class StallWatchTests
{
    [TestMethod]
    public void ALoopThatStopsIsStalledAtTheTwentiethLook()
    {
        var watch = new StallWatch();
        watch.Progress();
        watch.Look();

        Assert.AreEqual(0, Count(watch, 19, 0, LoopHealth.Stalled));
        Assert.IsTrue(watch.Look() == LoopHealth.Stalled);
    }

    // After each freeze of the interpreter the supervisor may run before the loop does.
    [TestMethod]
    public void FreezesOfAllThreadsNeverAddUpToAStall() => Assert.AreEqual(0, Count(new StallWatch(), 500, 3, LoopHealth.Stalled));

    [TestMethod]
    public void AStartIsProvenOnceAfterAMinuteOfWork()
    {
        var watch = new StallWatch();

        Assert.AreEqual(0, Count(watch, 59, 1, LoopHealth.JustProven));
        Assert.AreEqual(1, Count(watch, 1, 1, LoopHealth.JustProven));
        Assert.AreEqual(0, Count(watch, 200, 1, LoopHealth.JustProven));
    }

    private static int Count(StallWatch watch, int looks, int progressEvery, LoopHealth wanted)
    {
        int count = 0;
        for (int look = 0; look < looks; look++)
        {
            if (progressEvery > 0 && look % progressEvery == 0)
            {
                watch.Progress();
            }

            count += watch.Look() == wanted ? 1 : 0;
        }

        return count;
    }
}
