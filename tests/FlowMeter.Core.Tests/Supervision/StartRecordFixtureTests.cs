using FlowMeter.Core.Supervision;
using FlowMeter.Core.Tests.Unit.Supervision;

namespace FlowMeter.Core.Tests.Supervision;

[TestClass]
public class StartRecordFixtureTests
{
    [TestMethod]
    public void Version1Opens()
    {
        byte[] stored = File.ReadAllBytes(Repository.PathOf("tests/FlowMeter.Core.Tests/Supervision/Fixtures/starts-v1.txt"));

        var start = new StartRecord(new OneFileStorage { Bytes = stored });

        Assert.AreEqual((StartMode.Safe, "the measuring loop stalled"), (start.Mode, start.Cause));
    }
}
