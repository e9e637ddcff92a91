using FlowMeter.Hydraulics.Bodies;
using FlowMeter.Hydraulics.Networks;
using FlowMeter.Hydraulics.Pipes;
using FlowMeter.Hydraulics.Rigs;

namespace FlowMeter.Hydraulics.Tests;

/// <summary>The small laws and tables, against values worked by hand.</summary>
[TestClass]
public sealed class CourseTests
{
    private static readonly Fluid Thin = new(1000, 1e-3);

    [TestMethod]
    [DataRow(0.0, 0.0, FlowRegion.None)]
    [DataRow(2299.0, 0.01, FlowRegion.Laminar)]
    [DataRow(2300.0, 0.01, FlowRegion.Transition)]
    [DataRow(1e4, 1e-3, FlowRegion.Smooth)]
    [DataRow(3e5, 1e-3, FlowRegion.PartlyRough)]
    [DataRow(1e7, 1e-3, FlowRegion.FullyRough)]
    public void EachRegionIsFound(double re, double roughness, FlowRegion region) => Assert.AreEqual(region, Friction.Region(re, roughness));

    [TestMethod]
    public void FlowAndBoreAreFoundAgainFromTheLossInEveryRegion()
    {
        var pipe = new Conduit(Section.Round(0.02), 30, 1e-4, K: 3);
        for (double flow = 1e-12; flow < 10; flow *= 1.25)
        {
            double loss = pipe.At(flow, Thin).HeadLoss;
            Close.To(flow, pipe.FlowFor(loss, Thin), 1e-11);
            Close.To(0.02, pipe.SizedFor(loss, _ => flow, Thin).Section.Diameter, 1e-11);
        }
    }

    [TestMethod]
    public void NoFlowGivesMorePowerThanTheBest()
    {
        for (double head = 0.01; head < 30; head *= 1.2)
        {
            var line = new Transmission(new Conduit(Section.Round(0.005), 2), head, Thin);
            double most = line.Pipe.FlowFor(head, Thin);
            Close.To(Enumerable.Range(1, 999).Max(i => line.PowerAt(most * i / 1000)), line.PowerAt(line.BestFlow()), 1e-4);
        }
    }

    [TestMethod]
    [DataRow("Sudden contraction", 0.4, null, 0.38)]
    [DataRow("sudden-contraction-alt", 0.7, null, 0.25)]
    [DataRow("contraction-60", 0.6, null, 0.06)]
    [DataRow("sudden-expansion", 0.5, null, 0.5625)]
    [DataRow("conical-expansion", 0.5, 1.0, 0.5625)]
    [DataRow("conical-expansion", 0.5, 0.2, 0.14601)]
    [DataRow("gate-valve-1/2", null, null, 5.6)]
    public void FittingsHaveTheirK(string name, double? ratio, double? angle, double k) =>
        Close.To(k, Fitting.Named(name, ratio, angle).K, 1e-4);

    [TestMethod]
    public void AnAnnulusHasTheDifferenceOfItsDiameters() => Close.To(0.03, Section.Annulus(0.05, 0.02).Diameter, 1e-12);

    [TestMethod]
    [DataRow(0.4, "no separation")]
    [DataRow(20.0, "attached eddies")]
    [DataRow(71.0, "vortex street")]
    public void ACylindersPatternGoesByRe(double re, string pattern) => Assert.AreEqual(pattern, Body.CylinderPattern(re));

    [TestMethod]
    public void TolerancesAddInSquares()
    {
        // 1 K is 2.45 % in Re at 20 °C; 0.5 % in the bore is 2.5 % in f.
        Close.To(Math.Sqrt(0.01 + 0.25 + (1.225 * 1.225)) / 100, new RigTolerances().OfReynolds(20), 2e-3);
        Close.To(Math.Sqrt(6.25 + 0.04 + 1 + 4 + 0.04) / 100, new RigTolerances().OfFriction(20, 1, 50), 1e-4);
    }

    [TestMethod]
    public void PumpCurvesKeepTheirShape()
    {
        Close.To(27.5, PumpCurve.Through((0.02, 22.5)).HeadAt(0.02 / Math.Sqrt(3)), 1e-12);
        Close.To(25, PumpCurve.Through((0.01, 20), (0.02, 10)).HeadAt(0.005), 1e-12);

        var cliff = PumpCurve.Through((0, 30), (1, 30), (1.1, 5), (4, 4.9));
        Assert.IsTrue(Enumerable.Range(0, 500).All(i => cliff.HeadAt((i + 1) / 100.0) <= cliff.HeadAt(i / 100.0) + 1e-12));
    }
}
