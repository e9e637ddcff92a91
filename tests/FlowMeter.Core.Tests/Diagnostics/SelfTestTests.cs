using System.Text.Json.Nodes;
using FlowMeter.Core.Ports;
using FlowMeter.Core.Tests.Commands;
using FlowMeter.Core.Tests.Unit.Commands;
using FlowMeter.Virtual;

namespace FlowMeter.Core.Tests.Diagnostics;

[TestClass]
public class SelfTestTests
{
    [TestMethod]
    [DataRow(Fault.ScaleHigh, "HX711 is never ready")]
    [DataRow(Fault.ScaleLow, "stuck low")]
    [DataRow(Fault.Saturated, "saturated")]
    [DataRow(Fault.Pressure, "input is open")]
    [DataRow(Fault.Thermometer, "DS18B20")]
    [DataRow(Fault.Display, "SSD1306")]
    public void AFaultAtStartUpIsNamedWithoutBreakingTheQuiet(Fault fault, string words)
    {
        var meter = new VirtualMeter();
        meter.SetFault(fault);
        meter.Restart();
        Assert.AreEqual("", meter.Send("SIM:WAIT 4"));
        Assert.Contains(words, Assert.ContainsSingle(meter.Meter.SelfTest.Findings));
        meter.AssertRefused("*WAI", -241, words);
        Assert.AreNotEqual("0", meter.Send("*TST?"));
        meter.AssertRefused("*WAI", -241, words);
        Assert.Contains(words, meter.Send(""));

        meter.ClearFaults();
        meter.Advance(3);
        Assert.IsEmpty(meter.Meter.SelfTest.Findings);
        Assert.AreEqual("0", meter.Send("*TST?"));
    }

    [TestMethod]
    [DataRow(true, "FAUL NONE")]
    [DataRow(false, "HEAD 570mm;VALV ON")]
    [DataRow(false, "FAUL SPIKES;FAUL BADREADS")]
    [DataRow(false, "WAIT 1;FAUL STALL")]
    public void AWorkingMeterPassesWithinTwoSeconds(bool blank, string rig)
    {
        var meter = new VirtualMeter(new() { Blank = blank });
        meter.Do($"SIM:{rig};WAIT 15");
        Assert.IsTrue(meter.Meter.SelfTest.IsFinished);
        double start = meter.Seconds;
        Assert.AreEqual("0", meter.Send("*TST?"));
        Assert.IsLessThan(2, meter.Seconds - start);
    }

    [TestMethod]
    public void AStuckButtonIsNamed()
    {
        var meter = new VirtualMeter();
        meter.Panel.Press(Buttons.Page, 60);
        meter.AssertRefused("SIM:WAIT 4", -241, "button");
    }

    [TestMethod]
    public void FloatingInputsAreNamed()
    {
        var bench = new ConsoleBench();
        var random = new Random(1);
        for (int i = 0; i < 40; i++)
        {
            bench.ScaleCounts = random.Next(100_000, 200_000);
            bench.PressureCounts = random.Next(5_000, 25_000);
            bench.Advance(1);
        }

        Assert.AreEqual(2, bench.Meter.SelfTest.Findings.Count(finding => finding.Contains("noisy", StringComparison.Ordinal)));
    }

    [TestMethod]
    public void TheDiagnosisHasCountsRatesAndNoise()
    {
        var meter = new VirtualMeter();
        JsonNode report = meter.Json("SIM:WAIT 10;:SYST:DIAG?");
        Assert.AreEqual(212_480, (double)report["scale_counts"], 50);
        Assert.AreEqual(10, (double)report["scale_rate_hz"], 0.5);
        Assert.AreEqual(20, (double)report["pressure_rate_hz"], 0.5);
        Assert.AreEqual(24, (double)report["pressure_noise_counts"], 12);
        Assert.AreEqual(20.125, (double)report["thermometer_raw_c"], 0.07);
        Assert.AreEqual(0, (int)report["self_test"]);
    }

    [TestMethod]
    public void TheDiagnosisTellsOfTheBoardsRestartAndSafeMode()
    {
        var meter = new Meter(new MeterPorts { Board = new TroubledBoard() });
        Core.Commands.LineRun run = meter.Console.Run("SYST:DIAG?");
        meter.Step(0);
        meter.Step(1_600_000);
        var report = JsonNode.Parse(run.Reply);
        Assert.AreEqual((51_200, "The \"loop\" stalled.", true), ((int)report["free_bytes"], (string)report["restart_cause"], (bool)report["safe_mode"]));
        Assert.Contains("ADC does not answer", (string)report["findings"]);
        Assert.Contains("Safe mode", (string)report["findings"]);
    }

    private sealed class TroubledBoard : ISystemPort
    {
        public string Model => "Test";

        public string SerialNumber => "1";

        public string RestartCause => "The \"loop\" stalled.";

        public bool SafeMode => true;

        public long FreeBytes() => 51_200;
    }
}
