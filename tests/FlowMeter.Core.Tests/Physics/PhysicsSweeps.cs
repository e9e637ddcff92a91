using FlowMeter.Core.Physics;
using FlowMeter.Hydraulics;

namespace FlowMeter.Core.Tests.Physics;

[TestClass]
public class PhysicsSweeps
{
    [TestMethod]
    public void WaterMatchesIapws()
    {
        List<Dictionary<string, double>> rows = Needs.DataRows("water-iapws.csv");
        foreach (Dictionary<string, double> row in rows)
        {
            long temperature = (long)Math.Round(row["temperature_c"] * 1000);
            Assert.AreEqual(1, WaterProperties.DensityMilligramsPerCubicMetre(temperature) / 1e6 / row["density_kg_m3"], 2e-6);
            Assert.AreEqual(1, WaterProperties.ViscosityNanopascalSeconds(temperature) / 1e6 / row["viscosity_mpa_s"], 20e-6);
        }

        for (int i = 2; i < rows.Count - 1; i++)
        {
            long temperature = (long)Math.Round(rows[i]["temperature_c"] * 1000);
            double Slope(string key) => Math.Abs(Math.Log(rows[i + 1][key] / rows[i - 1][key])) * 1e6;
            Assert.AreEqual(1, WaterProperties.ViscosityPpmPerKelvin(temperature) / Slope("viscosity_mpa_s"), 0.02);
            Assert.AreEqual(Slope("density_kg_m3"), WaterProperties.DensityPpmPerKelvin(temperature), 10);
        }
    }

    [TestMethod]
    public void ColebrookMatchesTheReferenceTable()
    {
        foreach (Dictionary<string, double> row in Needs.DataRows("colebrook.csv"))
        {
            Assert.AreEqual(1, Colebrook(row["re"], row["relative_roughness"]) / row["f"], 5e-6);
        }
    }

    [TestMethod]
    public void ColebrookMatchesTheDoublePrecisionSolutionEverywhere()
    {
        for (double reynolds = 1000; reynolds <= 1e9; reynolds *= 1.07)
        {
            foreach (double roughness in new[] { 0, 1e-9, 1e-7, 1e-5, 3e-4, 1e-2, 0.1, 0.3 })
            {
                Assert.AreEqual(1, Colebrook(reynolds, roughness) / Friction.Colebrook(reynolds, roughness), 5e-6, $"Re {reynolds}, k/d {roughness}");
            }
        }
    }

    private static double Colebrook(double reynolds, double roughness) =>
        FrictionLaws.ColebrookPico((long)(reynolds * 1e6), (long)Math.Round(roughness * 1e9)) / 1e12;
}
