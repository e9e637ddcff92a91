using FlowMeter.Core.Calibration;
using FlowMeter.Core.Measuring;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Readings;

namespace FlowMeter.Core.Tests.Unit.Measuring;

[TestClass]
public class ZeroingTests
{
    [TestMethod]
    public void ATareLeavesTheFlowAlone()
    {
        RawRig rig = new RawRig().Run(100);
        Assert.IsTrue(rig.Measurer.Tare() == ZeroResult.Done);
        Assert.AreEqual(0L, rig.Reading.MassMicrograms);
        Assert.IsTrue(Fixed.Abs(rig.Run(10).Reading.MassMicrograms - 4_715_000) < 20_000);
        Assert.IsTrue(rig.Reading.Steady && rig.Reading.WindowMilliseconds > 5_500);
    }

    [TestMethod]
    public void APressureWithNoFlowIsAZeroThatIsOffUntilItIsZeroed()
    {
        RawRig rig = new RawRig { Flowing = false, Pressure = RawRig.PressureCounts(20) }.Run(50);
        Assert.AreEqual((int)Causes.ZeroOff, (int)rig.Reading.Flags);
        Assert.IsTrue(rig.Reading.Regime == Regime.None && !rig.Reading.Steady);
        Assert.AreEqual(0L, rig.Reading.MassFlowMicrogramsPerSecond);
        Assert.AreEqual(Fixed.Unknown, rig.Reading.FrictionPico);

        Assert.IsTrue(rig.Measurer.ZeroPressure() == ZeroResult.Done);
        Assert.AreEqual(0, (int)rig.Run(10).Reading.Flags);
        Assert.AreEqual(0L, rig.Reading.PressureMicropascals);
    }

    [TestMethod]
    public void AStandingColumnShowsWithinTwoSecondsOfALongRest()
    {
        RawRig rig = new RawRig { Flowing = false }.Run(300);
        rig.Pressure = RawRig.PressureCounts(981);
        Assert.IsTrue(rig.Run(5).Measurer.ZeroPressure() == ZeroResult.Moving);
        Assert.AreEqual(981_000_000L, rig.Run(15).Reading.PressureMicropascals);
    }

    [TestMethod]
    public void ARefusalNamesItsCause()
    {
        Assert.IsTrue(new RawRig().Run(50).Measurer.ZeroPressure() == ZeroResult.Flowing);
        Assert.IsTrue(new RawRig { Scale = RawRig.Silent }.Run(20).Measurer.Tare() == ZeroResult.Missing);
        Assert.IsTrue(new RawRig { Scale = 0x7FFFFF }.Run(20).Measurer.Tare() == ZeroResult.OutOfRange);

        var blank = new RawRig();
        blank.Measurer.CalibrateScale(null);
        Assert.IsTrue(blank.Run(20).Measurer.Tare() == ZeroResult.Uncalibrated);
    }

    [TestMethod]
    public void ACurveMayFallAndGoesOnBeyondItsNodes()
    {
        var curve = new CalibrationCurve([-100, 0, 300], [500, 0, -600], 0, 0);
        Assert.AreEqual(1000L, curve.Convert(-200));
        Assert.AreEqual(250L, curve.Convert(-50));
        Assert.AreEqual(-200L, curve.Convert(100));
        Assert.AreEqual(-2000L, curve.Convert(1000));
    }
}
