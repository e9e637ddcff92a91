using System;
using FlowMeter.Core.Tests.Unit.Commands;

namespace FlowMeter.Core.Tests.Unit.Calibration;

[TestClass]
public class TransactionTests
{
    [TestMethod]
    [DataRow(400)]
    [DataRow(-400)]
    public void OnePointCalibratesTheBalanceWhicheverWayItIsWired(int countsPerGram)
    {
        var bench = new ConsoleBench();
        bench.Do("CAL:SCAL:ZERO");
        bench.ScaleCounts += 500 * countsPerGram;
        bench.Do("CAL:SCAL:POIN 500g");
        Assert.AreEqual("9.91E37", bench.Ask("MEAS:MASS?"));
        bench.Do("CAL:ACC");
        bench.ScaleCounts += 250 * countsPerGram;
        bench.Restart();
        bench.Advance(30);
        AssertNear(750_000_000, bench.Meter.Measurer.Reading.MassMicrograms, 20_000);
        Assert.AreEqual("1,0", bench.Ask("CAL:STAT?"));
    }

    [TestMethod]
    public void AcceptingOneSensorLeavesTheOtherAndItsTareAlone()
    {
        var bench = new ConsoleBench();
        bench.Do(ConsoleBench.Calibration + ";:TARE:VAL 5g;:CAL:PRES:ZERO");
        bench.PressureCounts += 20_000;
        bench.Do("CAL:PRES:POIN 100mmH2O;:CAL:ACC");
        bench.Advance(20);
        AssertNear(980_665_000, bench.Meter.Measurer.Reading.PressureMicropascals, 100_000);
        Assert.AreEqual("0,0,90000,0,490000,1;0.005", bench.Ask("CAL:SCAL:DATA?;:TARE:VAL?"));
    }

    [TestMethod]
    [DataRow("CAL:ABOR")]
    [DataRow("*RST")]
    public void AnAbortedCalibrationChangesNothing(string abort)
    {
        var bench = new ConsoleBench();
        bench.Do(ConsoleBench.Calibration + ";SCAL:ZERO");
        bench.ScaleCounts += 100_000;
        bench.Do("CAL:SCAL:POIN 1kg;:" + abort);
        Assert.AreEqual(-221, bench.ErrorOf("CAL:ACC"));
        Assert.AreEqual("0,0,90000,0,490000,1", bench.Ask("CAL:SCAL:DATA?"));
        Assert.AreEqual("", bench.Meter.Calibrator.Title);
    }

    [TestMethod]
    public void AZeroAloneIsNoCalibrationButCanBeFinished()
    {
        var bench = new ConsoleBench();
        Assert.AreEqual(-340, bench.ErrorOf("CAL:SCAL:ZERO;:CAL:ACC"));
        bench.ScaleCounts += 200_000;
        Assert.AreEqual("1,0", bench.Ask("CAL:SCAL:POIN 500g;:CAL:ACC;STAT?"));
    }

    [TestMethod]
    public void TheBalanceGetsTheBestLineAndItsResidualsWidenTheUncertainty()
    {
        var bench = new ConsoleBench();
        bench.Do("CAL:SCAL:ZERO");
        bench.ScaleCounts += 200_000;
        bench.Do("CAL:SCAL:POIN 505g");
        bench.ScaleCounts += 200_000;
        bench.Do("CAL:SCAL:POIN 1000g;:CAL:ACC");

        // Through the origin the slope is (0.5 × 505 + 1000)/1.25 = 1002 g for 400,000 counts, which misses by −4 g and 2 g.
        Assert.AreEqual("0,-0.004,0.002", bench.Ask("CAL:SCAL:RES?"));
        bench.RiseCounts = 200;
        bench.Advance(80);
        AssertNear(5_015_300, bench.Meter.Measurer.Reading.MassFlowMicrogramsPerSecond, 2_000);
        Assert.IsTrue(bench.Meter.Measurer.Reading.MassFlowU95MicrogramsPerSecond > 50_000, "The two halves' slopes are 1 % off the whole's.");
    }

    [TestMethod]
    public void APressureCalibrationHoldsOnlyForItsAdc()
    {
        var bench = new ConsoleBench();
        bench.Do(ConsoleBench.Calibration);
        Assert.AreEqual("1,0;9.91E37", bench.Ask("PRES:ADC ADS1115;:CAL:STAT?;:MEAS:PRES?"));
        bench.Restart();
        Assert.AreEqual("1,0;1,1", bench.Ask("CAL:STAT?;:PRES:ADC ESP32;:CAL:STAT?"));
        Assert.AreEqual(-340, bench.ErrorOf("CAL:PRES:ZERO;:PRES:ADC ADS1115;:CAL:PRES:POIN 981"));
    }

    [TestMethod]
    public void TheThermometerGetsAnOffset()
    {
        var bench = new ConsoleBench();
        Assert.AreEqual(-340, bench.ErrorOf("CAL:TEMP:POIN 68"));
        Assert.AreEqual("20.25;20", bench.Ask("CAL:TEMP:POIN 68F;:MEAS:TEMP?;:CAL:ACC;:MEAS:TEMP?"));
    }

    private static void AssertNear(long expected, long actual, long tolerance) =>
        Assert.IsTrue(actual >= expected - tolerance && actual <= expected + tolerance, actual.ToString());
}
