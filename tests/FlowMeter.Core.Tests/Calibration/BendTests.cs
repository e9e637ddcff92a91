using System.Text.Json.Nodes;
using FlowMeter.Core.Ports;
using FlowMeter.Core.Tests.Commands;
using FlowMeter.Virtual;

namespace FlowMeter.Core.Tests.Calibration;

/// <summary>Every other tolerance is 0 here, so that the calibration's own uncertainty has to cover the ADC's error alone.</summary>
[TestClass]
public class BendTests
{
    [TestMethod]
    [DataRow(PressureAdc.Esp32, new[] { 981 }, 0.04)]
    [DataRow(PressureAdc.Esp32, new[] { 3000 }, 0.10)]
    [DataRow(PressureAdc.Esp32, new[] { 981, 2452 }, 0.025)]
    [DataRow(PressureAdc.Esp32, new[] { 300, 600, 1000, 1400, 1800, 2200, 2600, 3000 }, 0.008)]
    [DataRow(PressureAdc.Ads1115, new[] { 981 }, 0.005)]
    public void TheUncertaintyOfFCoversTheBendAndIsNoWiderThan(PressureAdc adc, int[] pascals, double widest)
    {
        var meter = new VirtualMeter(new() { Adc = adc });
        meter.Do("RIG:BORE:TOL 0;:RIG:LENG:TOL 0;:SCAL:TOL 0;:PRES:TOL 0;:CAL:PRES:ZERO");
        Array.ForEach(pascals, value => meter.Do($"SIM:PRES {value};:CAL:PRES:POIN {value}"));
        meter.Do("CAL:ACC;:SIM:PRES 0;VALV ON");
        foreach (double height in new[] { 67.51, 91.99, 573.7 })
        {
            JsonNode reading = meter.Json($"SIM:HEAD {height}mm;EMPT;WAIT 40;:MEAS:JSON?");
            double truth = meter.Rig.Pipe.F;
            Assert.AreEqual(truth, (double)reading["f"], (double)reading["f_u95"], $"at {height} mm");
            Assert.IsLessThan(widest, (double)reading["f_u95"] / truth, $"at {height} mm");
        }
    }

    [TestMethod]
    [DataRow(PressureAdc.Esp32)]
    [DataRow(PressureAdc.Ads1115)]
    public void AMisreadColumnShowsInTheUncertainty(PressureAdc adc)
    {
        var meter = new VirtualMeter(new() { Adc = adc });
        meter.Do("PRES:TOL 0;:RIG:BORE:TOL 0;:CAL:PRES:ZERO;:SIM:PRES 360;:CAL:PRES:POIN 380;:SIM:PRES 720;:CAL:PRES:POIN 720;:CAL:ACC");
        JsonNode reading = meter.Json("SIM:PRES 0;VALV ON;WAIT 30;:MEAS:JSON?");
        Assert.AreEqual(0.045714, (double)reading["f"], 1.25 * (double)reading["f_u95"]);
    }
}
