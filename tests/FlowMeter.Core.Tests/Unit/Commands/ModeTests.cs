using System;

namespace FlowMeter.Core.Tests.Unit.Commands;

[TestClass]
public class ModeTests
{
    [TestMethod]
    [DataRow("\n", "1\n1\n")]
    [DataRow("\r", "1\r\n1\r\n")]
    [DataRow("\r\n", "1\r\n1\r\n")]
    [DataRow("\n\r", "1\n1\n")]
    public void AScriptGetsOnlyItsAnswersWithAnyLineEnding(string ending, string output)
    {
        var bench = new ConsoleBench();
        Assert.AreEqual(output, bench.Type("RIG:LENG 1" + ending + "RIG:LENG?" + ending + "FOO?" + ending + "RIG:LENG?" + ending));
    }

    [TestMethod]
    public void AnEmptyLineBringsPromptEchoAndBackspace()
    {
        var bench = new ConsoleBench();
        Assert.IsTrue(bench.Type("\r").EndsWith("Type CAL to be guided.\r\n> "));
        Assert.AreEqual("rig:borx", bench.Type("rig:borx"));
        Assert.AreEqual("\b \be?\r\n9.91E37\r\n> ", bench.Type("\u007f\u001b[Ae?\r"));
    }

    [TestMethod]
    public void APersonSeesAnErrorAtOnceAndInWords()
    {
        var bench = new ConsoleBench();
        Assert.IsTrue(bench.Type("help\n").Contains("MEASure:FLOW?"));
        Assert.IsTrue(bench.Type("rig:bore 5\n").Contains("The range is 1 mm to 100 mm."));
        Assert.IsTrue(bench.Type("help rig\n").Contains("The pipe's inner diameter. 1 mm to 100 mm"));
    }

    [TestMethod]
    public void AStarMakesItQuietWithoutAnEcho()
    {
        var bench = new ConsoleBench();
        bench.Type("\n");
        bench.Advance(1);
        Assert.AreEqual("", bench.Type("*OP"));
        Assert.AreEqual("1\n0\n", bench.Type("C?\nPOIN:COUN?\n"));
    }

    [TestMethod]
    public void PipedAnswersNeverShareALineWithThePrompt()
    {
        var bench = new ConsoleBench();
        Assert.IsTrue((bench.Type("\n") + bench.Type("*CLS\n") + bench.Type("POIN:COUN?\n")).EndsWith("> \r\n0\n"));
    }

    [TestMethod]
    public void HelpKeepsGroupsWithTheSameFirstLettersApart()
    {
        var bench = new ConsoleBench();
        Assert.IsTrue(bench.Type("help\n").Contains("  TARE :VALue[?]\r\n"));
        Assert.IsFalse(bench.Type("help tare:value?\n").Contains("TARGet"));
        Assert.IsTrue(bench.Type("help *idn?\n").Contains("*TST?"));
    }

    [TestMethod]
    public void APasswordIsNotEchoed()
    {
        var bench = new ConsoleBench();
        bench.Type("\n");
        Assert.AreEqual("net:Pass ***", bench.Type("net:Pass abc"));
        Assert.AreEqual("*\r\n> ", bench.Type("d\n"));
    }

    [TestMethod]
    public void AQueryAfterAChangeAnswersWithTheChange()
    {
        ConsoleBench bench = new ConsoleBench().Pour();

        // Re = 4 × 5.005 g/s / (π × 10 mm × 0.9955 mPa s), at 20.25 °C.
        Assert.AreEqual("640.", bench.Ask("RIG:BORE 10mm;:MEAS:REYN?").Substring(0, 4));
    }

    [TestMethod]
    public void TheHostsLinesStayOffTheSerialLineAndTheQueue()
    {
        var bench = new ConsoleBench();
        Assert.AreEqual(-113, (int)bench.Meter.Console.Run("FOO").Error);
        Assert.AreEqual("0.005", bench.Meter.Console.Run("RIG:BORE 5mm;BORE?").Reply);
        Assert.AreEqual("0", bench.Ask("SYST:ERR:COUN?"));
    }
}
