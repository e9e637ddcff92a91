using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using ClosedXML.Excel;
using FlowMeter.Lab.Charts;
using FlowMeter.Lab.Reports;
using FlowMeter.Lab.Tables;

namespace FlowMeter.Lab.Tests;

[TestClass]
public partial class ReportTests
{
    // The default rig's rows, and one more on Blasius's line at Re 8000.
    private const string Exercise = """
        step,tank_height_mm,pipe_length_m,mass_flow_g_s,dp_pa
        c,5.3,2,0.39,25.5
        d,91.99,2,6.2932,411.65
        e,67.51,2,4.7199,308.73
        e,79.63,2,5.5066,360.19
        h,573.7,2,15.733,2566.8
        h,,2,31.466,8607.4
        """;

    [TestMethod]
    public void ItGivesBothTankHeightsAndTheLossPerMetre()
    {
        double[] values = [.. Run.Reported(Exercise).Table("tank-heights").Select(row => Run.Number(row["value"]))];

        Assert.AreEqual(5.256, values[0], 0.002);
        Assert.AreEqual(91.99, values[1], 1e-9);
        Assert.AreEqual(((998.207 * 9.80665 * 0.09199) - (998.207 * 0.32109 * 0.32109 / 2)) / 2, values[2], 0.05);
    }

    [TestMethod]
    public void ItComparesWithTheLawsAndFitsTheExponents()
    {
        var run = Run.Reported(Exercise);

        Dictionary<string, string> turbulent = run.Table("deviations").Single(row => row["row"] == "6");
        Assert.AreEqual(0, Run.Number(turbulent["from_colebrook_percent"]), 0.03);
        Assert.AreEqual(((0.039907 / 0.039785) - 1) * 100, Run.Number(turbulent["from_blasius_percent"]), 0.03);
        Assert.AreEqual(0, Run.Number(run.Table("deviations")[0]["from_laminar_percent"]), 0.03);
        Assert.AreEqual(1, Run.Number(run.Table("exponents")[0]["exponent"]), 0.001);
        Assert.AreEqual(Math.Log2(8607.4 / 2566.8), Run.Number(run.Table("exponents")[1]["exponent"]), 0.001);
    }

    [TestMethod]
    public void TheBudgetAddsUpAndNamesTheLargestSource()
    {
        var run = Run.Reported(Exercise);

        CollectionAssert.AreEqual(
            new[] { "Bore 2.5", "Flow 2", "Pressure drop 1", "Length between the taps 0.2", "Temperature 0", "All together 3.4" },
            run.Table("budget-laminar").Select(row => $"{row["source"]} {Run.Number(row["f_u95_percent"]):0.#}").ToArray());
        Assert.Contains("Improve first: bore", run.Report.ToHtml());
        Assert.Contains("Improve first: flow", Run.Reported("mass_g,time_s,dp_pa\n12.6,2,411").Report.ToHtml());
    }

    [TestMethod]
    [DataRow("20000,0.029788", 0.002)]
    [DataRow("10000,0.030883", 0)]
    public void TheRoughnessComesWithAnIntervalThatHoldsTheTruth(string point, double truth)
    {
        // The pressure drop of the default pipe, from its row at Re 4000.
        double[] given = [.. point.Split(',').Select(Run.Number)];
        string row = $"{15.733 * given[0] / 4000},{2566.8 * Math.Pow(given[0] / 4000, 2) * given[1] / 0.039907}";

        Dictionary<string, string> pipe = Run.Reported($"mass_flow_g_s,dp_pa\n{row}").Table("roughness").Single();

        Assert.AreEqual(truth, Run.Number(pipe["relative_roughness"]), 1e-5);
        Assert.IsTrue(Run.Number(pipe["relative_roughness_low"]) <= truth
            && Run.Number(pipe["relative_roughness_high"]) - truth is > 2e-4 and < 2e-3);
    }

    [TestMethod]
    public void APointBelowTheSmoothLineGivesNoNegativeRoughness()
    {
        Dictionary<string, string> pipe = Run.Reported("re,f\n5000,0.027").Table("roughness").Single();

        Assert.AreEqual("0", pipe["relative_roughness"]);
        Assert.Contains("below the smooth-pipe line", pipe["remark"]);
    }

    [TestMethod]
    public void APlainSheetGetsItsTablesAndChartsAndEmptyStepsSaySo()
    {
        var run = Run.Reported("mass_flow_g_s,dp_pa\n4.7199,308.73\n6.2932,411.65\n15.733,2566.8");

        string[] steps = run.Report.ToHtml().Split("<h2 id=\"step-")[1..];

        Assert.AreEqual("abcdefgh", string.Concat(steps.Select(step => step[0])));
        Assert.AreEqual("cdg", string.Concat(steps.Where(step => step.Contains("No data for this step")).Select(step => step[0])));
        Assert.HasCount(2, run.Table("step-e"));
        Assert.HasCount(1, run.Table("step-h"));
        Assert.AreEqual(3, steps[5].Split("<svg").Length - 1);
    }

    [TestMethod]
    public void ThePageLoadsNothingAndItsFilesOpen()
    {
        var run = Run.Reported(Exercise);

        Assert.IsTrue(Address().Matches(run.Report.ToHtml()) is { Count: > 10 } links
            && links.All(link => link.Groups[1].Value is "data:" or "#"));
        Assert.IsTrue(run.Report.Files().Where(file => file.Name.EndsWith(".svg", StringComparison.Ordinal))
            .Select(file => XElement.Parse(Encoding.UTF8.GetString(file.Content)).Name).ToArray() is { Length: 4 } roots
            && roots.All(root => root == "{http://www.w3.org/2000/svg}svg"));
        using var book = new XLWorkbook(new MemoryStream(run.File("tables.xlsx")));
        Assert.AreEqual(5.256, book.Worksheet("tank-heights").Cell(2, 2).GetDouble(), 0.002);
    }

    [TestMethod]
    public void UsersTextStaysText()
    {
        const string Script = "<script>alert(1)</script>";
        string fromSheet = Run.Reported($"Q {Script} (ml/s),dp (Pa),{Script}\n6.3,411,1\n{Script},1,1").Report.ToHtml();
        string fromMeter = LabReport.FromPoints(
            [$$"""{"mass_flow_g_s":6.3,"bore_mm":5,"step":"{{Script}}","flags":"{{Script}}"}"""], Script).ToHtml();
        using var file = new MemoryStream(ReportTable.ToXlsx([new("t", ["text"], [["=1+1"]])]));

        foreach (string page in new[] { fromSheet, fromMeter })
        {
            Assert.DoesNotContain("<script", page);
            Assert.Contains("&lt;script&gt;", page);
        }

        using var book = new XLWorkbook(file);
        Assert.IsFalse(book.Worksheet(1).Cell(2, 1).HasFormula);
        Assert.AreEqual("=1+1", book.Worksheet(1).Cell(2, 1).GetText());
    }

    [TestMethod]
    public void ARecordedTraceIsDrawnAndItsSpotsAreTimed()
    {
        var run = Run.ReportedAt(Repository.PathOf("samples/points.csv"), trace: Repository.PathOf("samples/spots.csv"));

        // The sample has three tripped spots at Re 1600, where L/u is 3.1 s.
        Assert.Contains("<figure id=\"trace\">", run.Report.ToHtml());
        Assert.HasCount(3, run.Table("spots"));
        Assert.IsTrue(run.Table("spots").All(spot => Run.Number(spot["spot_s"]) is > 2 and < 4.5));
    }

    [TestMethod]
    public void ALongTraceIsThinnedWithoutLosingAPeak()
    {
        IReadOnlyList<ChartPoint> points =
            PressureTrace.Of(Enumerable.Range(0, 200_000).Select(i => new ChartPoint(i, i == 123_457 ? 900 : i % 7))).Points;

        Assert.IsTrue(points.Count is > 1000 and <= 2400);
        Assert.Contains(new ChartPoint(123_457, 900), points);
    }

    [TestMethod]
    [DataRow(0.040012, 0.00109, "0.0400 ± 0.0011")]
    [DataRow(25563.0, 463.0, "25560 ± 460")]
    [DataRow(1.2345, 0.0997, "1.23 ± 0.10")]
    [DataRow(411.654, null, "411.7")]
    [DataRow(null, 1.0, "-")]
    public void AValueEndsWhereItsUncertaintyDoes(double? value, double? u95, string expected) =>
        Assert.AreEqual(expected, Digits.WithU95(value, u95));

    [GeneratedRegex("""(?:href="|src="|url\(|@import)(data:|.)""")]
    private static partial Regex Address();
}
