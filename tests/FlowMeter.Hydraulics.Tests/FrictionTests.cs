using CsCheck;

namespace FlowMeter.Hydraulics.Tests;

[TestClass]
public sealed class FrictionTests
{
    [TestMethod]
    public void ColebrookMatchesTheReferenceTable()
    {
        foreach (Dictionary<string, double> row in Needs.DataRows("colebrook.csv"))
        {
            Close.To(row["f"], Friction.Colebrook(row["re"], row["relative_roughness"]), 1e-10);
        }
    }

    [TestMethod]
    public void ColebrookSatisfiesItsEquationFarBeyondTheChart()
    {
        for (double re = 1; re < 1e30; re *= 1.7)
        {
            foreach (double roughness in new[] { 0, 1e-9, 1e-6, 1e-3, 0.05, 0.5 })
            {
                double root = Math.Sqrt(Friction.Colebrook(re, roughness));
                Close.To(-2 * Math.Log10((roughness / 3.7) + (2.51 / (re * root))), 1 / root, 1e-13);
            }
        }
    }

    [TestMethod]
    [DataRow(2e4, 0.002, 0.029788)]
    [DataRow(1e7, 1e-4, 0.012166)]
    [DataRow(1000.0, 1e-3, 0.064)]
    [DataRow(1e5, 1e-5, 0.018044)]
    [DataRow(1e6, 1e-5, 0.011870)]
    [DataRow(1e5, 0.0, 0.017990)]
    public void KnownValuesHold(double re, double roughness, double f) => Assert.AreEqual(f, Friction.Continuous(re, roughness), 5e-7);

    [TestMethod]
    public void TheOtherLawsGiveTheirOwnValues()
    {
        Close.To(0.017792, Friction.Blasius(1e5), 5e-5);
        Close.To(0.030106, Friction.SwameeJain(2e4, 0.002), 5e-5);
        Close.To(1.0 / 36, Friction.Nikuradse(0.0037), 1e-12);

        // 1/√f = 7.2 when Re√f is 10,000.
        Close.To(1 / (7.2 * 7.2), Friction.Prandtl(72_000), 1e-12);
    }

    [TestMethod]
    public void TheInversesReturnWhatWentIn() => Gen.Select(Gen.Double[3.7, 8], Gen.Double[-5, -1.3]).Sample(
        (logRe, logRoughness) =>
        {
            (double re, double roughness) = (Math.Pow(10, logRe), Math.Pow(10, logRoughness));
            double f = Friction.Colebrook(re, roughness);
            Close.To(f, Friction.ColebrookFromReRootF(re * Math.Sqrt(f), roughness), 1e-12);
            Close.To(roughness, Friction.RelativeRoughnessFrom(re, f).Value, 1e-9);
        },
        seed: "0000000000a1",
        threads: 1);

    [TestMethod]
    public void BelowTheSmoothLineThereIsNoRoughness() => Assert.IsNull(Friction.RelativeRoughnessFrom(5000, 0.027));

    [TestMethod]
    [DataRow(0.0)]
    [DataRow(0.05)]
    public void TheLossRisesWithoutAStepThroughTheTransition(double roughness)
    {
        for (double re = 2000; re < 4500; re++)
        {
            (double before, double after) = (Friction.Continuous(re, roughness), Friction.Continuous(re + 1, roughness));
            Close.To(before, after, 2e-3);
            Assert.IsGreaterThan(before * re * re, after * (re + 1) * (re + 1));
        }
    }

    [TestMethod]
    [DataRow(0.0, 0.0)]
    [DataRow(double.NaN, 0.0)]
    [DataRow(double.PositiveInfinity, 0.0)]
    [DataRow(1e5, -1e-4)]
    [DataRow(1e5, 4.0)]
    public void ImpossibleInputIsRefused(double re, double roughness) =>
        Assert.ThrowsExactly<HydraulicsException>(() => Friction.Colebrook(re, roughness));
}
