namespace FlowMeter.Lab.Tests;

/// <summary>Sheets as courses lay them out. Each holds the default rig's points at Re 1200 and 1600, whose f is 64/Re.</summary>
[TestClass]
public class CourseSheetTests
{
    private const string Runs = "Run,Q (ml/s),dp (Pa),Note\n1,4.7284,308.73,\n2,6.3045,411.65,mean of two\n";

    [TestMethod]
    [DataRow("V (ml),t1 (s),t2 (s),dp (Pa)\n283.70,61,59,308.73\n378.27,60,,411.65", DisplayName = "Timed twice")]
    [DataRow("V (ml),Time 1 (s),Time 2 (s),Time 3 (s),dp (Pa)\n283.70,63,56,61,308.73\n378.27,57,63,60,411.65", DisplayName = "Three timings")]
    [DataRow("Q (ml/s),dp1 (Pa),dp2 (Pa)\n4.7284,308.73,0\n6.3045,#DIV/0!,411.65", DisplayName = "Two ranges are no repeats")]
    [DataRow("Q (ml/s),dp (Pa),T in (°C),T out (°C)\n4.7284,308.73,19.5,20.5\n6.3045,411.65,19.2,20.8", DisplayName = "Two thermometers")]
    [DataRow("Q (ml/s);dp (Pa);Lufttemperatur (°C);Wassertemperatur (°C)\n4,7284;308,73;21,5;20\n6,3045;411,65;21,5;20", DisplayName = "Air")]
    [DataRow("Q (ml/s),Head (mm),\n,h1,h2\n4.7284,131.538,100\n6.3045,142.052,100", DisplayName = "Merged over taps")]
    [DataRow("Q (ml/s),Manometer (cm),,\n,Left,Right,Difference\n4.7284,13.1538,10,3.1538\n6.3045,14.2052,10,4.2052", DisplayName = "Legs")]
    [DataRow("t (s),Mass (g),,dp (Pa)\n,Initial,Final,\n60,100,382.897,308.73\n60,50,427.196,411.65", DisplayName = "Merged over weighings")]
    [DataRow("Volume,Time (s),,,Head (mm),\n(ml),1,2,3,h1,h2\n283.70,61,59,60,131.538,100\n378.27,62,59,59,142.052,100",
        DisplayName = "Merged over timings")]
    [DataRow("Total mass (g),Bucket mass (g),t (s),dp (Pa)\n332.897,50,60,308.73\n427.196,50,60,411.65", DisplayName = "Total less bucket")]
    [DataRow("Meter start (L),Meter end (L),t (s),dp (Pa)\n50,50.2837,60,308.73\n51,51.37827,60,411.65", DisplayName = "A water meter")]
    [DataRow("Start,Stop,V (ml),dp (Pa)\n14:00:10,14:01:10,283.70,308.73\n14:05:00,14:06:00,378.27,411.65", DisplayName = "Start and stop")]
    [DataRow("Q (ml/s),Inlet (kPa),Outlet (kPa)\n4.7284,101.30873,101\n6.3045,101.41165,101", DisplayName = "Gauges named by place")]
    [DataRow("Q (ml/s),PA (kPa),PB (kPa)\n4.7284,101.30873,101\n6.3045,101.41165,101", DisplayName = "Lettered gauges")]
    [DataRow("Débit (ml/s);Pression amont (mbar);Pression aval (mbar)\n4,7284;103,0873;100\n6,3045;104,1165;100", DisplayName = "French gauges")]
    [DataRow("Q (ml/s),ΔQ (ml/s),h (mm),Δh (mm)\n4.7284,0.1,31.538,1\n6.3045,0.1,42.052,1", DisplayName = "Δ as an uncertainty")]
    [DataRow("Q (ml/s),Δh (mmHg),hf (m H2O)\n4.7284,2.509,0.031482\n6.3045,3.345,0.041977", DisplayName = "Mercury, and converted")]
    [DataRow(Runs + "Min,4.7284,308.73,\nMax,6.3045,411.65,\nSlope,1,,\nDurchschnitt,5.5,360,\nÉcart-type,1.1,73,\n,5.5,360,average",
        DisplayName = "Statistics below")]
    [DataRow("Valve,Q (ml/s),dp (Pa)\nMin,4.7284,308.73\nMax,6.3045,411.65", DisplayName = "Settings that sound like statistics")]
    [DataRow("Q (ml/s),dp (Pa),Nivel\n4.7284,308.73,baja\n6.3045,411.65,media", DisplayName = "Levels that sound like statistics")]
    [DataRow("Q (ml/s),Head loss (mm),\n,Elbow,Pipe\n4.7284,9,31.538\n6.3045,16,42.052", DisplayName = "Merged over a fitting and the pipe")]
    public void ItReadsAsTheCleanSheet(string sheet)
    {
        var run = Run.Sheet(sheet, Run.Rig with { Temperature = null });

        run.AssertNumbers("re", 3e-4, 1200, 1600);
        run.AssertNumbers("f", 5e-4, 64 / 1200.0, 64 / 1600.0);
    }

    [TestMethod]
    public void AMergedCellNamesMercuryForBothLegs() => Run.Sheet(
            "Q (ml/s),Mercury manometer,\n,h1 (mm),h2 (mm)\n15,150,50", Run.Rig with { ManometerDensity = 13546 })
        .AssertNumbers("dp_pa", 1e-4, (13546 - 998.207) * 9.80665 * 0.1);

    [TestMethod]
    public void MercuryInTheNotesIsPointedOut() =>
        Run.Sheet("Manometer liquid: mercury\nQ (ml/s),h1 (mm),h2 (mm)\n15,150,50").AssertWarns("line 1", "--manometer");

    [TestMethod]
    public void TheOutputSaysHowASecondColumnIsUsed()
    {
        string said = Run.Sheet("V (ml),t1 (s),t2 (s),dp (Pa),dp (kPa)\n283,61,59,308,-\n378,60,60,-,0.411").Said;

        Assert.Contains("'t2 (s)': time in s, averaged with column 2", said);
        Assert.Contains("'dp (kPa)': pressure drop in kPa, where column 4 is empty", said);
    }

    [TestMethod]
    [DataRow("Q (ml/s),h3 (mm),h4 (mm)\n6.3045,1042.052,1000", "h3 (mm)=h1", "h4 (mm)=h2")]
    [DataRow("Q (ml/s),hL (mm),hR (mm)\n6.3045,142.052,100", "hL (mm)=h1", "hR (mm)=h2")]
    [DataRow("Q (ml/s),Foran (kPa),Bagved (kPa)\n6.3045,101.41165,101", "Foran (kPa)=p1", "Bagved (kPa)=p2")]
    [DataRow("m1 (g),m2 (g),t (s),dp (Pa)\n50,427.196,60,411.65", "m1 (g)=initial_mass", "m2 (g)=final_mass")]
    public void APossiblePairIsRefusedWithOptionsThatWork(string sheet, string one, string other)
    {
        Run.Sheet(sheet).AssertRefuses($"--column \"{one}\" --column \"{other}\"");
        Run.Sheet(sheet, null, one, other).AssertNumbers("f", 5e-4, 0.04);
    }
}
