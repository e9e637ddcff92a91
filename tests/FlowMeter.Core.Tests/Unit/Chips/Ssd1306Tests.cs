using FlowMeter.Core.Chips;

namespace FlowMeter.Core.Tests.Unit.Chips;

[TestClass]
public class Ssd1306Tests
{
    private const byte DisplayOn = 0xAF;

    [TestMethod]
    public void AFrameArrivesWholeAndInOrder()
    {
        byte[] frame = new byte[1024];
        for (int i = 0; i < frame.Length; i++)
        {
            frame[i] = (byte)(i % 251);
        }

        var module = new FakeI2cTarget();
        Assert.IsTrue(new Ssd1306(module).TryShow(0, frame));

        int received = 0;
        foreach (byte[] write in module.Writes)
        {
            for (int i = 1; write[0] == 0x40 && i < write.Length; i++)
            {
                Assert.AreEqual(frame[received++], write[i]);
            }
        }

        Assert.AreEqual(1024, received);
    }

    [TestMethod]
    public void AModuleThatComesBackIsSetUpAgain()
    {
        var module = new FakeI2cTarget();
        var display = new Ssd1306(module);
        Assert.IsTrue(SwitchesOn(display, module, 0));
        Assert.IsFalse(SwitchesOn(display, module, 500_000));

        module.Outcome = I2cOutcome.NoAnswer;
        Assert.IsFalse(display.TryShow(1_000_000, new byte[1024]));
        module.Outcome = I2cOutcome.Done;

        Assert.IsTrue(SwitchesOn(display, module, 2_000_000));
    }

    [TestMethod]
    public void AModuleThatLostPowerUnnoticedIsSetUpWithinFiveSeconds()
    {
        var module = new FakeI2cTarget();
        var display = new Ssd1306(module);
        display.TryShow(0, new byte[1024]);
        display.TryShow(4_500_000, new byte[1024]);

        Assert.IsTrue(SwitchesOn(display, module, 5_000_000));
    }

    [TestMethod]
    public void AModuleAtTheOtherAddressIsFoundAndKept()
    {
        var empty = new FakeI2cTarget { Outcome = I2cOutcome.NoAnswer };
        var module = new FakeI2cTarget();

        Assert.IsTrue(SwitchesOn(new Ssd1306(new EitherAddress(empty, module)), module, 0));
        Assert.AreEqual(1, empty.Writes.Count);
    }

    private static bool SwitchesOn(Ssd1306 display, FakeI2cTarget module, long nowMicroseconds)
    {
        module.Writes.Clear();
        Assert.IsTrue(display.TryShow(nowMicroseconds, new byte[1024]));
        byte[] first = module.Write(0);
        return first[first.Length - 1] == DisplayOn;
    }
}
