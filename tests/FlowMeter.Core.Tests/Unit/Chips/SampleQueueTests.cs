using FlowMeter.Core.Chips;
using FlowMeter.Core.Measuring;
using FlowMeter.Core.Sensors;
using FlowMeter.Core.Settings;

namespace FlowMeter.Core.Tests.Unit.Chips;

[TestClass]
public class SampleQueueTests
{
    [TestMethod]
    public void EachSampleReachesItsChannelOnceAndAFullQueueLosesTheNewOnes()
    {
        var queue = new SampleQueue(3);
        var measurer = new Measurer(new MeterSettings());
        for (int round = 1; round <= 5; round++)
        {
            long time = 100_000L * round;
            queue.Add(time, Sensor.Scale, -5000 - round);
            queue.Add(time + 1, Sensor.Pressure, 9000 + round);
            queue.Add(time + 2, Sensor.Thermometer, 20_000 + round);
            queue.Add(time + 3, Sensor.Scale, 777);
            queue.DrainTo(measurer);
            queue.DrainTo(measurer);

            Assert.AreEqual(-5000L - round, measurer.Scale.Health.Latest);
            Assert.AreEqual(9000L + round, measurer.Pressure.Health.Latest);
            Assert.AreEqual(20_000L + round, measurer.Thermometer.Health.Latest);
            Assert.AreEqual((long)round, measurer.Scale.Health.Samples);
        }
    }
}
