using FlowMeter.Core.Points;
using FlowMeter.Core.Ports;
using FlowMeter.Virtual;

namespace FlowMeter.Panel.Tests;

[TestClass]
public sealed class PointTests
{
    [TestMethod]
    public void TheButtonsRecordLookThroughUndoAndClear()
    {
        Student student = new Student().Pour(67.51);
        student.Press("Tare", 1.2);
        student.Sees("Point 1 kept Re 1200");
        student.Pour(79.63).TurnTo("Point 1 of 1");
        student.Press("Record");
        student.Pour(91.99).Press("Record");
        student.WaitFor("Point 3 of 3");
        student.Sees("LAMINAR", "points");

        student.Press("Menu");
        student.Sees("Look through", "points-menu");
        student.Choose("Look through");
        foreach ((string button, int number) in new[] { ("Older", 2), ("Older", 1), ("Older", 3), ("Newer", 1), ("Newer", 2) })
        {
            student.Press(button);
            student.Sees($"Point {number} of 3");
            Assert.AreEqual(1000 + (200 * number), student.Number("Re"), 15);
        }

        student.Press("Back");
        student.Press("Menu");
        student.Choose("Undo last point");
        student.Sees("Point 3 undone");
        student.WaitFor("Point 2 of 2");

        student.Press("Menu");
        student.Choose("Clear all points");
        student.Sees("Clear all points?", "points-clear");
        student.Press("OK");
        student.Sees("Point 2 of 2");

        student.Press("Menu");
        student.Choose("Clear all points");
        student.Choose("Yes, clear them");
        student.WaitFor("No points");
        Assert.AreEqual("0", student.Ask("POIN:COUN?"));
    }

    [TestMethod]
    public void ARefusedPointSaysWhy()
    {
        var student = new Student();
        student.Wait(5);
        student.TurnTo("No points");
        student.Press("Record");
        student.Sees("Not recorded There is no flow: open the valve");

        student.Pour(80).TankMillimetres = 50;
        student.Wait(1.5);
        student.Press("Record");
        student.Sees("Not recorded Not steady yet");

        student.Wait(20);
        student.Virtual.SetFault(Fault.Flash);
        student.Press("Record");
        student.Sees("Not recorded The flash is full or failing");
        Assert.AreEqual("0", student.Ask("POIN:COUN?"));
    }

    [TestMethod]
    public void AHandOnThePanWhileTheHeightIsEnteredOnlyDelaysThePoint()
    {
        var student = new Student();
        student.Ask("TARG:REYN 1400");
        student.Pour(79.63).TurnTo("ON TARGET");
        student.Press("Record");
        student.Virtual.SetFault(Fault.Hand);
        student.Enter("079.6");
        student.Sees("Waiting", "waiting");
        student.Virtual.ClearFaults();

        student.WaitFor("Point 1 kept");
        Assert.AreEqual(1400, student.Points().Single().GetProperty("re").GetDouble(), 21);
    }

    [TestMethod]
    public void AFullMemorySaysSo()
    {
        Student student = new Student().Pour(80);
        for (int i = 0; i < PointBook.Capacity; i++)
        {
            student.Ask("POIN:REC");
        }

        student.TurnTo("Point 100 of 100");
        student.Press("Record");
        student.Sees("The point memory is full. Download the points, then clear them.");
    }

    [TestMethod]
    public void AHeightIsEnteredDigitByDigitAndCanBeCancelled()
    {
        var student = new Student();
        student.Ask("TARG:REYN 1400");
        student.Pour(79.63).TurnTo("ON TARGET");
        student.Press("Record");
        student.Enter("000.0");
        student.Sees("No height");

        student.Press("+", 2.5);
        student.Sees("1200.0");
        student.Press(Buttons.Page, 1.2);
        student.Sees("ON TARGET");
        Assert.AreEqual("0;9.91E37", student.Ask("POIN:COUN?;:RIG:HEAD?"));

        student.Record(79.6);
        student.Press("Record");
        student.Press("Next");
        student.Sees("079.6", "height");
        Assert.AreEqual(79.6, student.Points()[0].GetProperty("tank_height_mm").GetDouble());
    }
}
