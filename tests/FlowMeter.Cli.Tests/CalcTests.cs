using System.Globalization;
using System.Text.Json;
using System.Xml.Linq;

namespace FlowMeter.Cli.Tests;

[TestClass]
public sealed class CalcTests
{
    private const string Thin = " --density 1000 --viscosity 0.001";

    // Each expected value is a textbook's, or worked by hand from the law, and is held to 0.05 %.
    [TestMethod]
    [DataRow("water --temperature 20", "density_kg_m3=998.207 viscosity_pa_s=0.0010016")]
    [DataRow("friction --re 20000 --relative-roughness 0.002", "f=0.029788 swamee_jain=0.030106")]
    [DataRow("friction --re 1000 --relative-roughness 1e-3", "f=0.064 fanning=0.016 law=Hagen-Poiseuille")]
    [DataRow("friction --re 1e5", "f=0.017990 blasius=0.017792 law=Colebrook region=smooth")]
    [DataRow("friction --re-root-f 3451.84 --relative-roughness 0.002", "f=0.029788 re=20000")]
    [DataRow("friction --re 20000 --measured-f 0.029788 --bore 0.1", "roughness_m=0.0002")]
    [DataRow("pipe --re 2000 --bore 0.5m --density 1000 --viscosity 0.55e-3", "velocity_m_s=0.0022")]
    [DataRow("pipe --re 2000 --bore 0.015 --density 1000 --viscosity 0.55e-3", "velocity_m_s=0.07333 entry_length_m=1.5")]
    [DataRow(
        "pipe --mass-flow 2.7kg/s --bore 75mm --length 750m --density 900 --viscosity 0.17",
        "re=269.6 dp_pa=492500 power_lost_w=1478 critical_velocity_m_s=5.793 wall_shear_pa=12.313")]
    [DataRow("pipe --head-loss 8 --bore 0.22 --length 150" + Thin, "flow_m3_s=0.1686 f=0.011694")]
    [DataRow("pipe --head-loss 80 --flow 0.1764 --length 1500 --darcy 0.02 --fitting sharp-inlet --k 1", "bore_m=0.25")]
    [DataRow("pipe --velocity 1 --width 0.3 --height 0.1" + Thin, "hydraulic_diameter_m=0.15 flow_m3_s=0.03 re=150000")]
    [DataRow("profile --bore 0.01 --velocity 0.1 --at 0.0025" + Thin, "peak_velocity_m_s=0.2 velocity_at_m_s=0.15 wall_shear_pa=0.08 shear_at_pa=0.04")]
    [DataRow("profile --gap 0.002 --dp 300 --length 1 --width 0.5" + Thin, "velocity_m_s=0.1 peak_velocity_m_s=0.15 flow_m3_s=1e-4 wall_shear_pa=0.3")]
    [DataRow("fitting sudden-contraction elbow-90 --bore 0.05 --wide-bore 0.1 --fanning 0.005", "k=1.23 equivalent_length_m=3.075")]
    [DataRow("fitting sudden-expansion --bore 0.1 --wide-bore 0.2 --velocity 4", "head_loss_m=0.45887")]
    [DataRow("equivalent --parallel --pipe 100:0.05:1.5 --pipe 100:0.1:1.5 --k 1.5 --fanning 0.008", "bore_m=0.1069")]
    [DataRow("equivalent --series --pipe 100:0.1 --pipe 320:0.2 --bore 0.1", "length_m=110")]
    [DataRow("power --head 300 --bore 0.25 --length 2000 --darcy 0.02" + Thin, "efficiency=0.66667 head_loss_m=100 power_w=337080")]
    [DataRow("power --head 10 --bore 0.02 --length 100 --density 900 --viscosity 0.5", "max_power_efficiency=0.5")]
    [DataRow("plate --velocity 0.25 --length 1 --both-sides" + Thin, "thickness_m=0.01 drag_coefficient=0.002656 drag_n=0.166")]
    [DataRow("plate --velocity 1.6 --length 2" + Thin, "thickness_m=0.037 drag_coefficient=0.0036 power_w=14.746")]
    [DataRow("body --velocity 10 --area 2 --cd 0.3 --cl 0.4 --density 1.2", "drag_n=36 lift_n=48 resultant_n=60 power_w=360")]
    [DataRow("rig --re 1600 --zero-tolerance 0", "tank_height_max_m=0.09199 dp_max_pa=411.65 fill_time_min_s=794.5 entry_length_max_m=0.4")]
    public void ATopicGivesTheRightNumbers(string arguments, string expected)
    {
        Tool.Outcome outcome = Calc(arguments + " --json");
        Assert.AreEqual(0, outcome.ExitCode, outcome.Error);
        JsonElement answer = outcome.JsonLines.Single();
        foreach (string[] pair in expected.Split(' ').Select(pair => pair.Split('=')))
        {
            if (double.TryParse(pair[1], CultureInfo.InvariantCulture, out double number))
            {
                Assert.AreEqual(number, answer.GetProperty(pair[0]).GetDouble(), number * 5e-4, pair[0]);
            }
            else
            {
                Assert.AreEqual(pair[1], answer.GetProperty(pair[0]).GetString());
            }
        }
    }

    [TestMethod]
    [DataRow("friction --re 5000 --measured-f 0.027", "below the smooth-pipe line", "relative_roughness")]
    [DataRow("pipe --flow 0 --dp 20 --bore 0.005 --length 1", "zero is off", "f")]
    [DataRow("friction --re 1e6 --law blasius", "holds only for", "laminar")]
    [DataRow("rig --entry 0.2", "inside the entry length", "f")]
    public void AWarningGoesToStandardErrorAndTheUnknownIsLeftOut(string arguments, string warning, string absentKey)
    {
        Tool.Outcome outcome = Calc(arguments + " --json");
        Assert.AreEqual(0, outcome.ExitCode);
        Assert.Contains(warning, outcome.Error);
        Assert.IsFalse(outcome.JsonLines.Single().TryGetProperty(absentKey, out _));
    }

    [TestMethod]
    [DataRow("water --temperature 120", "--temperature")]
    [DataRow("friction --re NaN", "--re")]
    [DataRow("pipe --flow 1 --bore -5", "--bore")]
    [DataRow("pipe --flow 1 --bore 1 --head-loss 1 --length 1", "exactly two")]
    [DataRow("pipe --flow 1 --bore 1 --height 1", "--height has no use")]
    [DataRow("fitting glob-valve", "globe-valve")]
    public void BadInputGetsOneLineThatNamesTheCause(string arguments, string cause)
    {
        Tool.Outcome outcome = Calc(arguments);
        Assert.AreNotEqual(0, outcome.ExitCode);
        Assert.AreEqual("", outcome.Output);
        Assert.Contains(cause, outcome.Error.TrimEnd().Split('\n').Single());
    }

    [TestMethod]
    public void TheHelpsExampleRunsAndDrawsAChart()
    {
        using var folder = new TempFolder();
        string example = Calc("friction --help").Lines.SkipWhile(line => line != "Examples:").ElementAt(1);
        Tool.Outcome outcome = Tool.Run([.. example.Trim().Split(' ').Skip(1), "--chart", folder.PathOf("moody.svg")]);

        Assert.MatchesRegex(@"f \(Darcy\) +0\.018514", outcome.Output);
        Assert.Contains("f = 0.018514", XElement.Load(folder.PathOf("moody.svg")).Value);
    }

    private static Tool.Outcome Calc(string arguments) => Tool.Run(["calc", .. arguments.Split(' ')]);
}
