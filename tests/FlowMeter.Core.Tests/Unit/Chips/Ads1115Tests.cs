using FlowMeter.Core.Chips;

namespace FlowMeter.Core.Tests.Unit.Chips;

[TestClass]
public class Ads1115Tests
{
    private const int PowerOnConfig = 0x8583;
    private const int RunningConfig = 0x4243;

    [TestMethod]
    [DataRow(0x0001, 1)]
    [DataRow(0x7FFF, 32767)]
    [DataRow(0x8000, -32768)]
    [DataRow(0xFFFF, -1)]
    public void ConversionsAreTwosComplement(int register, int expected)
    {
        Assert.IsTrue(new Ads1115(Chip(register, RunningConfig)).TryRead(0, out int counts));
        Assert.AreEqual(expected, counts);
    }

    [TestMethod]
    public void AChipFreshFromPowerOnIsSetUpAndItsZeroIsNoSample()
    {
        FakeI2cTarget chip = Chip(0, PowerOnConfig);
        var adc = new Ads1115(chip);

        Assert.IsFalse(adc.TryRead(0, out _));
        Assert.AreEqual(RunningConfig, chip.Registers[1]);
        Assert.IsFalse(adc.TryRead(50_000, out _));

        chip.Registers[0] = 3194;
        Assert.IsTrue(adc.TryRead(100_000, out int counts));
        Assert.AreEqual(3194, counts);
    }

    [TestMethod]
    public void AnUnpluggedChipIsMissingAndIsFoundAgain()
    {
        FakeI2cTarget chip = Chip(500, RunningConfig);
        var adc = new Ads1115(chip);

        chip.Outcome = I2cOutcome.NoAnswer;
        Assert.IsFalse(adc.TryRead(0, out _));
        chip.Outcome = I2cOutcome.Done;
        Assert.IsTrue(adc.TryRead(1_000_000, out _));
    }

    [TestMethod]
    public void AStuckBusIsTriedOnceAMinute()
    {
        var chip = new FakeI2cTarget { Outcome = I2cOutcome.BusStuck };
        var adc = new Ads1115(chip);

        for (long now = 0; now < 90_000_000; now += 500_000)
        {
            Assert.IsFalse(adc.TryRead(now, out _));
        }

        Assert.AreEqual(2, chip.Writes.Count);
    }

    private static FakeI2cTarget Chip(int conversion, int config)
    {
        var chip = new FakeI2cTarget();
        chip.Registers[0] = conversion;
        chip.Registers[1] = config;
        return chip;
    }
}
