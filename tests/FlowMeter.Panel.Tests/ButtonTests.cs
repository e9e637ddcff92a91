using FlowMeter.Core.Ports;
using FlowMeter.Virtual;

namespace FlowMeter.Panel.Tests;

[TestClass]
public sealed class ButtonTests
{
    [TestMethod]
    public void TareZeroesTheMassAndSaysSo()
    {
        var bench = new Bench();
        bench.Wait(5);
        bench.Press("Page");
        bench.Sees("Mass 250.0 g");

        bench.Press("Tare");
        bench.Sees("Tared", "tared");
        bench.WaitFor("Mass 0.0 g", 2);
    }

    [TestMethod]
    public void ZeroTakesAwayAnOffset()
    {
        var bench = new Bench { Pascals = 20 };
        bench.WaitFor("Pressure zero is off: press Zero");

        bench.Press(Buttons.Zero);
        bench.Sees("Zeroed");
        bench.Press("Page");
        bench.WaitFor("Δp 0 Pa", 2);
    }

    [TestMethod]
    public void ARefusalGivesItsReason()
    {
        Bench bench = new Bench().Pouring();
        bench.Press("Zero");
        bench.Sees("Not zeroed Water is flowing: close the valve first", "not-zeroed");

        bench.BalanceAnswers = false;
        bench.Wait(5);
        bench.Press(Buttons.Tare);
        bench.Sees("Not tared No balance signal");
    }

    [TestMethod]
    public void ABouncingContactIsOnePress()
    {
        var bench = new Bench { StepMicroseconds = 1000 };
        bench.Wait(2);
        foreach (int milliseconds in new[] { 1, 2, 1, 3, 2, 1, 120, 2, 3, 8, 1, 200 })
        {
            bench.Panel.Down ^= Buttons.Page;
            bench.Wait(milliseconds / 1000.0);
        }

        bench.Sees("Raw quantities");
    }

    [TestMethod]
    [DataRow(1)]
    [DataRow(2)]
    public void NoOrderOfPressesAndFaultsDamagesTheDisplay(int seed)
    {
        var random = new Random(seed);
        Student student = new Student(new VirtualMeterOptions { Seed = seed }).Pour(80);
        for (int press = 0; press < 1200; press++)
        {
            student.Press((Buttons)(1 << random.Next(3)), random.Next(20) == 0 ? 1.5 : 0.1);
            student.Wait(random.Next(8) == 0 ? 4 : 0);
            if (random.Next(100) == 0)
            {
                student.Virtual.ClearFaults();
                student.Virtual.Rig.Empty();
                student.Virtual.SetFault(random.GetItems(Enum.GetValues<Fault>(), 1)[0]);
                student.Wait(6);
            }

            string text = student.Text;
            Assert.DoesNotContain("…", text);
            Assert.IsTrue(!text.Contains(FrameReader.Blot) || text.Contains("1k"), text);
        }
    }

    [TestMethod]
    public void ASpikeIsNoPress()
    {
        var bench = new Bench { StepMicroseconds = 1000 };
        bench.Wait(2);
        bench.Press(Buttons.Page, 0.01);

        bench.Sees("no flow");
    }

    [TestMethod]
    public void AQuickPressThatOnePollSeesCounts()
    {
        var bench = new Bench();
        bench.Wait(2);
        bench.Press(Buttons.Page, 0.05);

        bench.Sees("Raw quantities");
    }

    [TestMethod]
    public void HoldingPageGoesToTheMainPage()
    {
        Bench bench = new Bench().Pouring();
        bench.Press("Page");
        bench.Press("Page", 2);

        bench.Sees("LAMINAR");
    }

    [TestMethod]
    public void AButtonThatIsStuckFromTheStartDoesNothingAndBlocksNoOther()
    {
        var bench = new Bench();
        bench.Panel.Down = Buttons.Tare;
        bench.WaitFor("A button is down all the time");
        bench.Wait(60);
        bench.Press(Buttons.Page, 1);
        bench.Press(Buttons.Page);
        bench.Panel.Down = Buttons.None;
        bench.Wait(3);

        bench.Sees("Mass 250.0 g");
    }
}
