using System;
using FlowMeter.Core.Commands;

namespace FlowMeter.Core.Tests.Unit.Commands;

/// <summary>Walks through all of the console's code, because nanoCLR fails in places where .NET does not.</summary>
[TestClass]
public class TourTests
{
    [TestMethod]
    [DataRow("*CLS")]
    [DataRow("HELP ALL")]
    public void EveryCommandLeavesTheConsoleWorking(string first)
    {
        ConsoleBench bench = new ConsoleBench().Pour();
        bench.Ask(first);
        CommandTable table = bench.Meter.Console.Commands;
        for (int i = 0; i < table.Count; i++)
        {
            string header = table.Row(i).Header.Split('[')[0];
            bench.Ask(":" + header + ";:" + header + " 1;:" + header + " \"\";:" + header + "?");
            Assert.IsTrue(bench.Ask("CAL:ABOR;:SYST:STR OFF;:SYST:VERS?").Contains("1999.0"), header);
        }
    }

    [TestMethod]
    public void TheGuideCalibratesAndItsSetupFileRestores()
    {
        var bench = new ConsoleBench();
        bench.Ask("CAL\n5mm\n1m\n\n\n\n");
        bench.ScaleCounts += 200_000;
        bench.Ask("500g");
        bench.ScaleCounts += 200_400;
        bench.Ask("1kg\n\n");
        bench.PressureCounts += 10_000;
        bench.Ask("1kPa\n");
        bench.PressureCounts = ConsoleBench.ZeroCounts;
        Assert.IsTrue(bench.Ask("\n20C").Contains("Balance: 400.32 counts/g"));
        Assert.IsTrue(bench.Ask("yes").Contains("is saved"));

        var other = new ConsoleBench();
        int lines = Convert.ToInt32(bench.Ask("*WAI;SYST:SET:COUN?").Trim());
        for (int line = 1; line <= lines; line++)
        {
            other.Do(bench.Ask("SYST:SET? " + line.ToString()));
        }

        const string Query = "RIG:BORE?;:CAL:STAT?;SCAL:DATA?;:CAL:PRES:DATA?;:CAL:TEMP:OFFS?";
        Assert.IsTrue(bench.Ask(Query).StartsWith("0.005;1,1;"));
        Assert.AreEqual(bench.Ask(Query), other.Ask(Query));
    }
}
