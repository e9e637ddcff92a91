using FlowMeter.Core.Commands;
using FlowMeter.Virtual;

namespace FlowMeter.Panel.Tests;

[TestClass]
public sealed class GuidedRunTests
{
    [TestMethod]
    public void TheConsoleLeadsThroughAnotherCoursesTargetsAndTheDisplayFollows()
    {
        var student = new Student();
        student.Ask("EXER:TARG:TRIM 1200;FIRS 900;SEC 0;THIR 0;SPOT 0;TURB 4400");
        student.Ask("EXER:STAR;NEXT");
        Assert.Contains("Re 1200 needs 3.0 mm", student.Ask("EXER:TASK?"));
        student.Ask("EXER:NEXT;NEXT");
        student.Pour(50);
        foreach (string step in new[] { "d", "e", "f", "h" })
        {
            Assert.AreEqual(step, student.Ask("EXER:STEP?"));
            student.Wait(1);
            student.SeesBesideChart("Step " + step);
            for (int moves = 0; step != "f" && moves < 5 && student.AskNumber("TARG:RAIS?") is not 0 and double move; moves++)
            {
                student.Pour(student.TankMillimetres + (1000 * move));
            }

            student.Ask(step == "f" ? "EXER:NEXT" : $"EXER:REC {student.TankMillimetres:F1}mm");
        }

        Assert.AreEqual("complete", student.Ask("EXER:STEP?"));
        Assert.AreEqual("d 1200, e 900, h 4400", string.Join(", ", student.Points().Select(point => $"{point.GetProperty("step")} {point.GetProperty("target_re")}")));
        Assert.AreEqual(67.51, student.Points()[0].GetProperty("tank_height_mm").GetDouble(), 1);
        Assert.AreEqual(4400, student.Points()[2].GetProperty("re").GetDouble(), 44);
        Assert.AreEqual("none", student.Ask("EXER:STOP;STEP?"));
    }

    [TestMethod]
    public void TheLossPerMetreComesFromTheEnteredHeight()
    {
        Student student = new Student().Pour(91.99);
        Assert.AreEqual("9.91E37", student.Ask("EXER:LOSS?"));

        // 998.21 kg/m³ × g × (91.99 − 5.256 mm)/2 m.
        Assert.AreEqual(424.5, student.AskNumber("RIG:HEAD 91.99mm;:EXER:LOSS?"), 1);
    }

    [TestMethod]
    public void ARefusalAtTheConsoleLeavesTheRunWhereItIs()
    {
        var student = new Student();
        Assert.AreEqual(ErrorCode.SettingsConflict, student.Run("EXER:NEXT").Error);
        Assert.AreEqual(ErrorCode.SettingsConflict, student.Run("EXER:STAR;REC 5mm").Error);
        student.Ask("EXER:BACK;NEXT;NEXT");
        Assert.AreEqual(ErrorCode.MissingParameter, student.Run("EXER:REC").Error);
        Assert.AreEqual(ErrorCode.OutOfRange, student.Run("EXER:REC -5mm").Error);
        Assert.Contains("no flow", student.Run("EXER:REC 5mm").ErrorWords);
        student.Virtual.SetFault(Fault.Flash);
        Assert.AreEqual(ErrorCode.StorageFault, student.Run("EXER:NEXT").Error);

        Assert.AreEqual("c;0", student.Ask("EXER:STEP?;:POIN:COUN?"));
    }

    [TestMethod]
    public void APointOffTargetNeedsAConfirmation()
    {
        var student = new Student();
        student.Ask("EXER:STAR;NEXT;NEXT;NEXT");
        student.Pour(80).Press("Record");
        student.Sees("Off target", "off-target");
        student.Press("OK");
        Assert.AreEqual(91.99 - 80, student.Number("RAISE"), 0.5);

        student.Press("Record");
        student.Choose("Record anyway");
        student.Enter("080.0");
        student.WaitFor("Step e");
    }

    [TestMethod]
    public void TheMenuSkipsGoesBackAndEndsTheRun()
    {
        Student student = new Student().Pour(80);
        student.Ask("POIN:REC");
        student.TurnTo("Guided run");
        student.Press("Start");
        student.Sees("Earlier points", "run-earlier-points");
        student.Choose("Clear them");
        student.Choose("Yes, clear them");
        student.WaitFor("Step a");
        foreach ((string item, string then) in new[] { ("Skip this step", "Step b"), ("Go back a step", "Step a"), ("End the run", "steps a to h") })
        {
            student.Press("Menu");
            student.Sees(item, "run-menu");
            student.Choose(item);
            student.Sees(then);
        }

        Assert.AreEqual("none;0", student.Ask("EXER:STEP?;:POIN:COUN?"));
    }

    [TestMethod]
    public void APowerCutWhileTheStepIsSavedLeavesTheOldStepOrTheNew()
    {
        var steps = new HashSet<string>();
        for (int bytes = 0; bytes < 40; bytes++)
        {
            var student = new Student();
            student.Ask("EXER:STAR;NEXT");
            student.Virtual.Flash.BytesUntilPowerCut = bytes;
            student.Virtual.Meter.Console.Run("EXER:NEXT");
            student.Virtual.Flash.BytesUntilPowerCut = null;
            student.Virtual.Restart();
            steps.Add(student.Ask("EXER:STEP?"));
        }

        CollectionAssert.AreEquivalent(new[] { "b", "c" }, steps.ToArray());
    }

    [TestMethod]
    public void ARunStoredInFormatOneOpens()
    {
        using var folder = new TempFolder();
        foreach (string file in Directory.GetFiles(Repository.PathOf("tests/FlowMeter.Panel.Tests/Fixtures/run-1")))
        {
            File.Copy(file, folder.PathOf(Path.GetFileName(file)));
        }

        var student = new Student(new VirtualMeterOptions { StateFolder = folder.Path });
        student.WaitFor("Step e: Re 1400");
    }
}
