using FlowMeter.Lab.Files;
using FlowMeter.Lab.Sheets;

namespace FlowMeter.Lab.Tests;

[TestClass]
public class SheetResultTests
{
    private const string Point = """
        {"seq":9,"boot":1,"steady":true,"regime":"laminar","dp_pa":411.65,"temperature_c":20,"mass_flow_g_s":6.2932,"re":1600,"f":0.04,
        "mass_flow_scatter_g_s":0.004,"mass_flow_u95_g_s":0.008,"re_u95":21.5,"f_u95":0.0021,"spots":3,"spot_s":3.1,"turbulent_fraction":0.04,
        "flags":"intermittent","step":"g","tank_height_mm":92,"bore_mm":5}
        """;

    [TestMethod]
    public void AnotherLiquidTakesItsOwnDensityAndViscosity()
    {
        var run = Run.Sheet("mass flow (kg/s),dp (kPa)\n2.7,4.925", new() { Bore = 0.075, Length = 7.5, Density = 900, Viscosity = 0.17 });

        run.AssertNumbers("re", 3e-4, 269.6);
        run.AssertNumbers("f", 1e-3, 64 / 269.6);
        Assert.AreEqual("", run.Texts("flags").Single());
        Assert.IsEmpty(run.Warnings);
    }

    [TestMethod]
    public void AHeadIsInMetresOfTheFlowingLiquid() =>
        Run.Sheet("velocity_m_s,head_loss_m\n1,2", Run.Rig with { Density = 900, Viscosity = 0.17 })
            .AssertNumbers("dp_pa", 1e-5, 900 * 9.80665 * 2);

    [TestMethod]
    public void AStopwatchHasAFifthOfASecondAndAStatedFlowOnePerCent()
    {
        Run.Sheet("mass_g,time_s\n50,10").AssertNumbers("mass_flow_u95_g_s", 2e-3, 5.005 * double.Hypot(0.02, 0.001));
        Run.Sheet("mass_flow_g_s\n5").AssertNumbers("mass_flow_u95_g_s", 1e-3, 0.05);
    }

    [TestMethod]
    public void TheOptionsForTheWallAndTheEntryReachTheCore()
    {
        Run.Sheet("re,f\n20000,0.03", Run.Rig with { Roughness = 1e-5 }).AssertNumbers("f_expected", 2e-4, 0.029788);
        Run.Sheet("mass_flow_g_s\n78.665", Run.Rig with { Roughness = 1e-5 }).AssertNumbers("f_expected", 2e-4, 0.029788);
        CollectionAssert.AreEqual(
            new[] { "", "entry-length" }, Run.Sheet("mass_flow_g_s\n4.7199\n6.2932", Run.Rig with { EntryLength = 0.35 }).Texts("flags"));
        Assert.AreEqual("below-smooth", Run.Sheet("re,f\n5000,0.027").Texts("flags").Single());
    }

    [TestMethod]
    public void ASetupGivesTheRigAndItsTolerances()
    {
        using var folder = new TempFolder();
        var rig = new RigOptions
        {
            SetupPath =
            folder.Write("rig.txt", "RIG:BORE 5mm\r\n\r\nRIG:BORE:TOL 0.1mm\r\nRIG:LENG 1\r\nRIG:TEMP 20\r\n")
        };

        var run = Run.Sheet("mass_flow_g_s,dp_pa\n6.2932,411.65", rig);

        run.AssertNumbers("f", 2e-4, 0.04);
        run.AssertNumbers("f_u95", 2e-3, 0.04 * Math.Sqrt((0.1 * 0.1) + (0.02 * 0.02) + (0.01 * 0.01) + (0.002 * 0.002)));
        Run.Sheet("mass_flow_g_s\n6", new() { SetupPath = folder.Write("bad.txt", "RIG:BORE 5mm\nRIG:BORED 1") })
            .AssertRefuses("bad.txt, line 2", "--setup");
        Run.Sheet("mass_flow_g_s\n6", new() { SetupPath = folder.PathOf("none.txt") }).AssertRefuses("none.txt", "no such file");
    }

    [TestMethod]
    public void ABareNumberMeantAsMillimetresIsRefused() =>
        Run.Sheet("mass_flow_g_s\n6", new() { Bore = 5 }).AssertRefuses("--bore", "5 m", "without a unit");

    [TestMethod]
    public void AMetersPointKeepsItsOwnUncertaintiesAndSpots()
    {
        var sheet = new StringWriter();
        PointSheet.Write(sheet, [Point], """{"bore_mm":7,"length_m":1}""");

        var run = Run.Sheet(sheet.ToString(), new());

        AssertIsThePoint(run);
        Assert.IsEmpty(run.Warnings, run.Said);
    }

    [TestMethod]
    public void AnotherBoreOverrulesWhatTheMeterWorkedOut()
    {
        var sheet = new StringWriter();
        PointSheet.Write(sheet, [Point], """{"length_m":1}""");

        var run = Run.Sheet(sheet.ToString(), new() { Bore = 0.01 });

        run.AssertNumbers("re", 2e-4, 800);
        run.AssertNumbers("f_u95", 0.01, 32 * 0.0021);
    }

    [TestMethod]
    public void TheFirstVersionOfThePointSheetStillOpens() =>
        AssertIsThePoint(Run.SheetAt(Repository.PathOf("tests/FlowMeter.Lab.Tests/Fixtures/points-v1.csv")));

    [TestMethod]
    public void LinesChooseOneTable() => Run.Sheet(
        "mass_flow_g_s\n4.7199\nvolume_flow_l_min,dp_pa\n0.37827,411\n9,9"u8.ToArray(), options: new ReadOptions { Lines = (3, 4) })
            .AssertNumbers("re", 2e-4, 1600);

    private static void AssertIsThePoint(Run run)
    {
        run.AssertNumbers("re", 2e-4, 1600);
        run.AssertNumbers("f", 2e-4, 0.04);
        run.AssertNumbers("f_u95", 0, 0.0021);
        run.AssertNumbers("re_u95", 0, 21.5);
        run.AssertNumbers("mass_flow_u95_g_s", 2e-3, 0.008);
        run.AssertNumbers("spots", 0, 3);
        run.AssertNumbers("turbulent_fraction", 0, 0.04);
        run.AssertNumbers("tank_height_mm", 0, 92);
        Assert.AreEqual("g intermittent", $"{run.Texts("step").Single()} {run.Texts("flags").Single()}");
    }
}
