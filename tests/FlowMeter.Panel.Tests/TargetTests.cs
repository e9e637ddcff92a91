using FlowMeter.Hydraulics.Rigs;
using FlowMeter.Virtual;

namespace FlowMeter.Panel.Tests;

[TestClass]
public sealed class TargetTests
{
    [TestMethod]
    [DataRow(1200, 2.957, 67.51)]
    [DataRow(1400, 4.024, 79.63)]
    [DataRow(1600, 5.256, 91.99)]
    [DataRow(4000, 32.85, 573.7)]
    public void BothHeightsAreThoseOfTheDefaultRig(int target, double lossFree, double real)
    {
        var bench = new Bench();
        bench.Wait(2);
        bench.Meter.Console.Run($"TARG:REYN {target}");
        bench.Wait(1);

        Assert.AreEqual(lossFree, 1000 * double.Parse(bench.Meter.Console.Run("TARG:HEAD:IDE?").Reply), lossFree * 0.0005);
        Assert.AreEqual(real, 1000 * double.Parse(bench.Meter.Console.Run("TARG:HEAD?").Reply), real * 0.0005);
    }

    [TestMethod]
    [DataRow(500, 300.0)]
    [DataRow(1600, 20.0)]
    [DataRow(1600, 600.0)]
    [DataRow(3200, 80.0)]
    [DataRow(4500, 80.0)]
    public void FollowingTheDisplayBringsTheFlowToTheTarget(int target, double startMillimetres)
    {
        var student = new Student();
        student.Wait(5);
        student.TurnTo("Target Re");
        student.Sees("Set an Re", "target-none");
        student.Press("Set Re");
        student.Enter($"{target:0000}");
        student.Sees("OPEN THE VALVE", "target-closed");
        student.Pour(startMillimetres);

        Assert.IsLessThanOrEqualTo(4, student.FollowAdvice());
        Assert.AreEqual(target, student.Virtual.Rig.Pipe.Reynolds, 0.015 * target);
    }

    [TestMethod]
    public void AdviceConvergesOnAPipeThatIsLongerThanTheMeterKnows()
    {
        var student = new Student(new VirtualMeterOptions { Rig = new GravityRig { PipeLength = 3 } });
        student.Ask("RIG:TOT DEF;:TARG:REYN 1600");
        student.Pour(40).TurnTo("With losses --- mm");

        student.FollowAdvice();
        Assert.AreEqual(1600, student.Virtual.Rig.Pipe.Reynolds, 24);
    }

    [TestMethod]
    public void APipeThatEndsBeforeItsTapsGivesNoHeightAndNoLoss()
    {
        Student student = new Student().Pour(92);
        student.Ask("RIG:TOT 20cm;HEAD 92mm;:TARG:REYN 1600");
        Assert.AreEqual("9.91E37;9.91E37", student.Ask("TARG:HEAD?;:EXER:LOSS?"));
    }

    [TestMethod]
    public void TheConsoleAdvisesInWordsAndInMetres()
    {
        var student = new Student();
        Assert.Contains("no target", student.Ask("TARG:ADV?"));
        student.Ask("TARG:REYN 1600");
        student.Wait(3);
        Assert.Contains("Open the valve", student.Ask("TARG:ADV?"));
        Assert.AreEqual("9.91E37", student.Ask("TARG:RAIS?"));

        student.Pour(67.51);
        Assert.MatchesRegex("Raise the tank by 2[45] mm", student.Ask("TARG:ADV?"));
        student.Pour(94);
        Assert.AreEqual(-0.002, student.AskNumber("TARG:RAIS?"), 0.0005);
        student.Pour(92.3);
        Assert.Contains("On target", student.Ask("TARG:ADV?"));
        Assert.AreEqual("0", student.Ask("TARG:RAIS?"));
    }

    [TestMethod]
    [DataRow("1mm", "200m", 9_999_999)]
    [DataRow("100mm", "50mm", 1)]
    [DataRow("1mm", "200m", 1)]
    [DataRow("DEF", "DEF", 1600)]
    public void ExtremeRigsAndTargetsDamageNothing(string bore, string total, int target)
    {
        Student student = new Student().Pour(80);
        student.Ask($"RIG:BORE {bore};TOT {total};LOSS MAX;ROUG MAX;:TARG:REYN {target}");
        student.TurnTo("Target Re");
        student.Wait(10);

        student.Sees($"Target Re {target}");
        Assert.DoesNotContain("On target", student.Ask("TARG:ADV?"));
    }

    [TestMethod]
    public void AFaultShowsOnThePageWithItsRemedy()
    {
        var student = new Student();
        student.Ask("TARG:REYN 1400");
        student.Pour(100).TurnTo("LOWER");
        student.Virtual.SetFault(Fault.ScaleHigh);
        student.Wait(4);
        student.Sees("No balance signal: check the HX711 wires", "target-fault");

        student.Virtual.ClearFaults();
        student.WaitFor("LOWER");
        Assert.AreEqual(100 - 79.63, student.Number("LOWER"), 1.5);
    }
}
