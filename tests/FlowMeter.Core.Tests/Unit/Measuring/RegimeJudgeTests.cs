using FlowMeter.Core.Measuring;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Physics;
using FlowMeter.Core.Readings;

namespace FlowMeter.Core.Tests.Unit.Measuring;

/// <summary>f is in millionths, and 0 where none was measured. At Re 3000 the laws give 21,333 and 43,519.</summary>
[TestClass]
public class RegimeJudgeTests
{
    [TestMethod]
    [DataRow(1700, 0, "laminar")]
    [DataRow(2300, 0, "laminar")]
    [DataRow(2301, 0, "transitional")]
    [DataRow(4000, 0, "transitional")]
    [DataRow(4001, 0, "turbulent")]
    [DataRow(1790, 45_000, "laminar")]
    [DataRow(2868, 28_040, "laminar")]
    [DataRow(3000, 28_900, "laminar")]
    [DataRow(3000, 29_300, "transitional")]
    [DataRow(3000, 37_800, "transitional")]
    [DataRow(3000, 38_200, "turbulent")]
    [DataRow(2200, 48_000, "turbulent")]
    [DataRow(2200, 480_000, "laminar")]
    [DataRow(3000, 2_000, "transitional")]
    [DataRow(4500, 14_200, "turbulent")]
    public void TheRegimeGoesByEvidenceWhereThereIsAny(int reynolds, int friction, string expected) =>
        Assert.AreEqual(expected, Reading.NameOf(Judged(reynolds, friction, Regime.None).Regime));

    [TestMethod]
    public void ARegimeIsKeptUntilTheEvidenceIsClearlyAgainstIt()
    {
        Assert.IsTrue(Judged(3000, 29_700, Regime.Laminar).Regime == Regime.Laminar);
        Assert.IsTrue(Judged(3000, 30_500, Regime.Laminar).Regime == Regime.Transitional);
        Assert.IsTrue(Judged(3000, 28_500, Regime.Transitional).Regime == Regime.Transitional);
        Assert.IsTrue(Judged(3000, 37_400, Regime.Turbulent).Regime == Regime.Turbulent);
        Assert.IsTrue(Judged(2330, 0, Regime.Laminar).Regime == Regime.Laminar);
        Assert.IsTrue(Judged(2400, 0, Regime.Laminar).Regime == Regime.Transitional);
    }

    [TestMethod]
    [DataRow(1000, 64_000, "")]
    [DataRow(1000, 16_000, "f-implausible")]
    [DataRow(1000, 128_000, "f-implausible")]
    [DataRow(3000, 33_000, "")]
    [DataRow(5000, 27_000, "below-smooth")]
    [DataRow(5000, 12_800, "below-smooth")]
    [DataRow(5000, 3_700, "f-implausible,below-smooth")]
    [DataRow(100_000, 18_000, "")]
    [DataRow(100_000, 4_500, "f-implausible,below-smooth")]
    [DataRow(100_000, 180_000, "f-implausible")]
    public void AnFThatTheoryCannotExplainIsFlagged(int reynolds, int friction, string expected)
    {
        var names = new AsciiText(40);
        CauseTable.AppendNames(names, Judged(reynolds, friction, Regime.None).Flags);
        Assert.AreEqual(expected, names.ToString());
    }

    [TestMethod]
    public void AnFTooUncertainToTellLeavesItToRe()
    {
        Reading reading = Measured(2200, 48_000);
        reading.FrictionU95Pico = 10_000 * Fixed.Million;
        RegimeJudge.Judge(reading, new Pipe());
        Assert.IsTrue(reading.Regime == Regime.Laminar);
        Assert.AreEqual(Fixed.Unknown, reading.TurbulentFractionMilli);
    }

    [TestMethod]
    [DataRow(1600, 390, true)]
    [DataRow(1600, 410, false)]
    [DataRow(10_000, 240, true)]
    [DataRow(10_000, 260, false)]
    public void AFirstTapInsideTheEntryLengthIsFlagged(int reynolds, int entryMillimetres, bool flagged)
    {
        Reading reading = Measured(reynolds, 0);
        RegimeJudge.Judge(reading, new Pipe { BoreNanometres = 5 * Fixed.Million, EntryNanometres = entryMillimetres * Fixed.Million });
        Assert.AreEqual(flagged, reading.Flags == Causes.EntryLength);
    }

    private static Reading Measured(int reynolds, int friction) => new()
    {
        ReynoldsMicro = reynolds * Fixed.Million,
        FrictionPico = friction == 0 ? Fixed.Unknown : friction * Fixed.Million,
        Steadiness = Steadiness.Steady,
    };

    private static Reading Judged(int reynolds, int friction, Regime before)
    {
        Reading reading = Measured(reynolds, friction);
        reading.Regime = before;
        RegimeJudge.Judge(reading, new Pipe());
        return reading;
    }
}
