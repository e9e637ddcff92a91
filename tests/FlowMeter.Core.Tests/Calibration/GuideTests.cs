using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using FlowMeter.Core.Calibration;
using FlowMeter.Core.Tests.Commands;
using FlowMeter.Virtual;

namespace FlowMeter.Core.Tests.Calibration;

[TestClass]
public partial class GuideTests
{
    [TestMethod]
    [DataRow(1)]
    [DataRow(2)]
    [DataRow(3)]
    public void FollowingThePromptsAloneCalibratesABlankMeter(int seed)
    {
        var meter = new VirtualMeter(new() { Blank = true, Seed = seed });
        Assert.Contains("Type CAL", meter.Send(""));
        HashSet<string> titles = [];
        string screen = meter.Send("CAL");
        for (int turn = 0; !screen.Contains("is saved", StringComparison.Ordinal); turn++)
        {
            Assert.IsLessThan(20, turn, screen);
            Assert.DoesNotContain("Error", screen);
            Assert.AreEqual("0,0", meter.Meter.Console.Run("CAL:STAT?").Reply);
            Assert.Contains(meter.Meter.Calibrator.Instruction, screen = Spaces().Replace(screen, " "));
            titles.Add(meter.Meter.Calibrator.Title);
            screen = Obey(meter, screen);
        }

        Assert.HasCount(5, titles);
        Assert.IsLessThan(60, meter.Seconds);
        meter.Restart();
        JsonNode reading = meter.Json("SIM:VALV ON;WAIT 30;:MEAS:JSON?");
        JsonNode truth = meter.Json("SIM:TRUT?");
        Assert.AreEqual(1400, (double)truth["re"], 1);
        Assert.AreEqual(1, (double)reading["re"] / (double)truth["re"], 0.01);
        Assert.AreEqual(1, (double)reading["f"] / (double)truth["f"], 0.03);
    }

    [TestMethod]
    [DataRow("quit")]
    [DataRow("skip\nskip\nskip\nskip\nno")]
    [DataRow("\u0003")]
    [DataRow("*WAI")]
    [DataRow("CAL:ABOR")]
    public void LeavingTheGuideChangesNothing(string leaving)
    {
        var meter = new VirtualMeter();
        string[] before = meter.Meter.Setup();
        meter.Send("CAL\n7mm\n" + leaving);
        Assert.AreEqual("", meter.Meter.Calibrator.Title);
        Assert.Contains("-221", meter.Send("*CLS;CAL:ACC;:SYST:ERR?"));
        CollectionAssert.AreEqual(before, meter.Meter.Setup());
    }

    [TestMethod]
    public void AMistakeIsExplainedAndAskedAgainAndTheOldResultIsShown()
    {
        var meter = new VirtualMeter();
        Assert.Contains("with its unit", meter.Send("CAL\n5"));
        Assert.Contains("point for its decimals", meter.Send("5,5mm"));
        Assert.EndsWith("Bore [7 mm]: ", meter.Send("7mm\nback"));
        Assert.Contains("Span too small", meter.Send("skip\n\n500g"));
        Assert.Contains("One point is needed", meter.Send(""));
        Assert.Contains("reads it as 49", meter.Send("SIM:WEIG 495g\n500g"));
        string summary = Spaces().Replace(meter.Send("\nskip\nskip"), " ");
        Assert.Contains("Bore: 7 mm (was 5 mm).", summary);
        Assert.Contains("counts/g (was 421.37 counts/g)", summary);
        Assert.Contains("Pressure: as it was.", summary);
        Assert.Contains("Type yes", meter.Send(""));
        Assert.Contains("is saved", meter.Send("y"));
        Assert.AreEqual(0.5, meter.Number("*WAI;MEAS:MASS?"), 1e-4);
    }

    [TestMethod]
    public void ASizeThatContradictsTheOthersIsAskedAgain()
    {
        var meter = new VirtualMeter();
        Assert.Contains("before its second tap", meter.Send("CAL\n\n3m\n\n"));
        Assert.EndsWith("Whole pipe [2 m]: ", meter.Send("3.5m"));
        Assert.EndsWith("Roughness [0 mm]: ", meter.Send("3.8m"));
        Assert.Contains("close the bore", meter.Send("5mm"));
        Assert.Contains("2/4 The balance", meter.Send("0.05mm"));
    }

    [TestMethod]
    public void WithoutAThermometerTheGuideAsksForTheTemperature()
    {
        var meter = new VirtualMeter(new() { Blank = true });
        meter.Send("SIM:FAUL THERMOMETER;WAIT 5");
        Assert.Contains("No thermometer answers", meter.Send("CAL\nskip\nskip\nskip"));
        meter.Send("18.5\nyes");
        Assert.AreEqual(18.5, meter.Number("*WAI;MEAS:TEMP?"));
    }

    [TestMethod]
    public void EveryInstructionFitsTheDisplay()
    {
        foreach (GuideStep step in Enum.GetValues<GuideStep>())
        {
            Assert.IsLessThanOrEqualTo(21, GuideWords.Title(step).Length);
            Assert.IsLessThanOrEqualTo(100, Math.Max(GuideWords.Instruction(step, false).Length, GuideWords.Instruction(step, true).Length));
        }
    }

    /// <summary>Does what the screen says: the SIM commands that it names, and then its example, yes, or Enter.</summary>
    private static string Obey(VirtualMeter meter, string screen)
    {
        if (screen.Contains("Press Enter to go on", StringComparison.Ordinal))
        {
            return meter.Send("");
        }

        foreach (Match command in SimCommand().Matches(screen))
        {
            meter.Send(command.Value);
        }

        return meter.Send(screen.Contains("Type yes", StringComparison.Ordinal) ? "yes" : screen.Contains("have 0", StringComparison.Ordinal) ? "0" : Example().Match(screen).Groups[1].Value);
    }

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();

    [GeneratedRegex(@"SIM:[A-Z]+( (OFF|\d\w*))?")]
    private static partial Regex SimCommand();

    [GeneratedRegex(@"such as ([\d.]+\w+)")]
    private static partial Regex Example();
}
