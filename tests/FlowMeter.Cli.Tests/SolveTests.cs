using System.Text.Json;
using System.Xml.Linq;

namespace FlowMeter.Cli.Tests;

[TestClass]
public sealed class SolveTests
{
    [TestMethod]
    public void JsonHasALineForEachPipeNodeAndPump()
    {
        JsonElement[] lines = Tool.Run("solve", "samples/hydraulics/pump-fixed-head.toml", "--json").JsonLines;
        double Value(int line, string key) => lines[line].GetProperty(key).GetDouble();

        Assert.AreEqual("pipe node node node pump", string.Join(' ', lines.Select(line => line.EnumerateObject().First().Name)));
        Assert.AreEqual(0.1686, Value(0, "flow_m3_s"), 1e-4);
        Assert.AreEqual(Value(0, "velocity_m_s") * 0.22e6, Value(0, "re"), 1e-3);
        Assert.AreEqual(0.011694, Value(0, "f"), 1e-6);
        Assert.AreEqual(8, Value(0, "head_loss_m"), 1e-9);
        Assert.AreEqual(75, Value(2, "head_m"), 1e-9);
        Assert.AreEqual(124_000, Value(4, "power_w"), 50);
    }

    [TestMethod]
    public void TheTableNamesEachLossAndTheChartKeepsNamesAsText()
    {
        using var folder = new TempFolder();
        string file = folder.Write("a.toml", Sample("ring-main").Replace("\"farm\"", "\"<b>&farm\""));
        Tool.Outcome outcome = Tool.Run("solve", file, "--chart", folder.PathOf("a.svg"), "--path", "station,south,village");

        Assert.Contains("foot-valve", outcome.Output);
        Assert.Contains("below the atmosphere", outcome.Error);
        string text = XElement.Load(folder.PathOf("a.svg")).Value;
        Array.ForEach(["Energy grade line", "Hydraulic grade line", "<b>&farm", "System"], part => Assert.Contains(part, text));
    }

    [TestMethod]
    [DataRow("1.5 m", "12 m", "vapour pressure")]
    [DataRow("sharp-inlet", "sharp-intel", "a.toml: line 28: pipe 'up'")]
    public void AFailurePrintsNoNumbers(string right, string wrong, string cause)
    {
        using var folder = new TempFolder();
        Tool.Outcome outcome = Tool.Run("solve", folder.Write("a.toml", Sample("siphon").Replace(right, wrong)), "--json");

        Assert.AreNotEqual(0, outcome.ExitCode);
        Assert.AreEqual("", outcome.Output);
        Assert.Contains(cause, outcome.Error.TrimEnd().Split('\n').Single());
    }

    private static string Sample(string name) => File.ReadAllText(Repository.PathOf($"samples/hydraulics/{name}.toml"));
}
