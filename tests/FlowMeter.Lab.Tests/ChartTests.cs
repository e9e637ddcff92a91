using System.Xml.Linq;
using FlowMeter.Lab.Charts;

namespace FlowMeter.Lab.Tests;

[TestClass]
public class ChartTests
{
    [TestMethod]
    public void NamesStayText()
    {
        const string Name = "<script>a^{2}</script>&\0";
        var chart = new Chart(Name, new(Name), new(Name), [new(Name, [new(1, 2, Label: Name), new(2, 3)])]);

        var svg = XElement.Parse(chart.ToSvg());

        Assert.IsFalse(svg.Descendants().Any(element => element.Name.LocalName == "script"));
        Assert.AreEqual(5, svg.Descendants().Count(e => !e.HasElements && e.Value.Replace("\u200B", "") == "<script>a^{2}</script>& "));
    }

    [TestMethod]
    public void TextIsPlacedWithoutTheBaselinesThatOnlyBrowsersKnow()
    {
        string svg = new Chart("Title", new("x"), new("y"), [new("Line", [new(1, 2), new(2, 3)])]).ToSvg();

        Assert.DoesNotContain("dominant-baseline=\"hanging", svg);
        Assert.DoesNotContain("dominant-baseline=\"middle", svg);
    }

    [TestMethod]
    public void TwoChartsOnOnePageShareNoClipPath()
    {
        static string[] Ids(MoodyChart chart) => [.. XElement.Parse(chart.ToSvg()).Descendants().Attributes("id").Select(id => id.Value)];

        string[] first = Ids(new MoodyChart());

        Assert.IsNotEmpty(first);
        Assert.IsEmpty(first.Intersect(Ids(new MoodyChart { Live = new(1400, 0.046) })));
    }

    [TestMethod]
    public void TheMoodyChartWidensToHoldEveryPoint()
    {
        Chart chart = new MoodyChart { Series = [new("Ours", [new(11, 5.5), new(3.6e7, 0.007)], SeriesStyle.Points)] }.ToChart();

        Assert.IsTrue(chart.X is { Minimum: < 11, Maximum: > 3.6e7 } && chart.Y is { Minimum: < 0.007, Maximum: > 5.5 });
    }

    [TestMethod]
    [DataRow(double.NaN, 1.0)]
    [DataRow(0.0, -1.0)]
    [DataRow(1e300, double.PositiveInfinity)]
    [DataRow(1e-60, 1e60)]
    [DataRow(1400.0, 0.04)]
    public void AnyValueGivesADrawing(double x, double y)
    {
        ChartSeries[] series = [new("Ours", [new(x, y, 1e6, 1e6)], SeriesStyle.Points), new("None", [])];

        foreach (string svg in new[] { new MoodyChart { Series = series }.ToSvg(), new Chart("", new("x"), new("y", true), series).ToSvg() })
        {
            Assert.Contains("Ours", svg);
            Assert.DoesNotContain("NaN", svg);
            Assert.DoesNotContain("exception", svg, StringComparison.OrdinalIgnoreCase);
        }
    }
}
