using CsCheck;
using FlowMeter.Core.Display.Drawing;
using FlowMeter.Core.Display.Pages;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Ports;
using FlowMeter.Core.Readings;

namespace FlowMeter.Panel.Tests;

[TestClass]
public sealed class MeasuringPageTests
{
    [TestMethod]
    public void TheMainPageShowsTheDigitsThatTheUncertaintySupports()
    {
        Bench bench = new Bench().Pouring();

        // 5.5066 ± 0.006 g/s, Re 1400 ± 18, f 0.045714 ± 0.0013.
        bench.Sees("Re 1400 LAMINAR", "main");
        Assert.MatchesRegex(@"^5\.50[5-8] steady ✓$", bench.Rows[0]);
        Assert.AreEqual("g/s", bench.Rows[1]);
        Assert.AreEqual("f 0.046 Darcy", bench.Rows[4]);
        Assert.AreEqual("Page | Tare | Zero", bench.Rows[7]);
    }

    [TestMethod]
    public void TheTickGoesWhenTheFlowChanges()
    {
        Bench bench = new Bench().Pouring();
        bench.GramsPerSecond = 15.733;
        bench.Pascals = 2566.8;
        bench.Wait(1.5);
        Assert.DoesNotContain("✓", bench.Text);
        bench.Sees("g/s", "changing");

        bench.Wait(20);
        bench.Sees("15.73 steady ✓ g/s Re 4000 TURBULENT f 0.040", "turbulent");
    }

    [TestMethod]
    public void AMeterWithoutACalibrationShowsDashes()
    {
        var bench = new Bench { Counts = true };
        bench.WaitFor("Balance: calibrate first");
        bench.Sees("--- g/s Re --- f ---", "uncalibrated");
        bench.WaitFor("Pressure: calibrate first");
        Assert.DoesNotMatchRegex("[0-9]", bench.Text);
    }

    [TestMethod]
    public void AMissingTransducerTakesAwayOnlyF()
    {
        Bench bench = new Bench().Pouring();
        bench.Pascals = null;
        bench.Wait(10);
        bench.Sees("Re 1400 LAMINAR f --- Darcy No pressure signal: check cable and ADC", "no-pressure");

        bench.Pouring();
        bench.Sees("f 0.046 Darcy");
        Assert.AreEqual("Page | Tare | Zero", bench.Rows[7]);
    }

    [TestMethod]
    public void EveryFlagHasItsOwnTwoLinesAndGetsItsTurn()
    {
        var page = new MainPage(new Core.Display.Panel(new Bench().Meter, new FakePanel()));
        var screen = new Screen();
        var seen = new HashSet<string>();
        page.Open(screen);
        foreach (int flags in new[] { 0b11_1111, (1 << CauseTable.Count) - 0b100_0000 })
        {
            for (int frame = 0; frame < 200; frame += 6)
            {
                Enumerable.Range(0, 6).ToList().ForEach(_ => page.Update(screen, new Reading { Flags = (Causes)flags }));
                string[] rows = FrameReader.Rows(screen.Frame);
                Assert.MatchesRegex("^[ -~]+\n[ -~]+$", $"{rows[6]}\n{rows[7]}");
                if (seen.Add(rows[6] + rows[7]))
                {
                    Pictures.Save($"flag-{seen.Count:00}", screen.Frame);
                }
            }
        }

        Assert.HasCount(CauseTable.Count, seen);
    }

    [TestMethod]
    public void TheRawPageShowsWhatTheSensorsMeasure()
    {
        Bench bench = new Bench().Pouring();
        bench.Press("Page");

        bench.Sees("Δp 360 Pa Water 20.0 °C Volume 0.331", "raw");
        bench.Sees("Speed 0.281 m/s");
        Assert.AreEqual(bench.Grams, double.Parse(bench.Rows[1].Split(' ')[1]), 3);
    }

    [TestMethod]
    [DataRow("PRES:TOL 1%", 386)]
    [DataRow("PRES:TOL 5%", 390)]
    [DataRow("PRES:ZERO:VAL 0,15Pa", 390)]
    [DataRow("PRES:ZERO:VAL 0,150Pa", 400)]
    public void ThePressureEndsAtTheDigitThatItsUncertaintyTouches(string setting, int shown)
    {
        var bench = new Bench();
        bench.Meter.Console.Run("RIG:BORE:TOL 0;:" + setting);
        bench.Pouring(1500).Press("Page");
        bench.Sees($"Δp {shown} Pa");

        bench.Meter.Points.Record();
        bench.TurnTo("Point 1 of 1");
        bench.Sees($"Δp {shown} Pa");
    }

    [TestMethod]
    [DataRow(1400, 26, 21)]
    [DataRow(700, 9, 9)]
    [DataRow(100, 4, 6)]
    public void TheMoodyChartHasACrossAtThePresentPoint(int reynolds, int x, int y)
    {
        // From the axes: Re 500 to 10,000 and f 0.15 to 0.011 over 77 × 46 pixels, or Re 50 to 10⁷ and f 1.5 to 0.002.
        Bench bench = new Bench().Pouring();
        bench.Press("Page");
        bench.Press("Page");
        byte[] before = [.. bench.Frame];
        bench.Pouring(reynolds).Wait(30);
        bench.SeesBesideChart("f Darcy", $"moody-{reynolds}");
        Assert.IsTrue(HasCross(bench.Frame, x, y));
        Assert.AreEqual(reynolds == 1400, HasCross(bench.Frame, 26, 21));

        bench.Pouring();
        Assert.IsTrue(Enumerable.Range(0, 7 * 128).All(at => at % 128 >= MoodyPlot.Width || before[at] == bench.Frame[at]), "The cross left a trace.");
    }

    [TestMethod]
    public void NoValuesDamageThePages()
    {
        long[] edges = [Fixed.Unknown, 0, long.MaxValue, -long.MaxValue, 999_950_000];
        Gen<long> value = Gen.Frequency(
            (1, Gen.Int[0, edges.Length - 1].Select(index => edges[index])),
            (6, Gen.Select(Gen.Double[0, 18.9], Gen.Int[0, 5], (power, sign) => (long)Math.Pow(10, power) * (sign == 0 ? -1 : 1))));
        Gen<Reading> readings = Gen.Select(value.Array[12], Gen.Enum<Steadiness>(), Gen.Enum<Regime>(), Gen.Enum<Causes>(), Make);
        var panel = new Core.Display.Panel(new Bench().Meter, new FakePanel());

        readings.Array[3].Sample(
            sequence =>
            {
                foreach (Page page in new Page[] { new MainPage(panel), new RawPage(panel), new MoodyPage(panel) })
                {
                    var screen = new Screen();
                    long layout = -1;
                    foreach (Reading reading in sequence)
                    {
                        if (layout != (layout = page.Layout(reading)))
                        {
                            screen.Clear();
                            page.Open(screen);
                        }

                        page.Update(screen, reading);
                    }

                    byte[] text = [.. screen.Frame.Select((bits, at) => page is MoodyPage && at % 128 < MoodyPlot.Width && at < 896 ? (byte)0 : bits)];
                    Assert.DoesNotMatchRegex($"[{FrameReader.Blot}…]", string.Join('\n', FrameReader.Rows(text)));
                }
            },
            iter: 200,
            threads: 1,
            seed: "0000000000001");
    }

    [TestMethod]
    [DataRow(0)]
    [DataRow(1)]
    [DataRow(2)]
    [DataRow(3)]
    [DataRow(4)]
    [DataRow(6)]
    public void FramesAndPollsAllocateNothing(int pageNumber)
    {
        Bench bench = new Bench().Pouring();
        bench.Meter.Console.Run("TARG:REYN 1600");
        for (int i = 0; i < pageNumber; i++)
        {
            bench.Press(Buttons.Page);
        }

        bench.Wait(2);
        int frames = bench.Panel.Frames;
        long before = GC.GetAllocatedBytesForCurrentThread();
        bench.Wait(30);

        Assert.AreEqual(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.IsGreaterThanOrEqualTo(frames + 14, bench.Panel.Frames);
    }

    private static bool HasCross(byte[] frame, int x, int y) => Enumerable.Range(-3, 7).All(i => IsLit(frame, x + i, y) && IsLit(frame, x, y + i));

    private static bool IsLit(byte[] frame, int x, int y) => ((frame[x + (128 * (y / 8))] >> (y % 8)) & 1) != 0;

    private static Reading Make(long[] values, Steadiness steadiness, Regime regime, Causes flags) => new()
    {
        MassMicrograms = values[0],
        PressureMicropascals = values[1],
        TemperatureMillicelsius = values[2],
        MassFlowMicrogramsPerSecond = values[3],
        VolumeFlowNanolitresPerMinute = values[4],
        VelocityNanometresPerSecond = values[5],
        ReynoldsMicro = values[6],
        FrictionPico = values[7],
        WindowMilliseconds = values[8],
        MassFlowU95MicrogramsPerSecond = Fixed.Abs(values[9]),
        ReynoldsU95Micro = Fixed.Abs(values[10]),
        FrictionU95Pico = Fixed.Abs(values[11]),
        Steadiness = steadiness,
        Regime = regime,
        Flags = flags,
    };
}
