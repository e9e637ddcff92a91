using FlowMeter.Hydraulics.Units;

namespace FlowMeter.Hydraulics.Tests;

[TestClass]
public sealed class DimensionTests
{
    [TestMethod]
    [DataRow("Length", 0.005, "5mm|5 MM|0.005|5e-3m|.5 cm|5000 µm|5000um|5 millimetres| 5\u00a0mm ")]
    [DataRow("Length", 0.00635, "0.25 in|1/4in|0.25\"|0.25 inches")]
    [DataRow("Temperature", 20.0, "20|20C|20 °C|20 c|68F|68 degF|293.15K|20 deg C|20℃")]
    [DataRow("Temperature", 0.0, "32F|273.15 K")]
    [DataRow("Pressure", 980.665, "980.665Pa|100mmH2O|100 mm H₂O|10 cmH2O|0.1 mH2O|9.80665 mbar|0.980665 KPA|980.665 N/m^2")]
    [DataRow("Pressure", 6894.757, "1 psi|0.006894757 MPa|6894757 mPa")]
    [DataRow("Viscosity", 0.17, "0.17 Pa s|0.17Pa.s|0.17 Pa·s|0.17 Pa*s|170 mPa s|170cP|1.7 P|0.17 kg/(m s)|0.17 N s/m2")]
    [DataRow("KinematicViscosity", 1e-6, "1 cSt|1 mm2/s|1e-6 m²/s")]
    [DataRow("Density", 900.0, "900 kg/m3|900 kg/m³|900 kg m-3|0.9 g/cm^3|0.9 kg/L|0.9 g/mL")]
    [DataRow("VolumeFlow", 0.001, "1 l/s|1 L/sec|60 l/min|60 lpm|3.6 m3/h|3.6 m^3/hr|1000 mL/s|1000 cm3/s|15.850323 gpm|0.001 m³ s⁻¹")]
    [DataRow("MassFlow", 0.005, "5 g/s|18 kg/h|300 g/min")]
    [DataRow("Volume", 0.0005, "500 ml|500 mL|0.5 L|0.5 litres|500 cc")]
    [DataRow("Mass", 0.45359237, "1 lb|453.59237 g|0.45359237 Kg|453.59237 grams")]
    [DataRow("Time", 90.0, "90 s|1.5 min|90 sec|90000 ms")]
    [DataRow("Angle", Math.PI / 3, "60deg|60°|1.04719755")]
    [DataRow("Number", 0.75, "0.75|75%|3/4")]
    public void SpellingsOfOneValueAgree(string dimension, double expected, string spellings)
    {
        foreach (string text in spellings.Split('|'))
        {
            Assert.AreEqual(expected, Named(dimension).Parse(text), expected * 1e-7, text);
        }
    }

    [TestMethod]
    [DataRow("Length", "5 kg", "not a known unit of length")]
    [DataRow("Length", "1,5 mm", "comma")]
    [DataRow("Length", "1.2.3", "not a known unit")]
    [DataRow("Length", "NaN", "not a number")]
    [DataRow("Length", "Infinity", "not a number")]
    [DataRow("Length", "", "not a number")]
    [DataRow("Length", "1e999 m", "too large")]
    [DataRow("Length", "1/0 in", "too large")]
    [DataRow("Pressure", "1 MPA", "not a known unit")]
    [DataRow("Number", "5 mm", "not a plain number")]
    public void BadTextIsRefusedWithItsCause(string dimension, string text, string cause) =>
        Assert.Contains(cause, Assert.ThrowsExactly<HydraulicsException>(() => Named(dimension).Parse(text)).Message);

    private static Dimension Named(string name) => (Dimension)typeof(Dimension).GetProperty(name).GetValue(null);
}
