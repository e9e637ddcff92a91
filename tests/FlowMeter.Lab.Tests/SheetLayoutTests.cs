using System.Text;
using ClosedXML.Excel;
using FlowMeter.Lab.Files;

namespace FlowMeter.Lab.Tests;

/// <summary>Every sheet here holds the default rig's points at Re 1200, 1600 and 4000, whose f is 64/Re and Colebrook's.</summary>
[TestClass]
public class SheetLayoutTests
{
    private const string Own = "Q (ml/s),Δp (Pa),T (°C)\n4.7284,308.73,20\n6.3045,411.65,20\n15.761,2566.8,20\n";

    [TestMethod]
    [DataRow("mass_flow_g_s,dp_pa\n4.7199,308.73\n6.2932,411.65\n15.733,2566.8", DisplayName = "Clean")]
    [DataRow("mass_g,time_s,head_loss_m\n282.897,60,0.031538\n377.196,60,0.042052\n471.495,30,0.26221", DisplayName = "Weighed, with buoyancy")]
    [DataRow("VOLUME_ML,TIME_S,H1_MM,H2_MM\r\n283.70,60,131.538,100\r\n378.27,60,142.052,100\r\n472.84,30,362.21,100\r\n",
        DisplayName = "Two taps")]
    [DataRow("velocity_m_s\tdp_pa\r0.24081\t308.73\r0.32109\t411.65\r0.80272\t2566.8", DisplayName = "Tabs, old line ends")]
    [DataRow("sep=;\nMassenstrom [g/s];Druckverlust [mbar]\n4,7199;3,0873\n6,2932;4,1165\n15,733;25,668", DisplayName = "Decimal commas")]
    [DataRow("m_dot (g/s),dp (Pa)\n\"4,7199\",\"308,73\"\n\"6,2932\",\"411,65\"\n\"15,733\",\"2.566,8\"", DisplayName = "Quoted decimal commas")]
    [DataRow("m_dot (g/s), dp (Pa)\n4.7199, 308.73\n6.2932, 411.65\n15.733, \"2,566.8\"", DisplayName = "Thousands, and spaces")]
    [DataRow("# flow (g/s)   dp (Pa)\n 4.7199   308.73\n 6.2932   411.65\n15.733   2566.8", DisplayName = "Aligned with spaces")]
    [DataRow("| flow (g/s) | dp (Pa) |\n|---|---|\n| 4.7199 | 308.73 |\n| 6.2932 | 411.65 |\n| 15.733 | 2566.8 |", DisplayName = "Bars")]
    [DataRow("Run,Flow,Pressure drop\n-,g/s,Pa\n1,4.7199,308.73\n2,6.2932,411.65\n3,15.733,2566.8", DisplayName = "Units on a second line")]
    [DataRow("Pressure drop lab\nTap distance,1,m\n\nRun,Flow,dp\n,g/s,Pa\n1,4.7199,308.73\n2,6.2932,411.65\n3,15.733,2566.8",
        DisplayName = "A note close above")]
    [DataRow("Flow rate,Manometer,\nQ,h1,h2\n[ml/s],[cm],[cm]\n4.7284,13.1538,10\n6.3045,14.2052,10\n15.761,36.221,10",
        DisplayName = "Three header lines")]
    [DataRow("\"Flow\n(g/s)\",\"Head\nloss (mm)\"\n4.7199,31.538\n6.2932,42.052\n15.733,262.21", DisplayName = "Line breaks in the header")]
    [DataRow("Flow,Pressure drop\n4.7199 g/s,308.73 Pa\n6.2932 g/s,4.1165 mbar\n15.733g/s,2.5668 kPa", DisplayName = "Units in the cells")]
    [DataRow("Q (m3/s),dp (Pa)\n4.7284E-06,308.73 ± 3\n6.3045×10^-6,'411.65\n1.5761x10⁻⁵,2 566.8", DisplayName = "Numbers as typed")]
    [DataRow("mass_flow_g_s,dp_pa\n４．７１９９,３０８．７３\n６．２９３２,４１１．６５\n１５．７３３,２５６６．８", DisplayName = "Full-width digits")]
    [DataRow("V (ml),T (s),T (°C),Pressure difference (m)\n283.70,60,20,0.031538\n378.27,60,20,0.042052\n472.84,30,20,0.26221",
        DisplayName = "The unit decides")]
    [DataRow("Q (ml/s),Δp (mmH2O),Δp (kPa)\n4.7284,31.482,-\n6.3045,41.977,–\n15.761,-,2.5668", DisplayName = "Split Δp")]
    [DataRow("Q (ml/s),Head loss (mm),Gauge pressure (bar)\n4.7284,31.538,0\n6.3045,42.052,0\n15.761,,0.025668",
        DisplayName = "Split Δp, unlike names")]
    [DataRow("Q (ml/s),Manometer (mm),Dial (bar)\n4.7284,31.538,-\n6.3045,42.052,-\n15.761,-,0.025668",
        DisplayName = "Split Δp, an unknown name")]
    [DataRow("Q (ml/s),P low (Pa),P high (kPa)\n4.7284,308.73,-\n6.3045,411.65,-\n15.761,-,2.5668", DisplayName = "Split Δp, two ranges")]
    [DataRow("Q (ml/s),f,dp (Pa),Remark\n4.7284,#DIV/0!,308.73,\"slow, steady\"\n6.3045,#REF!,411.65,air, then fine, "
        + "2 tries\n15.761,1,2566.8,", DisplayName = "Errors, remarks")]
    [DataRow("Remark,Q (ml/s),dp (Pa)\nslow, steady,4.7284,308.73\n1/2\" hose,6.3045,411.65\n,15.761,2566.8", DisplayName = "A remark in front")]
    [DataRow("V (ml),t (s),Q (ml/s),dp (Pa)\n283,60,4.7284,308.73\n370,60,6.3045,411.65\n472.84,30,,2566.8", DisplayName = "A stated flow wins")]
    [DataRow("Q (ml/s),Q (m3/s),dp (Pa),hf (m)\n4.7284,0.000005,308.73,0.0315\n6.3045,0.000006,411.65,0.0421\n15.761,0.000016,2566.8,0.262",
        DisplayName = "Converted")]
    [DataRow("V (ml),t1 (s),t2 (s),Mean time (s),dp (Pa)\n283.70,50,70,60,308.73\n378.27,50,70,60,411.65\n472.84,20,40,30,2566.8",
        DisplayName = "Repeats")]
    [DataRow("Empty mass (g),Final mass (g),Time,dp (Pa)\n100,382.897,1:00,308.73\n50,427.196,1:00.0,411.65\n0,471.495,0:30,2566.8",
        DisplayName = "Weighed twice")]
    [DataRow("Clock,V (ml),Duration (s),dp (Pa)\n14:02,283.70,60,308.73\n14:09,378.27,60,411.65\n14:20,472.84,30,2566.8",
        DisplayName = "Time of day beside")]
    [DataRow("Q (ml/s),P in (kPa),P out (kPa)\n4.7284,1.30873,1\n6.3045,1.41165,1\n15.761,3.5668,1", DisplayName = "Two gauges")]
    [DataRow("Q (ml/s),h left (mm),h right (mm)\n4.7284,100,131.538\n6.3045,100,142.052\n15.761,100,362.21", DisplayName = "Taps swapped")]
    [DataRow("Q (gpm),dp (psi)\n0.074947,0.044777\n0.099929,0.059705\n0.24982,0.37228", DisplayName = "Imperial")]
    [DataRow("Q (ml/s),dp (Pa),,D (mm),5\n4.7284,308.73,,L (m),1\n6.3045,411.65,,,\n15.761,2566.8,,,\n,,,g,9.81",
        DisplayName = "Constants beside")]
    [DataRow("Run,Q (ml/s),dp (Pa)\nLaminar\n1,4.7284,308.73\n2,6.3045,411.65\n\nTurbulent\n3,15.761,2566.8\n4,,\nAverage,8.9,1095\nSigned, "
        + "A. B.", DisplayName = "Footer")]
    [DataRow("Q (ml/s),dp (Pa)\n4.7284,308.73\n6.3045,411.65\n\nQ (l/min),dp (mbar)\n0.94567,25.668",
        DisplayName = "A second table in other units")]
    [DataRow("Q (ml/s),dp (Pa)\n4.7284,308.73\n6.3045,411.65\n15.761,2566.8\n\nu (m/s),hf (m),Re\n0.24,0.03,1200", DisplayName = "Results below")]
    [DataRow("Run,1,2,3\nQ (ml/s),4.7284,6.3045,15.761\ndp (Pa),308.73,411.65,2566.8", DisplayName = "Runs across")]
    [DataRow("Quantity,Unit,A,B,C\nFlow,ml/s,4.7284,6.3045,15.761\nPressure drop,Pa,308.73,411.65,2566.8",
        DisplayName = "Runs across, with units")]
    public void ItReadsAsTheCleanSheet(string sheet) => AssertDefaultRig(Run.Sheet(sheet));

    [TestMethod]
    public void NotesAboveAndEmptyCellsAroundChangeNothing()
    {
        const string Notes = """
            Pipe friction, group 4; "second try",,,,
            Date,2024-03-01,,,
            ,,,,
            Diameter (mm),Length (m),Temperature (°C),,
            7,2,18,,
            Density,998,kg/m3,,
            Viscosity,0.001,Pa s,,
            Volume (L),5,,,
            Time (s),60,,,
            g = 9.81 m/s2,,,,
            The flow, pressure and time were noted by hand.,,,
            Readings,,,,

            """;

        var run = Run.Sheet(Notes + string.Concat(Own.Split('\n').Select(line => $",{line},\n")) + ",,,,\n\n\n");

        AssertDefaultRig(run);
        run.AssertNumbers("row", 0, 14, 15, 16);
    }

    [TestMethod]
    [DataRow(65001, true)]
    [DataRow(65001, false)]
    [DataRow(1200, true)]
    [DataRow(1200, false)]
    [DataRow(1201, true)]
    [DataRow(1201, false)]
    [DataRow(1252, false)]
    public void EveryEncodingReadsAlike(int codePage, bool marked)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);

        var run = Run.Sheet([.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Own.Replace("ml", "cm³"))],
            Run.Rig with { Temperature = null });

        AssertDefaultRig(run);
        Assert.Contains("column 3 'T (°C)': temperature in °C", run.Columns);
    }

    [TestMethod]
    public void AWorkbookGivesTheWorksheetThatHasATable()
    {
        using var book = new XLWorkbook();
        book.AddWorksheet("Cover").Cell(1, 1).Value = "Group 4";
        foreach ((string name, double factor) in new[] { ("Monday", 1.0), ("Friday", 2.0) })
        {
            IXLWorksheet sheet = book.AddWorksheet(name);
            sheet.Cell(1, 1).Value = "Notes";
            sheet.Cell(40, 1024).Style.Font.Bold = true;
            sheet.Cell(3, 2).InsertData(new object[][]
            {
                ["V (ml)", "t", "Δp (kPa)", "f"],
                [283.7 * factor, TimeSpan.FromSeconds(60), "0,30873", XLError.DivisionByZero],
                [378.27 * factor, TimeSpan.FromSeconds(60), 0.41165],
                [472.84 * factor, TimeSpan.FromSeconds(30), 2.567],
            });
        }

        using var file = new MemoryStream();
        book.SaveAs(file);

        var run = Run.Sheet(file.ToArray());

        AssertDefaultRig(run);
        run.AssertNumbers("row", 0, 4, 5, 6);
        run.AssertWarns("'Monday'", "'Friday'", "--sheet");
        Run.Sheet(file.ToArray(), options: new ReadOptions { Worksheet = "friday" }).AssertNumbers("re", 5e-4, 2400, 3200, 8000);
        Run.Sheet(file.ToArray(), options: new ReadOptions { Worksheet = "May" }).AssertRefuses("'May'", "--sheet", "'Cover'");
    }

    [TestMethod]
    [DataRow("Tid,Vægt,Tryk", "Tid=time_s", "vægt=mass_g", "Tryk=dp_pa")]
    [DataRow("Tid (s),Vægt (g),Tryk (Pa)", "Tid=time", "2=mass", "C=dp")]
    [DataRow("a,b,c", "time_s=a", "mass_g=b", "dp_pa=c")]
    [DataRow("Time (min),Mass (kg),dp (bar)", "Time (min)=time (s)", "Mass=mass [g]", "dp=dp_pa")]
    [DataRow("", "1=time_s", "2=mass_g", "3=dp_pa")]
    public void ColumnsCanBeNamed(string header, string first, string second, string third) =>
        AssertDefaultRig(Run.Sheet($"{header}\n60,282.897,308.73\n60,377.196,411.65\n30,471.495,2566.8", null, first, second, third));

    [TestMethod]
    public void SeveralColumnsNamedAlikeAreAveraged() => AssertDefaultRig(Run.Sheet(
        "V (ml),t1 (s),t2 (s),dp (Pa)\n283.70,50,70,308.73\n378.27,60,,411.65\n472.84,20,40,2566.8", null, "t1=time", "t2=time"));

    [TestMethod]
    public void AnAmountThatIsAlwaysTheSameIsAnOption()
    {
        const string Sheet = "Attempt,Time to collect 0.5 L (s),Pressure in pipe (Pa)\n1,105.744,308.73\n2,79.308,411.65\n3,31.723,2566.8";

        Run.Sheet(Sheet).AssertRefuses("--volume");
        AssertDefaultRig(Run.Sheet(Sheet, Run.Rig with { Volume = 5e-4, Temperature = null }));
        AssertDefaultRig(Run.Sheet(Sheet, Run.Rig with { Mass = 0.49858 }));
    }

    [TestMethod]
    public void SizesAndTemperatureComeFromColumnsAndCarryDown()
    {
        var run = Run.Sheet("Radius (cm),Pipe length (ft),T (°F),Q (ml/s),dp "
            + "(Pa)\n0.25,3.28084,68,4.7284,308.73\n,,,6.3045,411.65\n,,,15.761,2566.8", new());

        AssertDefaultRig(run);
        run.AssertWarns("'Pipe length (ft)'", "--length");
        run.AssertWarns("line 3", "value above");
    }

    private static void AssertDefaultRig(Run run)
    {
        run.AssertNumbers("re", 2e-4, 1200, 1600, 4000);
        run.AssertNumbers("f", 3e-4, 0.053333, 0.04, 0.039907);
    }
}
