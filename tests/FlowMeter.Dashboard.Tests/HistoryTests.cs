using System.Net;
using FlowMeter.Dashboard.Storage;
using FlowMeter.Dashboard.Web;

namespace FlowMeter.Dashboard.Tests;

[TestClass]
public sealed class HistoryTests
{
    private static readonly Period Day = new(0, 86_400_000);

    [TestMethod]
    public void ADayIsThinnedToTheChartsWidthAndKeepsItsSpikes()
    {
        IEnumerable<(long, double)> day = Enumerable.Range(0, 172_800)
            .Select(n => (n * 500L, n switch { 70_001 => 99, 70_002 => -99, _ => Math.Sin(n) }));

        List<(long AtMs, double Value)> thinned = Thinning.Thin(day, Day, slices: 400);

        Assert.IsInRange(700, 802, thinned.Count);
        Assert.AreEqual(thinned.IndexOf((35_000_500, 99)) + 1, thinned.IndexOf((35_001_000, -99)));
        CollectionAssert.AreEqual(thinned.OrderBy(value => value.AtMs).ToList(), thinned);
    }

    [TestMethod]
    public void ASilenceAndAnUnknownValueBreakTheLine()
    {
        (long, double)[] values = [(0, 1), (500, 2), (1000, double.NaN), (1500, 3), (9000, 4), (9500, 5)];

        double[] line = [.. Thinning.Thin(values, new Period(0, 10_000), slices: 100).Select(value => value.Value)];

        CollectionAssert.AreEqual(new[] { 1, 2, double.NaN, 3, double.NaN, 4, 5 }, line);
    }

    [TestMethod]
    public async Task AnySpanCanBeExportedAndCharted()
    {
        await using Bench bench = await Bench.StartNewAsync();
        await bench.SendReadingsAsync(1, 400);
        const string Span = "from=2026-03-02T10:00:02Z&to=2026-03-02T11:00:03%2B01:00";

        Assert.HasCount(400, await bench.ColumnAsync("seq"));
        CollectionAssert.AreEqual(new[] { "4", "5", "6" }, await bench.ColumnAsync("seq", $"rig/readings.csv?{Span}"));
        CollectionAssert.AreEqual(new[] { "398", "399", "400" }, await bench.ColumnAsync("seq", "rig/readings.csv?last=1"));
        Assert.Contains(
            "Seconds since 2026-03-02 11:00", await bench.Http.GetStringAsync($"/api/meters/rig/charts/dp.svg?{Span}&utc_offset_min=60"));
        Assert.Contains("Days since", await bench.Http.GetStringAsync("/api/meters/rig/charts/mass.svg?from=0001-01-01&to=9999-01-01"));
    }

    [TestMethod]
    public async Task ThePointsOfASpanMakeTheSheetTheChartAndTheReport()
    {
        await using Bench bench = await Bench.StartNewAsync();
        await bench.Meter.SendAsync("rig/info", """{"bore_mm":9,"length_m":2}""");
        const string Rig = ""","bore_mm":5,"length_m":1""";
        Assert.AreEqual(HttpStatusCode.Conflict, await bench.RequestAsync("GET", "/api/meters/rig/report.html"));
        await bench.Meter.SendAsync("rig/point", TestMeter.Reading(1, flow: 4.7199, more: Rig));
        bench.Clock.Advance(3600);
        await bench.Meter.SendAsync("rig/point", TestMeter.Reading(2, flags: "=<i id=injected>", more: Rig));

        CollectionAssert.AreEqual(new[] { "4.7199", "6.2932" }, await bench.ColumnAsync("mass_flow_g_s", "rig/points.csv"));
        CollectionAssert.AreEqual(new[] { "5" }, await bench.ColumnAsync("bore_mm", "rig/points.csv?last=60"));
        CollectionAssert.AreEqual(new[] { "'=<i id=injected>" }, await bench.ColumnAsync("flags", "rig/points.csv?last=60"));
        Assert.AreNotEqual(
            await bench.Http.GetStringAsync("/api/meters/rig/charts/moody.svg?from=2030-01-01"),
            await bench.Http.GetStringAsync("/api/meters/rig/charts/moody.svg?last=60"));

        string report = await bench.Http.GetStringAsync("/api/meters/rig/report.html?last=60");
        Assert.Contains("1 point from", report);
        Assert.Contains("411.", report);
        Assert.DoesNotContain("<i id=injected>", report);
    }

    [TestMethod]
    public async Task ABadRequestIsRefusedWithItsCause()
    {
        await using Bench bench = await Bench.StartNewAsync();
        await bench.SendReadingsAsync(1, 1);
        (string Path, string Cause)[] requests =
        [
            ("readings.csv?last=NaN", "'last'"), ("readings.csv?from=noon", "'from'"), ("points?from=2026-02-02&to=2026-01-01", "before"),
            ("charts/flow.svg", "period"), ("charts/flow.svg?last=9&width=1e9", "'width'"),
        ];
        foreach ((string path, string cause) in requests)
        {
            using HttpResponseMessage response = await bench.Http.GetAsync($"/api/meters/rig/{path}");
            Assert.AreEqual(HttpStatusCode.BadRequest, response.StatusCode, path);
            Assert.Contains(cause, await response.Content.ReadAsStringAsync());
        }

        Assert.AreEqual(HttpStatusCode.NotFound, await bench.RequestAsync("GET", "/api/meters/rig/charts/json.svg?last=9"));
        Assert.AreEqual(HttpStatusCode.NotFound, await bench.RequestAsync("GET", "/api/meters/nobody/readings.csv"));
    }
}
