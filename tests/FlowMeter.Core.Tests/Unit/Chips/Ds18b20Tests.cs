using System;
using FlowMeter.Core.Chips;

namespace FlowMeter.Core.Tests.Unit.Chips;

[TestClass]
public class Ds18b20Tests
{
    // The last row has 9 bits of resolution, and its three undefined bits set.
    [TestMethod]
    [DataRow("91014B467FFF0C1070", 25062)]
    [DataRow("A2004B467FFF0C1074", 10125)]
    [DataRow("00004B467FFF0C10C8", 0)]
    [DataRow("F8FF4B467FFF0C10C3", -500)]
    [DataRow("90FC4B467FFF0C104F", -55000)]
    [DataRow("D0074B467FFF0C10F4", 125000)]
    [DataRow("97014B461FFF0C1073", 25000)]
    public void AScratchpadGivesItsTemperature(string scratchpad, int expectedMillicelsius)
    {
        var thermometer = new Ds18b20(new Bus(scratchpad));

        Assert.IsTrue(thermometer.TryStart());
        Assert.IsTrue(thermometer.TryRead(out int millicelsius));
        Assert.AreEqual(expectedMillicelsius, millicelsius);
    }

    // 85 and -127 degrees with good CRCs, a shorted line, a chip pulled out while it was read, one wrong bit.
    [TestMethod]
    [DataRow("50054B467FFF0C101C")]
    [DataRow("10F84B467FFF0C1029")]
    [DataRow("000000000000000000")]
    [DataRow("FFFFFFFFFFFFFFFFFF")]
    [DataRow("90014B467FFF0C1070")]
    public void WhatIsNoMeasurementIsDropped(string scratchpad) => Assert.IsFalse(new Ds18b20(new Bus(scratchpad)).TryRead(out _));

    [TestMethod]
    public void ABusThatDoesNotEchoIsGivenUpAfterOneByte()
    {
        var bus = new Bus("") { Deaf = true };

        Assert.IsFalse(new Ds18b20(bus).TryRead(out _));
        Assert.AreEqual(1, bus.Exchanges);
    }

    private sealed class Bus(string scratchpad) : IOneWireBus
    {
        public bool Deaf { get; set; }

        public int Exchanges { get; private set; }

        public bool Reset()
        {
            Exchanges = 0;
            return true;
        }

        public byte Exchange(byte value)
        {
            int index = Exchanges++ - 2;
            return Deaf ? (byte)0 : index < 0 ? value : Convert.ToByte(scratchpad.Substring(2 * index, 2), 16);
        }
    }
}
