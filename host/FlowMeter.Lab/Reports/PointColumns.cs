using FlowMeter.Core.Numerics;
using FlowMeter.Core.Readings;
using FlowMeter.Hydraulics;
using FlowMeter.Lab.Sheets;
using FlowMeter.Lab.Tables;
using Column = FlowMeter.Lab.Reports.ReportColumn<FlowMeter.Lab.Sheets.SheetRow>;

namespace FlowMeter.Lab.Reports;

/// <summary>The columns that the tables of points are made of.</summary>
internal static class PointColumns
{
    private const double BlasiusLimit = 1e5;

    public static readonly Column Row = Column.Number("Row", "row", row => row.Line, Digits.Given);
    public static readonly Column Step = Column.Text("Step", "step", row => row.Step?.ToString());
    public static readonly Column TankHeight = Column.Number("Tank (mm)", "tank_height_mm", row => row.TankHeight * 1000, Digits.Given);
    public static readonly Column Bore = Column.Number("Bore (mm)", "bore_mm", row => row.Bore * 1000, Digits.Given);
    public static readonly Column Velocity = Column.Number("u (m/s)", "velocity_m_s", row => row.Velocity);
    public static readonly Column Pressure = Column.Number("Δp (Pa)", "dp_pa", row => row.Pressure);
    public static readonly Column Re = Column.Measured("Re", "re", row => row.Re, "re_u95", row => row.ReU95);
    public static readonly Column F = Column.Measured("f", "f", row => row.F, "f_u95", row => row.FU95);
    public static readonly Column Regime = Column.Text("Regime", "regime", row => Reading.NameOf(row.Reading.Regime));
    public static readonly Column Flags = Column.Text("Flags", "flags", row => FlagTally.NamesOf(row.Reading.Flags));
    public static readonly Column FromLaminar = Deviation("64/Re", "laminar", LaminarDeviation);
    public static readonly Column FromBlasius = Deviation("Blasius", "blasius", BlasiusDeviation);
    public static readonly Column FromColebrook = Deviation("Colebrook", "colebrook", ColebrookDeviation);

    public static readonly Column Flow = Column.Measured(
        "Flow (g/s)",
        "mass_flow_g_s",
        row => Scaled.To(row.Reading.MassFlowMicrogramsPerSecond, Fixed.Million),
        "mass_flow_u95_g_s",
        row => Scaled.To(row.Reading.MassFlowU95MicrogramsPerSecond, Fixed.Million));

    public static readonly Column Temperature = Column.Number(
        "T (°C)", "temperature_c", row => Scaled.To(row.Reading.TemperatureMillicelsius, Fixed.Thousand), value => Digits.Fixed(value, 1));

    public static readonly Column Agrees = Column.Text("Theory within U", "agrees", row => AgreesWithTheory(row) switch
    {
        true => "yes",
        false => "no",
        null => null,
    });

    /// <summary>Whether f's interval holds its regime's law; null in the transition, which has none.</summary>
    public static bool? AgreesWithTheory(SheetRow row) =>
        row is { F: { } f, FU95: { } u95, Reading: { Regime: not Core.Readings.Regime.Transitional, ExpectedFrictionPico: > 0 } reading }
        && !reading.Flags.HasFlag(Causes.Intermittent)
            ? Math.Abs(f - Scaled.To(reading.ExpectedFrictionPico, Fixed.Trillion)!.Value) <= u95
            : null;

    public static double? LaminarDeviation(SheetRow row) => row is { Re: { } re } && !row.IsTurbulent ? Percent(row, Friction.Laminar(re)) : null;

    public static double? BlasiusDeviation(SheetRow row) =>
        row is { Re: < BlasiusLimit and double re } && !row.IsLaminar ? Percent(row, Friction.Blasius(re)) : null;

    public static double? ColebrookDeviation(SheetRow row) =>
        row is { Re: not null, IsLaminar: false, Reading.ExpectedFrictionPico: > 0 and long pico } ? Percent(row, pico / 1e12) : null;

    private static double? Percent(SheetRow row, double law) => ((row.F / law) - 1) * 100;

    private static Column Deviation(string law, string key, Func<SheetRow, double?> percent) => Column.Number(
        $"From {law} (%)", $"from_{key}_percent", percent, value => value >= 0.05 ? $"+{Digits.Fixed(value, 1)}" : Digits.Fixed(value, 1));
}
