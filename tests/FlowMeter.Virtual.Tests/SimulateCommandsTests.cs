using System.Globalization;
using System.Text.Json.Nodes;

namespace FlowMeter.Virtual.Tests;

[TestClass]
public sealed class SimulateCommandsTests
{
    [TestMethod]
    public void TheTruthIsTheTablesRowInAReadingsKeys()
    {
        JsonNode truth = JsonNode.Parse(new VirtualMeter().Send("SIM:HEAD 573.7mm;VALV ON;WAIT 20;TRUT?"));

        Assert.AreEqual("turbulent", (string)truth["regime"]);
        Assert.AreEqual(4000, (double)truth["re"], 0.5);
        Assert.AreEqual(0.039907, (double)truth["f"], 1e-6);
        Assert.AreEqual(2566.8, (double)truth["dp_pa"], 0.1);
        Assert.AreEqual(15.733, (double)truth["mass_flow_g_s"], 0.001);
        Assert.AreEqual(0.80272, (double)truth["velocity_m_s"], 1e-5);
        Assert.AreEqual(15.733 * 60 / 998.21, (double)truth["volume_flow_l_min"], 1e-4);
    }

    [TestMethod]
    public void AClosedValveHasNoFlowAndNoFrictionFactor()
    {
        JsonNode truth = JsonNode.Parse(new VirtualMeter().Send("SIM:WAIT 1;TRUT?"));

        Assert.AreEqual(("none", 0, null), ((string)truth["regime"], (double)truth["re"], truth["f"]));
    }

    [TestMethod]
    public void TheMeterReadsAWeightAWaterColumnAndAnEmptiedVessel()
    {
        var meter = new VirtualMeter();

        double[] loaded = Numbers(meter.Send("SIM:WEIG 500g;PRES 100mmH2O;WAIT 3;:MEAS:MASS?;PRES?"));
        double[] poured = Numbers(meter.Send("SIM:WEIG 0;VALV ON;WAIT 20;VALV OFF;WAIT 5;:MEAS:MASS?;:SIM:EMPT;WAIT 3;:MEAS:MASS?"));

        Assert.AreEqual(0.5, loaded[0], 1e-4);
        Assert.AreEqual(980.665, loaded[1], 3);
        Assert.AreEqual(0.0055066 * 19.3, poured[0], 0.001);
        Assert.AreEqual(0, poured[1], 1e-4);
    }

    [TestMethod]
    public void TimePassesOnlyWhenACommandTakesIt()
    {
        var meter = new VirtualMeter();

        meter.Send("SIM:VALV ON;HEAD 0.1;TRIP;WAIT 0;TRUT?;*IDN?");
        Assert.AreEqual(0, meter.Seconds);
        meter.Send("SIM:WAIT 2.5;WAIT 500ms");
        Assert.AreEqual(3, meter.Seconds, 1e-9);
    }

    [TestMethod]
    public void ATripMakesOneSpot() =>
        Assert.AreEqual(1, (int)JsonNode.Parse(new VirtualMeter().Send("SIM:HEAD 92mm;VALV ON;WAIT 20;TRIP;WAIT 20;TRUT?"))["spots"]);

    [TestMethod]
    public void FaultsAreSwitchedOneByOneOrAllOff() => Assert.AreEqual(
        "SLOW,HAND;SLOW;NONE", new VirtualMeter().Send("SIM:FAUL hand;FAUL slow,ON;FAUL?;FAUL HAND,OFF;FAUL?;FAUL NONE;FAUL?"));

    [TestMethod]
    [DataRow("SIM:HEAD -1mm", -222)]
    [DataRow("SIM:HEAD 92", -222)]
    [DataRow("SIM:HEAD 5kg", -131)]
    [DataRow("SIM:WAIT 1E9", -222)]
    [DataRow("SIM:WAIT", -109)]
    [DataRow("SIM:TEMP 120", -222)]
    [DataRow("SIM:FAUL gremlin", -222)]
    [DataRow("SIM:BUTT PAGE,1E6", -222)]
    [DataRow("SIM:VALV maybe", -104)]
    [DataRow("SIM:FAUL FLASH;:RIG:BORE 6mm", -320)]
    public void ABadCommandIsAnErrorAndChangesNothing(string line, int error)
    {
        var meter = new VirtualMeter();

        Assert.AreEqual("", meter.Send(line));

        Assert.StartsWith($"{error},", meter.Send("SYST:ERR?"));
        Assert.AreEqual("0.07963;0;20;0.005", meter.Send("SIM:HEAD?;VALV?;TEMP?;:RIG:BORE?"));
    }

    [TestMethod]
    public void TheHighestTankAndTheHeaviestWeightAreFlaggedNotFatal()
    {
        JsonNode reading = JsonNode.Parse(new VirtualMeter().Send("SIM:HEAD MAX;WEIG MAX;PRES MAX;VALV ON;WAIT 10;:MEAS:JSON?"));

        Assert.AreEqual("overload,pressure-range", (string)reading["flags"]);
    }

    [TestMethod]
    public void AButtonChangesThePageAndAMissingDisplayKeepsItsLastFrame()
    {
        var meter = new VirtualMeter();
        string first = meter.Send("SIM:WAIT 10;DISP");

        string second = meter.Send("SIM:BUTT PAGE;DISP");
        string missing = meter.Send("SIM:FAUL DISPLAY;BUTT PAGE;WAIT 3;DISP");

        Assert.HasCount(16, first.Split("\r\n"));
        Assert.AreNotEqual(first, second);
        Assert.AreEqual(second, missing);
        Assert.HasCount(1024, Convert.FromHexString(meter.Send("SIM:FRAM?")));
    }

    [TestMethod]
    public void TheLinesAfterAPowerCutReachTheMeterThatComesBack()
    {
        var meter = new VirtualMeter();

        meter.Serial.Type("RIG:BORE 6mm;*ESR?\r\nSIM:FAUL POWERCUT\r\nRIG:BORE?;*ESR?\r\n");
        meter.FinishCommands();

        Assert.AreEqual("128\r\n0.006;128\r\n", meter.Serial.TakeOutput());
    }

    [TestMethod]
    [DataRow(true)]
    [DataRow(false)]
    public void WhatTheFolderHoldsWinsOverTheOptions(bool blank)
    {
        using var folder = new TempFolder();
        folder.Write("notes.txt", "not the meter's");
        new VirtualMeter(new() { StateFolder = folder.Path, Blank = blank }).Send("RIG:LENG 0.9");

        var meter = new VirtualMeter(new() { StateFolder = folder.Path, Blank = !blank });

        Assert.AreEqual(blank ? "0.9;9.91E37" : "0.9;0.005", meter.Send("RIG:LENG?;BORE?"));
        Assert.AreEqual(blank, meter.Send("MEAS:MASS?") == "9.91E37");
    }

    [TestMethod]
    public void ADamagedFolderIsNotQuietlyCalibratedAgain()
    {
        using var folder = new TempFolder();
        _ = new VirtualMeter(new() { StateFolder = folder.Path });
        Array.ForEach(Directory.GetFiles(folder.Path), file => File.WriteAllText(file, "damaged"));

        var meter = new VirtualMeter(new() { StateFolder = folder.Path });

        Assert.AreEqual("9.91E37", meter.Send("MEAS:MASS?"));
        Assert.StartsWith("-313,", meter.Send("SYST:ERR?"));
    }

    private static double[] Numbers(string reply) => [.. reply.Split(';').Select(number => double.Parse(number, CultureInfo.InvariantCulture))];
}
