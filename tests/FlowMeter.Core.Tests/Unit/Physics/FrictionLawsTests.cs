using FlowMeter.Core.Numerics;
using FlowMeter.Core.Physics;

namespace FlowMeter.Core.Tests.Unit.Physics;

[TestClass]
public class FrictionLawsTests
{
    [TestMethod]
    [DataRow(10_000_000, 100_000, 12_166)]
    [DataRow(100_000, 10_000, 18_044)]
    [DataRow(1_000_000, 10_000, 11_870)]
    [DataRow(100_000, 0, 17_990)]
    [DataRow(20_000, 2_000_000, 29_788)]
    [DataRow(4_000, 0, 39_907)]
    public void ColebrookGivesTheKnownValues(int reynolds, int relativeRoughnessPpb, int millionths) =>
        Assert.AreEqual((long)millionths, Fixed.MulDiv(FrictionLaws.ColebrookPico(reynolds * Fixed.Million, relativeRoughnessPpb), 1, Fixed.Million));

    [TestMethod]
    public void TheLaminarFactorIsDarcys() => Assert.AreEqual(64_000_000_000L, FrictionLaws.LaminarPico(1000 * Fixed.Million));

    [TestMethod]
    public void ARoughnessThatFillsThePipeHasNoFactor() =>
        Assert.AreEqual(Fixed.Unknown, FrictionLaws.ColebrookPico(10_000 * Fixed.Million, Fixed.Billion));
}
