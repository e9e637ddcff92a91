using System.Globalization;
using ClosedXML.Excel;
using FlowMeter.Lab.Recordings;

namespace FlowMeter.Lab.Tests;

/// <summary>Every recording here is 20 s of the default rig at Re 1600, where the balance indicates 6.2866 g/s.</summary>
[TestClass]
public class ReplayTests
{
    private const double GramsPerSecond = 6.2932 / 1.00105;
    internal const string Fixture = "tests/FlowMeter.Lab.Tests/Fixtures/recording-v1.csv";
    internal const string Setup = "RIG:BORE 5mm\nRIG:LENG 1\nCAL:SCAL:DATA 0,0,1000,0,1001000,1\nCAL:PRES:DATA 0,0,10000,0,40000,3000\nCAL:ACC\n";

    private static readonly DateTime Evening = new(2024, 12, 31, 23, 59, 50);

    [TestMethod]
    public void FiveSamplesAtRestWithASpikeGiveTheirMass()
    {
        var run = Run.Replay("time_s,mass_g\n0,250.1\n0.1,250.2\n0.2,-96.0\n0.3,250.1\n0.4,250.3\n");

        Assert.AreEqual(250.2, run.Results.Single().GetProperty("mass_g").GetDouble(), 0.05);
    }

    [TestMethod]
    [DataRow("time_s,mass_g,dp_pa", "{0},{1:F3},411.65")]
    [DataRow("time_s,mass_g,dp (mPa)", "{0},{1:F3},411650")]
    [DataRow("time_s,mass_g,dp (MPa)", "{0},{1:F3},0.00041165")]
    [DataRow("Logger 2.1\nstarted\nmillis;Gewicht [kg];Druck [mbar]", "{2};{4};4,1165")]
    [DataRow("Timestamp (ms)\tWeight (g)\tdp (Pa)", "17000000{2:00000}\t{1:F3}\t411.65")]
    [DataRow("Time,Mass (g),dp (Pa)", "{3:HH:mm:ss.fff},{1:F3},411.65")]
    [DataRow("Time,Mass (g),dp (Pa)", "{3:h:mm:ss.f tt},{1:F3},411.65")]
    [DataRow("Time,Mass (g),dp (Pa)", "{3:mm:ss.f},{1:F3},411.65")]
    [DataRow("timestamp,Mass (g),dp (Pa)", "{3:yyyy-MM-ddTHH:mm:ss.fff}+01:00,{1:F3},411.65")]
    [DataRow("Datum Zeit;Masse (g);dp (Pa)", "{3:dd.MM.yyyy HH:mm:ss,fff};{1:F2};411.65")]
    [DataRow("Date,Time,Mass (g),dp (Pa)", "{3:MM/dd/yyyy},{3:HH:mm:ss.fff},{1:F3},411.65")]
    [DataRow("Clock,t (s),Balance,Flow (g/s),Head loss (mm)", "{3:HH:mm:ss},{0},{1:F3} g,99,42.052")]
    [DataRow("Time since start (s),Timestamp (ms),Mass (g),dp (Pa)", "{0},17000000{2:00000},{1:F3},411.65")]
    [DataRow("time_s mass_g dp_pa", "{0} {1:F3} 411.65")]
    [DataRow("Hora,Peso (g),dp (Pa)", "{3:HH:mm:ss},{1:F3},411.65")]
    [DataRow("time_s,Weight,Unit,dp (Pa)", "{0},{1:F3},g,411.65")]
    [DataRow("time_s,Weight,dp (Pa)", "{0},+    {1:F3} g ?,411.65")]
    [DataRow("time_s,Weight,dp (Pa)", "{0},S D    {1:F3} g,411.65")]
    public void ALoggersFileReadsAsTheCleanRecording(string header, string row)
    {
        var run = Run.Replay(Text(header, row));

        AssertPour(run);
        Assert.IsEmpty(run.Warnings.Where(warning => warning.Contains("skipped") || warning.Contains("again")), run.Said);
    }

    [TestMethod]
    public void AWorkbooksTimesAreClockTimes()
    {
        using var book = new XLWorkbook();
        book.AddWorksheet().Cell(1, 1).InsertData(Enumerable.Range(0, 201)
            .Select(tick => new object[] { Evening.AddSeconds(tick / 10.0), tick / 10.0 * GramsPerSecond, 411.65 })
            .Prepend(["Time", "Mass (g)", "dp (Pa)"]));
        using var file = new MemoryStream();
        book.SaveAs(file);

        AssertPour(Run.Replay(file.ToArray()));
    }

    [TestMethod]
    [DataRow(2)]
    [DataRow(2.05)]
    [DataRow(2.5)]
    [DataRow(4.95)]
    [DataRow(11.2)]
    [DataRow(7.3)]
    [DataRow(80)]
    public void SamplesThatShareAWholeSecondGiveTheTrueFlow(double perSecond)
    {
        IEnumerable<double> times = Enumerable.Range(0, (int)(40 * perSecond)).Select(tick => 0.63 + (tick / perSecond));

        var run = Run.Replay("time_s,mass_g" + string.Concat(times.Select(time => $"\n{(int)time},{time * GramsPerSecond}")));

        double[] steady = [.. run.Numbers("mass_flow_g_s").Zip(run.Texts("steady")).Where(pair => pair.Second == "True").Select(pair => pair.First)];
        Assert.IsGreaterThan(20, steady.Length, run.Said);
        Assert.IsTrue(steady.All(flow => Math.Abs((flow / 6.2932) - 1) < 0.015), string.Join(' ', steady));
        run.AssertWarns("whole seconds");
    }

    [TestMethod]
    public void AFailedThermometerLeavesTheFlow()
    {
        var run = Run.Replay(Text("time_s,mass_g,dp_pa,temperature_c\n0,,,20", "{0},{1:F3},411.65,ERR"), Run.Rig with { Temperature = null });

        AssertPour(run);
        run.AssertWarns("line 3", "'ERR'");
    }

    [TestMethod]
    public void AnEmptyCellIsNoSampleAndOneTemperatureHolds()
    {
        var run = Run.Replay(Text("time_s,mass_g,dp_pa,temperature_c\n0,,,20", "{0},{1:F3},,\n{0},,411.65,"),
            Run.Rig with { Temperature = null });

        AssertPour(run);
        Assert.AreEqual("", run.Texts("flags")[^1]);
    }

    [TestMethod]
    public void WithoutPressureThereIsReAndWithoutABoreThereIsFlow()
    {
        string recording = Text("time_s,mass_g", "{0},{1:F3}");

        Assert.AreEqual(1600, Run.Replay(recording).Numbers("re")[^1], 1);
        Assert.AreEqual("", Run.Replay(recording).Texts("flags")[^1]);
        Assert.AreEqual(6.2932, Run.Replay(recording, new()).Numbers("mass_flow_g_s")[^1], 0.003);
        Assert.IsTrue(Run.Replay(recording, new()).Numbers("re").All(double.IsNaN));
    }

    [TestMethod]
    [DataRow("5.05,oops,411", "'oops'")]
    [DataRow(",31.7,411", "empty")]
    [DataRow("1,31.7,411", "backwards")]
    [DataRow("50500,31.7,411", "backwards")]
    [DataRow("9e99,31.7,411", "large")]
    public void ABadRowIsNamedAndCostsOnlyItself(string bad, string cause)
    {
        List<string> lines = [.. Text("time_s,mass_g,dp_pa", "{0},{1:F3},411.65").Split('\n')];
        lines.Insert(52, bad);

        var run = Run.Replay(string.Join('\n', lines));

        AssertPour(run);
        Assert.HasCount(1, run.Warnings, run.Said);
        run.AssertWarns("line 53", cause);
    }

    [TestMethod]
    [DataRow("{0},{1:F3},411.65", "backwards")]
    [DataRow("9{2:00000}e-3,{1:F3},411.65", "no sample for 880 s")]
    public void ARestartedLoggerStartsTheReadingsAgain(string second, string cause)
    {
        var run = Run.Replay(Text("time_s,mass_g,dp_pa", "{0},{1:F3},411.65") + Text("", second));

        run.AssertWarns("line 203", cause);
        CollectionAssert.AreEqual(Enumerable.Range(1, 80).Select(seq => (double)seq).ToArray(), run.Numbers("seq"));
        Assert.AreEqual(1600, run.Numbers("re")[^1], 1);
    }

    [TestMethod]
    [DataRow("mass_g,dp_pa", "line 1|time_s")]
    [DataRow("time,mass_g", "'time'|--column")]
    [DataRow("time_s,weight", "'weight'|--column")]
    [DataRow("time_s,vægt", "'vægt'|--column")]
    [DataRow("time_s,scale_counts", "'scale_counts'|--setup")]
    public void AMissingColumnIsNamed(string header, string parts) => Run.Replay(Text(header, "{0},{1:F3}")).AssertRefuses(parts.Split('|'));

    [TestMethod]
    public void MillisecondsUnderAHeaderOfSecondsAreNoticed() =>
        Run.Replay(Text("time_s,mass_g", "{2},{1:F3}")).AssertWarns("100 s apart", "time_ms");

    [TestMethod]
    public void RawCountsGoThroughTheSetupWithTheirTareAndZero()
    {
        var text = new StringWriter();
        using (var writer = new RecordingWriter(text))
        {
            writer.WriteZeros(0, 100_000_000, 20_050_000, 0);
            for (int tick = 0; tick <= 200; tick++)
            {
                writer.Write(tick * 100_000L, 101_000 + (long)Math.Round(tick * GramsPerSecond * 100), null, null);
                writer.Write(tick * 100_000L, null, 14_317 + (tick % 2 * 2) - 1, tick % 10 == 0 ? 20 : null);
            }
        }

        using var folder = new TempFolder();
        AssertRawPour(folder.Write("raw.csv", text.ToString()), folder);
    }

    [TestMethod]
    public void TheFirstVersionOfTheRecordingStillOpens()
    {
        using var folder = new TempFolder();
        AssertRawPour(Repository.PathOf(Fixture), folder);
    }

    [TestMethod]
    public void ARawRecordingGivesATraceInPascalsWithoutItsBadReads()
    {
        using var folder = new TempFolder();
        string raw = folder.Write("raw.csv", File.ReadAllText(Repository.PathOf(Fixture)) + "20.1,,0,,,,,\n");

        var trace = Reports.PressureTrace.Replay(raw, new() { SetupPath = folder.Write("setup.txt", Setup) }, new Run());

        Assert.HasCount(101, trace.Points);
        Assert.IsTrue(trace.Points.All(point => Math.Abs(point.Y - 411.65) < 0.2));
    }

    [TestMethod]
    public void ALongFileReportsItsProgress()
    {
        var run = Run.Replay("time_s,mass_g\n" + string.Concat(Enumerable.Range(0, 30_000).Select(tick => $"{tick / 80.0},{tick / 80.0}\n")));

        Assert.IsGreaterThan(3, run.Shares.Distinct().Count());
        CollectionAssert.AreEqual(run.Shares.Order().ToArray(), run.Shares);
        Assert.IsTrue(run.Shares[^1] is > 0.8 and <= 1);
    }

    private static string Text(string header, string row) => header + string.Concat(Enumerable.Range(0, 201).Select(tick => "\n" + string.Format(
        CultureInfo.InvariantCulture,
        row,
        tick / 10.0,
        tick / 10.0 * GramsPerSecond,
        tick * 100,
        Evening.AddMilliseconds(tick * 100),
        (tick / 1e4 * GramsPerSecond).ToString("F6", CultureInfo.InvariantCulture).Replace('.', ','))));

    private static void AssertRawPour(string path, TempFolder folder)
    {
        var run = Run.ReplayAt(path, new() { SetupPath = folder.Write("setup.txt", Setup) });

        AssertPour(run);
        Assert.AreEqual(20 * GramsPerSecond, run.Numbers("mass_g")[^1], 0.7);
    }

    private static void AssertPour(Run run)
    {
        Assert.HasCount(40, run.Results, run.Said);
        Assert.AreEqual(19.5, run.Numbers("time_s")[^1] - run.Numbers("time_s")[0]);
        Assert.AreEqual("True", run.Texts("steady")[^1]);
        Assert.AreEqual(1600, run.Numbers("re")[^1], 1, run.Said);
        Assert.AreEqual(0.04, run.Numbers("f")[^1], 4e-5, run.Said);
    }
}
