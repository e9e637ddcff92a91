using FlowMeter.Core.Numerics;
using FlowMeter.Core.Readings;
using FlowMeter.Core.Settings;

namespace FlowMeter.Core.Tests.Unit.Measuring;

[TestClass]
public class SensorFaultTests
{
    [TestMethod]
    public void SoundSensorsGiveTheRigsValues() => AssertWhole(new RawRig().Run(70).Reading);

    [TestMethod]
    public void AFlowThatWasUnderWayAtTheStartTakesLongerToTrustThanOneFromRest()
    {
        Assert.IsFalse(new RawRig().Run(40).Reading.Steady);

        RawRig rested = new RawRig { Flowing = false }.Run(30);
        rested.Flowing = true;
        AssertWhole(rested.Run(40).Reading);
    }

    [TestMethod]
    [DataRow(RawRig.Silent, (int)Causes.ScaleMissing)]
    [DataRow(0, (int)Causes.ScaleMissing)]
    [DataRow(-1, (int)Causes.ScaleMissing)]
    [DataRow(0x7FFFFF, (int)Causes.Overload)]
    [DataRow(-0x800000, (int)Causes.Overload)]
    public void AFaultyBalanceIsFlaggedInTwoSecondsAndTakesAwayOnlyItsOwn(int counts, int flag)
    {
        RawRig rig = new RawRig().Run(51);
        rig.Scale = counts;
        Reading reading = rig.Run(19).Reading;
        Assert.AreEqual(flag, (int)reading.Flags);
        Assert.IsFalse(reading.Steady);
        Assert.AreEqual(Fixed.Unknown, reading.MassMicrograms);
        Assert.AreEqual(Fixed.Unknown, reading.ReynoldsMicro);
        Assert.AreEqual(308_700_000L, reading.PressureMicropascals);
        Assert.AreEqual(20_000L, reading.TemperatureMillicelsius);

        rig.Run(300).Scale = RawRig.Working;
        AssertWhole(rig.Run(80).Reading);
    }

    [TestMethod]
    [DataRow(RawRig.Silent, (int)Causes.PressureMissing)]
    [DataRow(0, (int)Causes.PressureMissing)]
    [DataRow(16 * 40, (int)Causes.PressureRange)]
    [DataRow(16 * 3395, (int)Causes.PressureRange)]
    [DataRow(16 * 4095, (int)Causes.PressureRange)]
    public void AFaultyTransducerTakesAwayOnlyThePressureAndF(int counts, int flag)
    {
        RawRig rig = new RawRig().Run(50);
        rig.Pressure = counts;
        Reading reading = rig.Run(20).Reading;
        Assert.AreEqual(flag, (int)reading.Flags);
        Assert.AreEqual(Fixed.Unknown, reading.PressureMicropascals);
        Assert.AreEqual(Fixed.Unknown, reading.FrictionPico);
        Assert.IsTrue(reading.Steady && Fixed.Abs(reading.ReynoldsMicro - 1_200_000_000) < 1_000_000);

        // A point needs the flow and the pressure of the same time.
        rig.Pressure = RawRig.Working;
        Assert.IsFalse(rig.Run(20).Reading.Steady);
        AssertWhole(rig.Run(30).Reading);
    }

    [TestMethod]
    public void AFlowThatStoppedWhileTheBalanceWasSilentIsNotShownAgain()
    {
        RawRig rig = new RawRig().Run(100);
        rig.Scale = RawRig.Silent;
        rig.Run(30).Flowing = false;
        rig.Run(34).Scale = RawRig.Working;
        for (int tenth = 0; tenth < 50; tenth++)
        {
            Assert.IsFalse(rig.Run(1).Reading.MassFlowMicrogramsPerSecond > 0);
        }
    }

    [TestMethod]
    public void AnAds1115ThatReadsZeroIsMissing()
    {
        var rig = new RawRig { Pressure = 0 };
        rig.Settings.TrySet(Setting.PressureAdc, 1);
        Assert.AreEqual((int)Causes.PressureMissing, (int)rig.Run(20).Reading.Flags);
    }

    [TestMethod]
    [DataRow(0)]
    [DataRow(1023)]
    [DataRow(131_071)]
    [DataRow(0x7FFFFF)]
    [DataRow(50_000)]
    public void BadReadsAreDroppedAndCounted(int counts)
    {
        RawRig rig = new RawRig { Flowing = false }.Run(30);
        rig.Flowing = true;
        for (int i = 0; i < 5; i++)
        {
            rig.Run(7).Scale = counts;
            rig.Run(1).Scale = RawRig.Working;
            rig.Run(12);
        }

        AssertWhole(rig.Reading);
        Assert.AreEqual(5L, rig.Measurer.Scale.Health.Dropped);
        Assert.IsTrue(rig.Reading.WindowMilliseconds > 9_500);
    }

    [TestMethod]
    [DataRow(85_000)]
    [DataRow(-127_000)]
    [DataRow(0)]
    public void AThermometersFalseValueIsDropped(int millicelsius)
    {
        RawRig rig = new RawRig().Run(70);
        rig.Thermometer = millicelsius;
        AssertWhole(rig.Run(10).Reading);
        Assert.AreEqual(1L, rig.Measurer.Thermometer.Health.Dropped);
    }

    [TestMethod]
    public void ALostThermometerGivesWayToTheSettingOrToAFlaggedGuess()
    {
        RawRig rig = new RawRig { Thermometer = 30_000 }.Run(20);
        rig.Thermometer = RawRig.Silent;
        Assert.AreEqual((int)(Causes.ThermometerMissing | Causes.TemperatureAssumed), (int)rig.Run(110).Reading.Flags);
        Assert.AreEqual(20_000L, rig.Reading.TemperatureMillicelsius);

        rig.Settings.TrySet(Setting.Temperature, 21_000);
        Assert.AreEqual((int)Causes.ThermometerMissing, (int)rig.Run(5).Reading.Flags);
        Assert.AreEqual(21_000L, rig.Reading.TemperatureMillicelsius);
    }

    [TestMethod]
    public void WithoutCalibrationThereIsNoNumber()
    {
        var rig = new RawRig();
        rig.Measurer.CalibrateScale(null);
        rig.Measurer.CalibratePressure(null);
        Reading reading = rig.Run(50).Reading;
        Assert.AreEqual((int)(Causes.ScaleUncalibrated | Causes.PressureUncalibrated), (int)reading.Flags);
        Assert.AreEqual(Fixed.Unknown, reading.MassMicrograms);
        Assert.AreEqual(Fixed.Unknown, reading.MassFlowMicrogramsPerSecond);
        Assert.AreEqual(Fixed.Unknown, reading.PressureMicropascals);
    }

    [TestMethod]
    public void ALoadOverTheCellsCapacityIsAnOverload()
    {
        var rig = new RawRig();
        rig.Settings.TrySet(Setting.ScaleCapacity, 35_000_000);
        AssertWhole(rig.Run(70).Reading);
        Assert.AreEqual((int)Causes.Overload, (int)rig.Run(10).Reading.Flags);
        Assert.AreEqual(Fixed.Unknown, rig.Reading.MassFlowMicrogramsPerSecond);
    }

    [TestMethod]
    public void AStallLeavesAFlaggedGapAndTheRightFlow()
    {
        RawRig rig = new RawRig().Run(50);
        rig.Stall(40);
        Assert.AreEqual((int)Causes.Gap, (int)rig.Run(1).Reading.Flags);
        Assert.IsFalse(rig.Reading.Steady);
        Assert.IsTrue(Fixed.Abs(rig.Run(9).Reading.MassFlowMicrogramsPerSecond - 4_719_900) < 2_000);
        AssertWhole(rig.Run(40).Reading);
        Assert.AreEqual(28L, rig.Reading.Sequence);
    }

    private static void AssertWhole(Reading reading)
    {
        Assert.AreEqual(0, (int)reading.Flags);
        Assert.IsTrue(reading.Steady && reading.Regime == Regime.Laminar);
        Assert.IsTrue(Fixed.Abs(reading.MassFlowMicrogramsPerSecond - 4_719_900) < 2_000);
        Assert.IsTrue(Fixed.Abs(reading.ReynoldsMicro - 1_200_000_000) < 1_000_000);
        Assert.IsTrue(Fixed.Abs(reading.FrictionPico - 53_333_000_000) < 100_000_000);
    }
}
