using System;
using FlowMeter.Core.Storage;

namespace FlowMeter.Core.Tests.Unit.Storage;

[TestClass]
public class FieldTests
{
    [TestMethod]
    public void FieldsComeBackAsTheyWentIn()
    {
        long[] numbers = { 0, -1, 63, 64, -65, int.MinValue, 3_000_000_000, -3_000_000_000, long.MaxValue, long.MinValue };
        var written = new FieldWriter();
        foreach (long number in numbers)
        {
            written.Write(number);
        }

        written.Write("");
        written.Write("text");
        byte[] file = Envelope.Seal(1, written.ToBytes());
        Assert.IsTrue(Envelope.IsSound(file, 1));
        Assert.IsFalse(Envelope.IsSound(file, 2));
        FieldReader read = Envelope.Open(file);
        foreach (long number in numbers)
        {
            Assert.AreEqual(number, read.ReadNumber());
        }

        Assert.AreEqual("", read.ReadText());
        Assert.AreEqual("text", read.ReadText());
        Assert.IsTrue(read.AtEnd);
    }

    [TestMethod]
    public void TheChecksumIsZlibsCrc32()
    {
        byte[] file = Envelope.Seal(1, new byte[] { 1, 2, 200 });
        Assert.IsTrue(BitConverter.ToUInt32(file, 8) == 0x85BBEBF8);
    }
}
