using FlowMeter.Core.Numerics;
using FlowMeter.Core.Ports;
using FlowMeter.Core.Readings;
using FlowMeter.Virtual.Tests.Endurance;

namespace FlowMeter.Virtual.Tests;

/// <summary>Each fault of the rig, from the sensor to the reading, in the middle of a pour at Re 1400.</summary>
[TestClass]
public sealed class FaultTests
{
    [TestMethod]
    [DataRow(Fault.ScaleHigh, Causes.ScaleMissing)]
    [DataRow(Fault.ScaleLow, Causes.ScaleMissing)]
    [DataRow(Fault.Saturated, Causes.Overload)]
    public void ADeadBalanceIsFlaggedWithinTwoSecondsAndLeavesThePressure(Fault fault, Causes flag) => During(fault, 2, reading =>
    {
        Assert.AreEqual((false, flag), (reading.Steady, reading.Flags));
        Assert.AreEqual((Fixed.Unknown, Fixed.Unknown), (reading.MassMicrograms, reading.MassFlowMicrogramsPerSecond));
        Assert.AreEqual(360.19, reading.PressureMicropascals / 1e6, 4);
    });

    [TestMethod]
    [DataRow(Fault.Pressure, PressureAdc.Esp32)]
    [DataRow(Fault.Pressure, PressureAdc.Ads1115)]
    [DataRow(Fault.Adc, PressureAdc.Esp32)]
    [DataRow(Fault.Adc, PressureAdc.Ads1115)]
    public void AMissingPressureIsNotZeroAndLeavesTheFlow(Fault fault, PressureAdc adc) => During(fault, 2, reading =>
    {
        Assert.AreEqual((true, Causes.PressureMissing), (reading.Steady, reading.Flags));
        Assert.AreEqual((Fixed.Unknown, Fixed.Unknown), (reading.PressureMicropascals, reading.FrictionPico));
        Assert.AreEqual(1400, reading.ReynoldsMicro / 1e6, 7);
    }, adc);

    [TestMethod]
    [DataRow(Fault.BadReads)]
    [DataRow(Fault.Spikes)]
    [DataRow(Fault.Slow)]
    [DataRow(Fault.Display)]
    [DataRow(Fault.Flash)]
    public void TheReadingIsUnchanged(Fault fault) => During(fault, 30, Pouring.AssertRe1400);

    [TestMethod]
    [DataRow(Fault.BadReads)]
    [DataRow(Fault.Spikes)]
    public void BadReadsAreCounted(Fault fault)
    {
        VirtualMeter meter = new VirtualMeter().Pour();
        meter.SetFault(fault);

        meter.Advance(200);

        Assert.IsInRange(20, 100, meter.Meter.Measurer.Scale.Health.Dropped);
    }

    [TestMethod]
    public void APowerOnTemperatureIsDropped() => During(Fault.ThermometerReset, 20, reading =>
        Assert.AreEqual(20, reading.TemperatureMillicelsius / 1e3, 0.07));

    [TestMethod]
    public void AnUnpluggedThermometerIsFlaggedAndWidensTheUncertainty() => During(Fault.Thermometer, 15, reading =>
    {
        Assert.AreEqual(Causes.ThermometerMissing | Causes.TemperatureAssumed, reading.Flags);
        Assert.IsGreaterThan(0.1 * 1400, reading.ReynoldsU95Micro / 1e6);
    });

    [TestMethod]
    public void AHandOnThePanIsNotSteady() => During(Fault.Hand, 5, reading => Assert.IsFalse(reading.Steady));

    [TestMethod]
    public void AKnockIsNoSpot() => During(Fault.Knock, 15, reading => Assert.AreEqual(0, reading.Spots));

    [TestMethod]
    public void AStallIsAFlaggedGapWithNoReadingLeftOut()
    {
        VirtualMeter meter = new VirtualMeter().Pour();
        meter.Advance(20);
        List<(long Sequence, Causes Flags, bool Steady)> readings = [];
        meter.ReadingMade += reading => readings.Add((reading.Sequence, reading.Flags, reading.Steady));

        meter.SetFault(Fault.Stall);
        meter.Advance(30);

        CollectionAssert.AreEqual(Enumerable.Range(41, 60).ToList(), readings.ConvertAll(reading => (int)reading.Sequence));
        Assert.IsTrue(readings.Take(10).All(reading => reading is { Flags: Causes.Gap, Steady: false }));
        Pouring.AssertRe1400(meter.Reading);
    }

    [TestMethod]
    public void APowerCutStartsTheMeterAgainWithItsCalibration() => During(Fault.PowerCut, 5.1, reading => Assert.AreEqual(10, reading.Sequence));

    [TestMethod]
    [DataRow(PressureAdc.Esp32, 4500)]
    [DataRow(PressureAdc.Esp32, -430)]
    [DataRow(PressureAdc.Ads1115, 4500)]
    [DataRow(PressureAdc.Ads1115, -430)]
    public void APressureOutsideTheStraightPartIsFlaggedAndNotShown(PressureAdc adc, int pascals)
    {
        var meter = new VirtualMeter(new() { Adc = adc });
        meter.Rig.StandingPressure = pascals;

        meter.Advance(3);

        Assert.AreEqual((Causes.PressureRange, Fixed.Unknown), (meter.Reading.Flags, meter.Reading.PressureMicropascals));
    }

    [TestMethod]
    public void ABlankMeterShowsNoNumber()
    {
        VirtualMeter meter = new VirtualMeter(new() { Blank = true }).Pour();

        meter.Advance(20);

        Reading reading = meter.Reading;
        Assert.IsTrue(reading.Flags.HasFlag(Causes.ScaleUncalibrated | Causes.PressureUncalibrated));
        Assert.AreEqual((Fixed.Unknown, Fixed.Unknown, Fixed.Unknown), (reading.MassMicrograms, reading.PressureMicropascals, reading.ReynoldsMicro));
    }

    // No steady reading may be wrong before, during or after the fault, and the meter must recover by itself.
    private static void During(Fault fault, double seconds, Action<Reading> check, PressureAdc adc = PressureAdc.Esp32)
    {
        for (int seed = 1; seed <= 3; seed++)
        {
            VirtualMeter meter = new VirtualMeter(new() { Seed = seed, Adc = adc }).Pour();
            var auditor = new Auditor(meter);
            meter.Advance(20);

            meter.SetFault(fault);
            meter.Advance(seconds);
            check(meter.Reading);
            meter.ClearFaults();
            meter.Advance(25);

            Pouring.AssertRe1400(meter.Reading);
            Assert.AreEqual("", string.Join('\n', auditor.Complaints));
        }
    }
}
