using FlowMeter.Core.Tests.Commands;
using FlowMeter.Virtual;

namespace FlowMeter.Core.Tests.Calibration;

[TestClass]
public class RefusalTests
{
    [TestMethod]
    public void AMeterThatWasNeverCalibratedGivesNoNumber()
    {
        var meter = new VirtualMeter(new() { Blank = true });
        meter.Do("RIG:BORE 5mm;LENG 1m;:SIM:VALV ON;WAIT 20");
        Assert.AreEqual("9.91E37;9.91E37;9.91E37;9.91E37;9.91E37;none", meter.Send("MEAS:FLOW?;MASS?;PRES?;REYN?;FRIC?;REG?"));
        meter.AssertRefused("TARE", -221, "calibrate first");
        meter.AssertRefused("PRES:ZERO", -221, "calibrate first");
        meter.AssertRefused("POIN:REC", -221, "calibrate first");
    }

    [TestMethod]
    [DataRow("FAUL SATURATED", "SCAL", -340, "saturated")]
    [DataRow("WEIG 100kg", "SCAL", -340, "saturated")]
    [DataRow("FAUL HAND", "SCAL", -340, "moving")]
    [DataRow("VALV ON", "SCAL", -340, "water is flowing")]
    [DataRow("HEAD 3mm;VALV ON", "SCAL", -340, "moving")]
    [DataRow("FAUL SCALEHIGH", "SCAL", -241, "does not answer")]
    [DataRow("FAUL SCALELOW", "SCAL", -241, "does not answer")]
    [DataRow("PRES 5kPa", "PRES", -340, "saturated")]
    [DataRow("VALV ON;WAIT 10", "PRES", -340, "water is flowing")]
    [DataRow("FAUL PRESSURE", "PRES", -241, "no pressure signal")]
    public void AZeroOnABadSignalIsRefusedWithTheCause(string upset, string sensor, int error, string cause)
    {
        for (int seed = 1; seed <= 5; seed++)
        {
            var meter = new VirtualMeter(new() { Blank = true, Seed = seed });
            meter.Do($"SIM:WAIT 4;{upset}");
            meter.AssertRefused($"CAL:{sensor}:ZERO", error, cause);
            meter.AssertRefused($"CAL:{sensor}:POIN 2", -340, "zero first");
        }
    }

    [TestMethod]
    [DataRow("WEIG 0", "SCAL:POIN 500g", "span too small")]
    [DataRow("WEIG 5g", "SCAL:POIN 5g", "span too small")]
    [DataRow("WEIG 500g", "SCAL:POIN 0", "span too small")]
    [DataRow("PRES 0", "PRES:POIN 981Pa", "span too small")]
    [DataRow("PRES 10", "PRES:POIN 10Pa", "span too small")]
    [DataRow("WEIG 500g;:CAL:SCAL:POIN 500g", "SCAL:POIN 1kg", "as it was at an earlier point")]
    [DataRow("WEIG 500g;:CAL:SCAL:POIN 500g;:SIM:WEIG 1kg", "SCAL:POIN 2kg", "disagrees")]
    [DataRow("PRES 981;:CAL:PRES:POIN 981;:SIM:PRES 2000", "PRES:POIN 500", "disagrees")]
    public void APointThatWouldSpoilTheCurveIsRefused(string before, string point, string cause)
    {
        var meter = new VirtualMeter(new() { Blank = true });
        meter.Do($"CAL:SCAL:ZERO;:CAL:PRES:ZERO;:SIM:{before}");
        meter.AssertRefused($"CAL:{point}", -340, cause);
    }

    [TestMethod]
    public void ALeakingColumnIsRefused()
    {
        var meter = new VirtualMeter(new() { Blank = true });
        meter.Do("CAL:PRES:ZERO;:SIM:PRES 981");
        meter.Ticked += () => meter.Rig.StandingPressure -= 8 * VirtualMeter.TickSeconds;
        meter.AssertRefused("CAL:PRES:POIN 981", -340, "leak");
    }

    [TestMethod]
    public void ANinthPointIsRefusedButAnEarlierOneCanBeRepeated()
    {
        var meter = new VirtualMeter(new() { Blank = true });
        meter.Do("CAL:SCAL:ZERO");
        foreach (int grams in new[] { 300, 800, 100, 500, 200, 700, 400, 600, 500 })
        {
            meter.Do($"SIM:WEIG {grams}g;:CAL:SCAL:POIN {grams}g");
        }

        meter.AssertRefused("SIM:WEIG 900g;:CAL:SCAL:POIN 900g", -340, "eight points");
        Assert.AreEqual(0.9, meter.Number("CAL:ACC;:MEAS:MASS?"), 1e-4);
    }

    [TestMethod]
    [DataRow("NONE")]
    [DataRow("SWAPPED")]
    [DataRow("BADREADS")]
    [DataRow("SPIKES")]
    [DataRow("SLOW")]
    [DataRow("KNOCK")]
    public void ACalibrationComesOutRightDespite(string fault)
    {
        for (int seed = 1; seed <= 20; seed++)
        {
            var meter = new VirtualMeter(new() { Blank = true, Seed = seed });
            meter.Do($"SIM:FAUL {fault};:CAL:SCAL:ZERO;:SIM:WEIG 500g;:CAL:SCAL:POIN 500g;:CAL:ACC");
            Assert.AreEqual(2, meter.Number("SIM:WEIG 2kg;WAIT 5;:MEAS:MASS?"), 0.0005);
        }
    }

    [TestMethod]
    public void TheEverydayZerosLeaveTheCalibrationAlone()
    {
        var meter = new VirtualMeter();
        string[] setup = meter.Meter.Setup();
        meter.Do("SIM:WEIG 300g;PRES 20;WAIT 4;:TARE;:PRES:ZERO;:SIM:WAIT 2");
        Assert.AreEqual(0, meter.Number("MEAS:MASS?"), 1e-4);
        Assert.AreEqual(0, meter.Number("MEAS:PRES?"), 2);
        CollectionAssert.AreEqual(setup, meter.Meter.Setup());
        meter.AssertRefused("SIM:VALV ON;WAIT 10;:PRES:ZERO", -221, "flowing");
    }

    [TestMethod]
    [DataRow(5.0)]
    [DataRow(5.05)]
    [DataRow(5.2)]
    [DataRow(5.45)]
    public void ATareOrZeroRightAfterAChangeTakesTheNewLoad(double seconds)
    {
        var meter = new VirtualMeter();
        meter.Advance(seconds);
        Assert.AreEqual(0, meter.Number("SIM:WEIG 300g;:TARE;:SIM:WAIT 5;:MEAS:MASS?"), 0.0002);
        Assert.AreEqual(0, meter.Number("SIM:PRES 20Pa;:PRES:ZERO;:SIM:WAIT 5;:MEAS:PRES?"), 2);
    }
}
