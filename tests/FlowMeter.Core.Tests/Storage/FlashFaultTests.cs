using FlowMeter.Core.Tests.Unit.Commands;

namespace FlowMeter.Core.Tests.Storage;

[TestClass]
public class FlashFaultTests
{
    /// <summary>A write that does nothing, empties the file, stops halfway, fails although all is there, or damages the file silently.</summary>
    private static readonly (Func<byte[], byte[]>, bool)[] Failures =
    [
        (_ => null, true), (_ => [], true), (bytes => bytes[..(bytes.Length / 2)], true), (bytes => bytes, true), (bytes => [.. bytes[..^1], (byte)(bytes[^1] ^ 1)], false),
    ];

    [TestMethod]
    [DynamicData(nameof(Saves.All), typeof(Saves))]
    public void AFailingFlashEitherSavesOrSaysSoAndKeepsTheOldState(int points, string line)
    {
        foreach ((Func<byte[], byte[]>, bool) failure in Failures)
        {
            for (int goodWrites = 0; goodWrites < 4; goodWrites++)
            {
                var flash = new FilmedFlash { Failure = failure };
                ConsoleBench bench = Saves.Prepare(flash, points);
                string old = Saves.StateOf(bench.Meter);
                flash.FirstFailingWrite = flash.Writes + goodWrites;
                bool refused = bench.Ask(line + "\n*WAI;SYST:ERR?").Contains("-320", StringComparison.Ordinal);

                string state = Saves.StateOf(bench.Meter);
                Assert.IsTrue(refused || goodWrites > 0);
                Assert.AreEqual(refused, state == old);
                Assert.AreEqual(state, Saves.Load(flash.Files));

                bench.Ask("RIG:HEAD 1;:POIN:UND");
                Assert.AreEqual(Saves.StateOf(bench.Meter), Saves.Load(flash.Files), "after a further save");
            }
        }
    }

    [TestMethod]
    public void AnUnchangedValueIsNotWrittenAgain()
    {
        var flash = new FilmedFlash();
        ConsoleBench bench = new ConsoleBench(flash).Pour();
        bench.Do("NET:USER lab;:POIN:REC;CLE");
        int writes = flash.Writes;
        bench.Do("RIG:BORE 0.5cm;:NET:USER lab;*RST;:POIN:CLE;:TARE;:" + ConsoleBench.Calibration);
        bench.Advance(100);
        Assert.AreEqual(writes, flash.Writes);
    }

    [TestMethod]
    public void DamageToOneCopyChangesNothingAndIsMended()
    {
        var flash = new FilmedFlash();
        ConsoleBench bench = Saves.Prepare(flash, 1);
        string state = Saves.StateOf(bench.Meter);
        foreach ((string name, byte[] bytes) in flash.Files.Where(file => !file.Key.StartsWith("boot", StringComparison.Ordinal)))
        {
            for (int at = 0; at < bytes.Length; at++)
            {
                var damaged = new FilmedFlash(flash.Files);
                damaged.Files[name] = Flipped(bytes, at);
                Assert.AreEqual(state, Saves.StateOf(new ConsoleBench(damaged).Meter));
                CollectionAssert.AreEqual(bytes, damaged.Files[name]);
            }
        }
    }

    [TestMethod]
    public void ADamagedSetupGivesNoNumberUntilItIsCalibratedAgain()
    {
        var flash = new FilmedFlash();
        Saves.Prepare(flash, 0);
        byte[] sound = flash.Files["setup.a"];
        foreach (byte[] damaged in Enumerable.Range(0, sound.Length).SelectMany(at => new[] { Flipped(sound, at), sound[..at] }).Append([.. sound, 0]))
        {
            flash.Files["setup.a"] = flash.Files["setup.b"] = damaged;
            var bench = new ConsoleBench(new FilmedFlash(flash.Files));
            string error = bench.Ask("SYST:ERR?");
            Assert.StartsWith("-313,", error);
            Assert.Contains("calibrate first", error);
            Assert.AreEqual("9.91E37;9.91E37", bench.Ask("MEAS:MASS?;PRES?"));
            Assert.AreEqual("0", bench.Ask(ConsoleBench.Calibration + ";*TST?"));
        }
    }

    [TestMethod]
    public void ADamagedPageLosesOnlyItsOwnPoints()
    {
        var flash = new FilmedFlash();
        ConsoleBench bench = Saves.Prepare(flash, 12);
        string first = bench.Ask("POIN:DATA? 1");
        flash.Files["points1.a"] = flash.Files["points1.b"] = Flipped(flash.Files["points1.a"], 40);
        bench.Restart();
        Assert.AreEqual(-313, bench.ErrorOf("*WAI"));
        bench.Pour().Do("POIN:REC");
        Assert.AreEqual(first, bench.Ask("POIN:DATA? 1"));
        Assert.AreEqual(-313, bench.ErrorOf("POIN:DATA? 12"));
        Assert.Contains("\"point\":13", bench.Ask("POIN:DATA? 13"));
    }

    [TestMethod]
    [DataRow("run", "guided run", "NET:CA NONE", "EXER:STOP")]
    [DataRow("ca", "certificate", "EXER:STAR", "NET:CA NONE")]
    public void ADamagedFileIsNamedUntilItsOwnRemedyIsFollowed(string file, string name, string otherSave, string remedy)
    {
        var flash = new FilmedFlash();
        flash.Files[file + ".a"] = flash.Files[file + ".b"] = [1, 2, 3];
        var bench = new ConsoleBench(flash);
        Assert.Contains(name, bench.Ask("SYST:ERR?"));
        bench.Do(otherSave);
        Assert.Contains(name, bench.Meter.SelfTest.Findings.Single());
        bench.Do(remedy);
        Assert.IsEmpty(bench.Meter.SelfTest.Findings);
        bench.Restart();
        Assert.IsEmpty(bench.Meter.SelfTest.Findings);
    }

    [TestMethod]
    public void ALostStartCountGoesOnFromTheLastPoint()
    {
        var flash = new FilmedFlash();
        _ = new ConsoleBench(flash);
        ConsoleBench bench = Saves.Prepare(flash, 1);
        flash.Files["boot.a"] = flash.Files["boot.b"] = [];
        bench.Restart();
        Assert.AreEqual(3, bench.Meter.Measurer.Reading.Boot);
    }

    private static byte[] Flipped(byte[] bytes, int at) => [.. bytes[..at], (byte)(bytes[at] ^ (1 << (at % 8))), .. bytes[(at + 1)..]];
}
