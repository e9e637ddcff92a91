using MathNet.Numerics.Statistics;

namespace FlowMeter.Lab.Tests;

/// <summary>Published measurements and real balance logs, through the readers and the meter's core.</summary>
[TestClass]
public class ReferenceDataTests
{
    private const string Stanton = "stanton-pannell-1914.csv";

    [TestMethod]
    public void StantonAndPannellsValuesComeOutAndTheirTwoSlipsAreFlagged()
    {
        List<Dictionary<string, double>> published = Needs.DataRows(Stanton);

        var run = Run.SheetAt(Needs.Data(Stanton));

        double[] Differences(string key) =>
            [.. run.Numbers(key).Zip(published, (ours, row) => Math.Abs(Math.Log(ours / row[$"published_{key}"])))];
        Assert.HasCount(191, run.Results);
        Assert.IsLessThan(0.008, Differences("re").Median());
        Assert.IsLessThan(0.003, Differences("f").Median());
        int[] tenfold = [.. Differences("f").Index().Where(row => row.Item > Math.Log(8)).Select(row => row.Index)];
        Assert.HasCount(2, tenfold);
        CollectionAssert.AreEqual(
            tenfold, run.Texts("flags").Index().Where(row => row.Item.Contains("f-implausible")).Select(row => row.Index).ToArray());
    }

    [TestMethod]
    public void NoneOfStantonAndPannellsRowsAboveRe3000IsLaminar()
    {
        var run = Run.SheetAt(Needs.Data(Stanton));

        string[] regimes = [.. run.Texts("regime").Zip(run.Numbers("re")).Where(row => row.Second > 3000).Select(row => row.First)];
        Assert.IsGreaterThan(150, regimes.Length);
        Assert.DoesNotContain("laminar", regimes);
    }

    [TestMethod]
    public void TheOregonPipeIsLaminarAtRe2868()
    {
        var run = Run.SheetAt(Needs.Data("mckeon-2004.csv"));

        Assert.HasCount(85, run.Results);
        Assert.AreEqual("laminar", run.Texts("regime")[Array.IndexOf(run.Numbers("re"), 2868)]);
    }

    [TestMethod]
    public void NikuradsesFullyRoughPipesGiveTheirRoughness()
    {
        double[] truth = [.. Needs.DataRows("nikuradse-1933.csv").Select(row => row["relative_roughness"]).Distinct()];

        Dictionary<string, string>[] pipes = Run.ReportedAt(Needs.Data("nikuradse-1933.csv")).Table("roughness");

        Assert.HasCount(6, pipes);
        Assert.Contains("not fully rough", pipes[0]["remark"]);
        foreach ((Dictionary<string, string> pipe, double expected) in pipes.Zip(truth).Skip(1))
        {
            Assert.AreEqual("from the fully rough points", pipe["remark"]);
            Assert.AreEqual(expected, Run.Number(pipe["relative_roughness"]), 0.15 * expected);
        }
    }

    [TestMethod]
    public void TheEstimateDoesNotLookAtTheStatedRoughness()
    {
        IEnumerable<string> lines = Needs.DataRows("nikuradse-1933.csv")
            .Where(row => row["relative_roughness"] is > 0.008 and < 0.009).Select(row => $"{row["re"]},{row["f"]}");

        Dictionary<string, string> pipe = Run.Reported($"re,f\n{string.Join('\n', lines)}", new()).Table("roughness").Single();

        Assert.AreEqual(1 / 120.0, Run.Number(pipe["relative_roughness"]), 0.15 / 120);
    }

    [TestMethod]
    public void TheSteadyPourIsSteadyAndItsOpeningJumpIsNoFlow()
    {
        var run = Run.ReplayAt(Needs.Data("scale-steady-pour.csv"));

        (double Time, double Flow, string Steady)[] readings = [.. run.Numbers("time_s").Zip(run.Numbers("mass_flow_g_s"), run.Texts("steady"))];
        double[] steady = [.. readings.Where(reading => reading is { Steady: "True", Flow: > 0 }).Select(reading => reading.Flow)];
        Assert.IsGreaterThanOrEqualTo(16, steady.Length);
        Assert.IsTrue(steady.All(flow => Math.Abs((flow / 1.755) - 1) < 0.08), string.Join(' ', steady));
        Assert.IsFalse(readings.Any(reading => reading is { Time: < 6.3, Flow: > 0 }));
    }

    [TestMethod]
    public void StopAndGoShowsFourPoursAndNoFlowInTheRests()
    {
        List<Dictionary<string, double>> samples = Needs.DataRows("scale-stop-and-go.csv");

        var run = Run.ReplayAt(Needs.Data("scale-stop-and-go.csv"));

        // A pour is flow after a reading of none. A rest is where the log itself has moved by under a gram in four seconds.
        double[] known = [0, .. run.Numbers("mass_flow_g_s").Where(double.IsFinite)];
        Assert.AreEqual(4, known.Zip(known.Skip(1)).Count(pair => pair is { First: 0, Second: > 0 }));
        double[] resting =
        [
            .. from reading in run.Numbers("time_s").Zip(run.Numbers("mass_flow_g_s"))
               let masses = samples.Where(sample => reading.First - sample["time_s"] is >= 0 and <= 4).Select(sample => sample["mass_g"])
                   .ToArray()
               where masses.Length > 20 && masses.Max() - masses.Min() < 1
               select reading.Second,
        ];
        Assert.IsGreaterThan(40, resting.Length);
        Assert.IsFalse(resting.Any(flow => flow > 0), string.Join(' ', resting));
    }
}
