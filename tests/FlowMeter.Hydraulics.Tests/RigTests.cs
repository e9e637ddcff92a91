using FlowMeter.Hydraulics.Rigs;

namespace FlowMeter.Hydraulics.Tests;

[TestClass]
public sealed class RigTests
{
    [TestMethod]
    [DataRow(1200, 0.24081, 4.7199, 0.053333, 308.73, 2.957, 67.51)]
    [DataRow(1400, 0.28095, 5.5066, 0.045714, 360.19, 4.024, 79.63)]
    [DataRow(1600, 0.32109, 6.2932, 0.040000, 411.65, 5.256, 91.99)]
    [DataRow(4000, 0.80272, 15.733, 0.039907, 2566.8, 32.85, 573.7)]
    public void TheDefaultRigGivesItsTable(int re, double velocity, double gramsPerSecond, double f, double dp, double losslessMm, double mm)
    {
        var rig = new GravityRig();
        RigFlow flow = rig.AtReynolds(re);

        Close.To(velocity, flow.Velocity, 3e-5);
        Close.To(gramsPerSecond, flow.MassFlow * 1000, 3e-5);
        Close.To(f, flow.F, 3e-5);
        Close.To(dp, flow.PressureDrop, 3e-5);
        Close.To(losslessMm, flow.LosslessHeight * 1000, 2e-4);
        Close.To(mm, flow.TankHeight * 1000, 1e-4);
        Close.To(re, rig.AtHead(mm / 1000).Reynolds, 1e-4);
    }

    [TestMethod]
    public void AnEmptyTankGivesNoFlow() => Assert.AreEqual(default, new GravityRig().AtHead(0));
}
