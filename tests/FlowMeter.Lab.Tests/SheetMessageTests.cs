using System.Text;
using FlowMeter.Lab.Files;

namespace FlowMeter.Lab.Tests;

[TestClass]
public class SheetMessageTests
{
    [TestMethod]
    [DataRow("Mass,Time,dp (Pa)\n283,60,308", "line 1|'Mass'|'Time'|--column \"Mass=mass_g\"")]
    [DataRow("Title\nTid,Vægt\n60,283", "line 2|'Tid'|'Vægt'|--column")]
    [DataRow("质量,时间\n283,60", "'质量'|--column")]
    [DataRow("Q (ml/s),Pressure drop\n4.7,308", "'Pressure drop'|no unit|--column \"Pressure drop=dp_pa\"")]
    [DataRow("Q (furlongs),dp (Pa)\n4.7,308", "'Q (furlongs)'|--column")]
    [DataRow("mass_g,dp_pa\n283,308", "line 1|time_s")]
    [DataRow("Q (ml/s),h1 (mm)\n4.7,308", "'h1 (mm)'|--column")]
    [DataRow("Q (ml/s),h1 (mm),h2 (mm),h3 (mm)\n4.7,300,270,240", "'h3 (mm)'|--column")]
    [DataRow("Q (ml/s),dp pipe A (Pa),dp pipe B (Pa)\n4.7,308,120", "'dp pipe A (Pa)'|'dp pipe B (Pa)'|--column")]
    [DataRow("Q (ml/s),dp (Pa),Q (ml/s),dp (Pa)\n4.7,308,9,120", "column 1|column 3|--column 1=")]
    [DataRow("4.7,308\n6.3,411", "no header|--column 1=")]
    [DataRow("mass_flow_g_s,dp_pa\n", "no rows")]
    [DataRow("", "nothing")]
    [DataRow("Q (ml/s),dp (Pa),Note\n4.7,308,\"\n6.3,411,\"\n15,2566,", "line 2|quote")]
    public void WhatIsUnclearIsRefusedByName(string sheet, string parts) => Run.Sheet(sheet).AssertRefuses(parts.Split('|'));

    [TestMethod]
    [DataRow("Nope=time_s", "'Nope'|no column|'Q (ml/s)'")]
    [DataRow("Q=banana", "'banana'|time_s")]
    [DataRow("Q", "HEADER=MEANING")]
    public void AWrongColumnOptionIsRefused(string option, string parts) =>
        Run.Sheet("Q (ml/s),dp (Pa)\n4.7,308", null, option).AssertRefuses(["--column", .. parts.Split('|')]);

    [TestMethod]
    [DataRow("abc,60,308", "'abc'|'mass_g'|not a number")]
    [DataRow("283,60,#DIV/0!", "'#DIV/0!'|'dp_pa'")]
    [DataRow("283,,308", "'time_s'|empty")]
    [DataRow(",60,308", "'mass_g'|empty")]
    [DataRow("283,0,308", "'time_s'|above zero")]
    [DataRow("-283,60,308", "negative")]
    [DataRow("1e14,1e-9,308", "large")]
    [DataRow("283,60,Infinity", "not a number")]
    [DataRow("283,5,60,308,7", "5 cells")]
    [DataRow("283 m,60,308", "unit of mass")]
    [DataRow("oops,oops,oops", "'oops'")]
    public void ABadRowIsNamedAndTheOthersAreReported(string bad, string parts)
    {
        var run = Run.Sheet($"mass_g,time_s,dp_pa\n283,60,308\n{bad}\n377,60,411");

        run.AssertNumbers("row", 0, 2, 4);
        run.AssertWarns(["line 3", .. parts.Split('|')]);
    }

    [TestMethod]
    [DataRow("0,0,0,20")]
    [DataRow("0,0,#DIV/0!,20")]
    [DataRow("-,-,-,20")]
    [DataRow(",,,20")]
    public void AFirstRowWithNoFlowOffersItsZero(string first)
    {
        string sheet = $"V (ml),t (s),Q (ml/s),dp (Pa)\n{first}\n378.27,60,6.3045,431.65";

        var run = Run.Sheet(sheet);

        CollectionAssert.AreEqual(new[] { "none", "laminar" }, run.Texts("regime"), run.Said);
        Assert.IsTrue(double.IsNaN(run.Numbers("f")[0]));
        run.AssertNumbers("dp_pa", 0, 20, 431.65);
        run.AssertWarns("line 2", "no flow", "zero offset", "--dp-zero=20Pa");
        Assert.AreEqual(0.04, Run.Sheet(sheet, Run.Rig with { PressureZero = 20 }).Numbers("f")[1], 1e-5);
    }

    [TestMethod]
    [DataRow("NaN,60,,20")]
    [DataRow(",,,400")]
    [DataRow(",,#VALUE!,500")]
    public void AFirstRowThatOnlyLacksItsFlowIsNoZero(string first)
    {
        var run = Run.Sheet($"V (ml),t (s),Q (ml/s),dp (Pa)\n{first}\n378.27,60,6.3045,431.65");

        run.AssertNumbers("row", 0, 3);
        run.AssertWarns("line 2", "skipped");
    }

    [TestMethod]
    [DataRow(0.005, "0.05674,2566.8")]
    [DataRow(0.017, "1.5,2600")]
    [DataRow(0.05, "20,1500")]
    public void CubicMetresAnHourUnderAHeaderOfSecondsAreImplausible(double bore, string row)
    {
        var run = Run.Sheet($"Q (m³/s),dp (Pa)\n{row}", Run.Rig with { Bore = bore });

        Assert.Contains("f-implausible", run.Texts("flags").Single(), run.Said);
        run.AssertWarns("line 2", "implausible", "units");
    }

    [TestMethod]
    public void ANumberThatCouldMeanTwoThingsNeedsTheOption()
    {
        byte[] sheet = Encoding.UTF8.GetBytes("Q (ml/s)\tdp (Pa)\n16\t2,567");

        Run.Sheet(sheet).AssertWarns("line 2", "'2,567'", "--decimal");
        Run.Sheet(sheet, options: new ReadOptions { DecimalMark = '.' }).AssertNumbers("dp_pa", 0, 2567);
        Run.Sheet(sheet, options: new ReadOptions { DecimalMark = ',' }).AssertNumbers("dp_pa", 0, 2.567);
        Run.Sheet("Q (ml/s);dp (Pa)\n15,8;2.567").AssertWarns("thousands", "--decimal");
    }

    [TestMethod]
    public void AMissingSizeIsAskedForWithWhatTheNotesSay()
    {
        const string Sheet = "Pipe diameter,5,mm\nL = 100 cm\nWater temperature (°C):,18.5\nQ (ml/s),dp (Pa)\n6.3,411";

        var run = Run.Sheet(Sheet, new());

        run.AssertRefuses("line 4", "line 1", "--bore 5mm");
        run.AssertWarns("20 °C", "line 3", "--temperature 18.5C");
        Assert.AreEqual(6.3 * 0.06, run.Numbers("volume_flow_l_min").Single(), 1e-6);
        Run.Sheet(Sheet, new() { Bore = 0.005 }).AssertRefuses("line 2", "--length 1m");
    }

    [TestMethod]
    public void WhatIsAssumedIsSaid()
    {
        Run.Sheet("Tid (s),Vægt (g),dp (Pa)\n60,283,308").AssertWarns("'Vægt (g)'", "only its unit", "--column");
        Run.Sheet("Q (ml/s),Tryk\n6.3,411").AssertWarns("no f", "'Tryk'", "--column \"Tryk=", "dp_pa");
        Run.Sheet("Q (ml/s),D (mm)\n6.3,7").AssertWarns("--bore replaces", "'D (mm)'");
        Run.Sheet("Q (ml/s),V (ml),t (s)\n6.3,378,6").AssertWarns("10", "times the flow", "'Q (ml/s)'");
        Run.Sheet("Q (ml/s),Viscosity (cP)\n6.3,170").AssertWarns("'Viscosity (cP)'", "--viscosity");
        Run.Sheet("time_s,mass_g" + string.Concat(Enumerable.Range(1, 50).Select(i => $"\n{i / 10.0},{i}"))).AssertWarns("recording", "replay");
        Run.Sheet("re,f\n1000,0.016").AssertWarns("Fanning", "--column");
        Run.Sheet("re,f\n1000,0.016", new(), "f=fanning").AssertNumbers("f", 0, 0.064);
    }

    [TestMethod]
    public void MercuryUnderWaterCountsLessTheWater()
    {
        const string Sheet = "Q (ml/s),Δh (mmHg)\n15,100";

        Run.Sheet(Sheet).AssertNumbers("dp_pa", 1e-4, 13332.2);
        Run.Sheet(Sheet).AssertWarns("--manometer");
        Run.Sheet(Sheet, Run.Rig with { ManometerDensity = 13546 }).AssertNumbers("dp_pa", 1e-4, (13546 - 998.207) * 9.80665 * 0.1);
    }

    [TestMethod]
    public void AFloodOfBadRowsIsCounted()
    {
        var run = Run.Sheet("mass_flow_g_s,dp_pa\n6.3,411\n" + string.Concat(Enumerable.Repeat("6.3,x\n", 350)));

        Assert.HasCount(101, run.Warnings);
        run.AssertWarns("250 more");
    }
}
