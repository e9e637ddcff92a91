namespace FlowMeter.Hydraulics.Tests;

[TestClass]
public sealed class WaterTests
{
    [TestMethod]
    public void DensityAndViscosityMatchIapws()
    {
        foreach (Dictionary<string, double> row in Needs.DataRows("water-iapws.csv"))
        {
            Close.To(row["density_kg_m3"], Water.Density(row["temperature_c"]), 1e-6);
            Close.To(row["viscosity_mpa_s"] / 1000, Water.Viscosity(row["temperature_c"]), 1e-5);
        }
    }

    [TestMethod]
    [DataRow(0.01, 611.657)]
    [DataRow(20.0, 2339.3)]
    [DataRow(99.974, 101_325.0)]
    public void VapourPressureMatchesTheSteamTables(double celsius, double pascals) => Close.To(pascals, Water.VapourPressure(celsius), 1e-4);

    [TestMethod]
    [DataRow(-0.1)]
    [DataRow(293.15)]
    [DataRow(double.NaN)]
    public void IceAndSteamAreRefused(double celsius) => Assert.ThrowsExactly<HydraulicsException>(() => Water.At(celsius));
}
