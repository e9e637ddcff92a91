using FlowMeter.Core.Settings;
using FlowMeter.Core.Tests.Unit.Commands;

namespace FlowMeter.Core.Tests.Storage;

/// <summary>What release 1.0 left in a meter's flash, and its backup. Later releases must open both.</summary>
[TestClass]
public class FixtureTests
{
    private static readonly string Fixtures = Repository.PathOf("tests/FlowMeter.Core.Tests/Storage/Fixtures");

    [TestMethod]
    public void AFlashOfVersion1Opens()
    {
        var bench = new ConsoleBench(new FilmedFlash(Directory.GetFiles(Path.Combine(Fixtures, "flash-1")).ToDictionary(Path.GetFileName, File.ReadAllBytes)));
        AssertSetup(bench);
        Assert.AreEqual("open sesame", bench.Meter.Settings.GetText(Setting.BrokerPassword));
        Assert.AreEqual((2L, 2, 1), (bench.Meter.Measurer.Reading.Boot, bench.Meter.Points.Count, bench.Meter.Points.Acknowledged));
        Assert.AreEqual(File.ReadAllText(Path.Combine(Fixtures, "point-1.json")).Trim(), bench.Ask("POIN:DATA? 2"));
    }

    [TestMethod]
    public void ASetupFileOfVersion1Restores()
    {
        var bench = new ConsoleBench();
        bench.Type(File.ReadAllBytes(Path.Combine(Fixtures, "setup-1.txt")));
        AssertSetup(bench);
    }

    private static void AssertSetup(ConsoleBench bench)
    {
        Assert.AreEqual("0,\"No error\"", bench.Ask("SYST:ERR?"));
        Assert.AreEqual("0.005;1;0.08;0.00005;\"lab\";2100", bench.Ask("RIG:BORE?;LENG?;HEAD?;BORE:TOL?;:NET:USER?;:REG:LAM?"));
        Assert.AreEqual("0.00002,0.00003,90000,0,490000,1", bench.Ask("CAL:SCAL:DATA?"));
        Assert.AreEqual("0,1.5,5000,0,15000,1000,25100,2000;-0.25", bench.Ask("CAL:PRES:DATA?;:CAL:TEMP:OFFS?"));
    }
}
