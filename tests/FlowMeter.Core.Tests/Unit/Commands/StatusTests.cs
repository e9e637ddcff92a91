using System;

namespace FlowMeter.Core.Tests.Unit.Commands;

[TestClass]
public class StatusTests
{
    [TestMethod]
    [DataRow("*WAI", "0")]
    [DataRow("*OPC", "1")]
    [DataRow("CAL:SCAL:POIN 500g", "8")]
    [DataRow("RIG:BORE 5", "16")]
    [DataRow("FOO", "32")]
    public void AnEventSetsItsBitUntilItIsRead(string line, string events)
    {
        var bench = new ConsoleBench();
        Assert.AreEqual("128", bench.Ask("*ESR?"));
        Assert.AreEqual(events + ";0", bench.Ask(line + ";*ESR?;*ESR?"));
    }

    [TestMethod]
    public void TheStatusByteSumsUpWhatIsEnabled()
    {
        var bench = new ConsoleBench();
        Assert.AreEqual("0", bench.Ask("*STB?"));
        Assert.AreEqual("4", bench.Ask("FOO;*STB?"));
        Assert.AreEqual("36", bench.Ask("*ESE 32;*STB?"));
        Assert.AreEqual("100", bench.Ask("*SRE 96;*STB?"));
        Assert.AreEqual("32;32;16", bench.Ask("*CLS;*SRE?;*ESE?;*STB?"));
    }

    [TestMethod]
    public void AFullQueueKeepsTheOldestErrorsAndEndsWithOverflow()
    {
        var bench = new ConsoleBench();
        for (int i = 0; i < 30; i++)
        {
            bench.Ask(i < 15 ? "FOO" : "RIG:BORE 5");
        }

        for (int i = 0; i < 15; i++)
        {
            Assert.AreEqual("-113,\"Undefined header\"", bench.Ask("SYST:ERR?"));
        }

        Assert.AreEqual("-350,\"Queue overflow\";0,\"No error\"", bench.Ask("SYST:ERR?;ERR?"));
    }

    [TestMethod]
    public void ResetSparesCalibrationRigAndNetwork()
    {
        var bench = new ConsoleBench();
        bench.Do("RIG:BORE 7mm;:NET:USER lab;:PRES:ADC ADS1115;:REG:LAM 2000;:TARE:VAL 5g;:" + ConsoleBench.Calibration);
        bench.Do("*RST");
        Assert.AreEqual("0", bench.Ask("TARE:VAL?"));
        bench.Restart();
        Assert.AreEqual("0.007;\"lab\";1,1;2300", bench.Ask("RIG:BORE?;:NET:USER?;:CAL:STAT?;:REG:LAM?"));
    }
}
