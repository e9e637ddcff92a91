using System.Text;
using FlowMeter.Hydraulics.Networks;
using FlowMeter.Hydraulics.Networks.Files;

namespace FlowMeter.Hydraulics.Tests;

[TestClass]
public sealed class SystemFileTests
{
    private const string Good = """
        [fluid]
        temperature = "20 °C"
        [[node]]
        name = "upper"
        level = "9 m"
        [[node]]
        name = "lower"
        level = 0
        [[pipe]]
        name = "main"
        from = "upper"
        to = "lower"
        bore = "200 mm"
        length = "15 m"
        darcy = 0.04
        k = 1.5
        """;

    private const string Pump = "k = 1.5\n[[pump]]\nname = \"p\"\nfrom = \"lower\"\nto = \"upper\"\n";

    [TestMethod]
    public void VersionOneStillOpens()
    {
        Solution solution = SystemFile.Read(Repository.PathOf("tests/FlowMeter.Hydraulics.Tests/Fixtures/system-v1.toml")).Solve();

        // 3 m of supply and the pump's head lift 5 m, and drive 8 + 1.2 + 5 + 1.8 + 3 + 1 velocity heads in the hose.
        PipeState hose = solution.Pipes[0];
        double pumped = hose.Flow.Flow + 0.002;
        Close.To(3 + 30 - (50_000 * pumped * pumped), 5 + (20 * hose.Flow.Velocity * hose.Flow.Velocity / (2 * 9.80665)), 1e-10);
        Close.To(solution.Pumps[0].Power / 0.8, solution.Pumps[0].ShaftPower.Value, 1e-12);
        Assert.AreEqual("angle-valve elbow-90 strainer k jet", string.Join(' ', hose.Pipe.Fittings.Select(fitting => fitting.Name)));
        Assert.AreEqual(0.26e-3, solution.Pipes[1].Pipe.Conduit.Roughness);
    }

    [TestMethod]
    [DataRow("length =", "lenght =", "line 14|'main'|'lenght'|Did you mean 'length'")]
    [DataRow("[[pipe]]", "[[pipes]]", "line 9|'pipes'|Did you mean 'pipe'")]
    [DataRow("[[pipe]]", "[pipe]", "line 10|[[pipe]]")]
    [DataRow("200 mm", "200 mmm", "line 13|'main'|'mmm'")]
    [DataRow("200 mm", "200 kg", "line 13|'main'|unit of length")]
    [DataRow("200 mm", "-200 mm", "line 13|'main'|bore|negative")]
    [DataRow("\"200 mm\"", "0", "line 13|'main'|bore")]
    [DataRow("\"200 mm\"", "200", "line 13|bare number")]
    [DataRow("\"200 mm\"", "nan", "line 13|finite")]
    [DataRow("\"200 mm\"", "true", "line 13|bore")]
    [DataRow("\"200 mm\"", "200 mm", "line 13|quotes")]
    [DataRow("\"200 mm\"", "\"200 mm", "line 13|quotes")]
    [DataRow("bore = \"200 mm\"", "", "line 10|'main'|'bore' is missing")]
    [DataRow("15 m", "-15 m", "line 14|length|negative")]
    [DataRow("to = \"lower\"", "to = \"lowr\"", "line 12|'main'|'lowr'|Did you mean 'lower'")]
    [DataRow("to = \"lower\"", "to = \"upper\"", "line 10|'main'|two different nodes")]
    [DataRow("name = \"lower\"", "name = \"upper\"", "line 7|'upper' (line 4)")]
    [DataRow("k = 1.5", "k = 1.5\nk = 2", "line 17|'k'")]
    [DataRow("k = 1.5", "fanning = 0.01", "line 16|fanning|'darcy'")]
    [DataRow("k = 1.5", "fittings = [\n\"outlet\",\n\"glob-valve\"]", "line 18|'main'|Did you mean 'globe-valve'")]
    [DataRow("k = 1.5", "fittings = [\"sudden-expansion\"]", "line 16|wide_bore")]
    [DataRow("k = 1.5", "fittings = [{ name = \"sudden-expansion\", wide_bore = 0.1 }]", "line 16|narrower pipe")]
    [DataRow("k = 1.5", "k = [[[[[[[[[[[[1]]]]]]]]]]]]", "line 16|nested")]
    [DataRow("darcy = 0.04", "material = \"cheese\"", "line 15|'cheese'|cast-iron")]
    [DataRow("darcy = 0.04", "roughness = 0.15", "line 15|roughness|bare number")]
    [DataRow("20 °C", "150 C", "line 2|0 to 100")]
    [DataRow("temperature = \"20 °C\"", "density = 900", "line 2|'viscosity' is missing")]
    [DataRow("level = 0", "level = 0\ndemand = 1", "line 9|'lower'|demand")]
    [DataRow("[fluid]", "version = 2\n[fluid]", "line 1|version 1")]
    [DataRow("k = 1.5", "[[node]]\nname = \"island\"\nelevation = 0", "'island' (line 17)|no reservoir reaches")]
    [DataRow("level", "elevation", "'upper' (line 4)|Give one node a level")]
    [DataRow("k = 1.5", Pump, "line 18|'p'|a head or a curve")]
    [DataRow("k = 1.5", Pump + "curve = [[0, 10], [1, 12]]", "line 21|'p'|rises")]
    [DataRow("k = 1.5", Pump + "curve = []", "line 21|'p'|curve")]
    [DataRow("k = 1.5", Pump + "head = 5\nefficiency = 72", "line 22|efficiency")]
    [DataRow(Good, "", "no pipe")]
    public void AMistakeIsNamedWithItsLine(string right, string wrong, string expected)
    {
        string message = Assert.ThrowsExactly<HydraulicsException>(() => SystemFile.Parse(Good.Replace(right, wrong)).Solve()).Message;
        Array.ForEach(expected.Split('|'), part => Assert.Contains(part, message));
    }

    [TestMethod]
    [DataRow("utf-8", "\r\n")]
    [DataRow("utf-16", "\r\n")]
    [DataRow("utf-16BE", "\r")]
    public void ByteOrderMarksAndLineEndingsChangeNothing(string encoding, string lineEnd)
    {
        using var folder = new TempFolder();
        File.WriteAllText(folder.PathOf("a.toml"), Good.ReplaceLineEndings(lineEnd), Encoding.GetEncoding(encoding));
        Close.To(Math.Sqrt(2 * 9.80665 * 9 / 4.5), SystemFile.Read(folder.PathOf("a.toml")).Solve().Pipe("main").Velocity, 1e-12);
    }

    [TestMethod]
    public void NoBreakSpacesCountAsSpaces() =>
        Close.To(Math.Sqrt(4 * 9.80665), SystemFile.Parse(Good.Replace(' ', '\u00A0')).Solve().Pipe("main").Velocity);

    [TestMethod]
    public void ALegacyCodePageIsRefusedWithItsLine()
    {
        using var folder = new TempFolder();
        File.WriteAllText(folder.PathOf("a.toml"), Good, Encoding.Latin1);
        Assert.StartsWith(
            "line 2: This is not UTF-8", Assert.ThrowsExactly<HydraulicsException>(() => SystemFile.Read(folder.PathOf("a.toml"))).Message);
    }

    [TestMethod]
    public void WhatIsLeftOutIsAssumedAloud()
    {
        string bare = Good[Good.IndexOf("[[node]]", StringComparison.Ordinal)..].Replace("darcy = 0.04", "");
        IReadOnlyList<string> warnings = SystemFile.Parse(bare).Solve().Warnings;
        Assert.Contains("water at 20 °C", warnings[0]);
        Assert.Contains("smooth", warnings[1]);
    }

    [TestMethod]
    public void TooManyPartsAreRefused() => Assert.Contains(
        "limit is 50,000",
        Assert.ThrowsExactly<HydraulicsException>(() => SystemFile.Parse(string.Concat(Enumerable.Repeat("[[pipe]]\n", 50_001)))).Message);
}
