using FlowMeter.Core.Measuring;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Physics;
using FlowMeter.Core.Readings;
using FlowMeter.Lab.Columns;
using FlowMeter.Lab.Files;

namespace FlowMeter.Lab.Sheets;

/// <summary>
/// The columns that only the meter's own points have. The meter knew its calibration, its noise and its spots, so what it
/// said of them replaces the defaults for a hand-kept sheet.
/// </summary>
internal sealed class MeterColumns(Table table)
{
    private const double SameShare = 1e-3;

    private static readonly string[] Names =
        ["mass_flow_u95_g_s", "mass_flow_scatter_g_s", "re", "re_u95", "f", "f_u95", "turbulent_fraction", "window_s", "flags"];

    private readonly Dictionary<string, Column?> _columns =
        (table.Header.Columns.Any(column => column.Header.Equals(Names[0], StringComparison.OrdinalIgnoreCase)) ? Names : [])
        .Concat(["target_re", "spots", "spot_s"]).ToDictionary(name => name, table.TakeNamed);

    public double? TargetRe(Row row) => Number(row, "target_re");

    /// <summary>The row's reading, with what the meter added to it.</summary>
    public Reading Calculate(Row row, Measurement measurement, Pipe pipe, Liquid liquid)
    {
        if (measurement is { FlowKind: FlowKind.Mass, Flow: > 0 } && Number(row, "mass_flow_u95_g_s") is { } total)
        {
            double? scatter = Number(row, "mass_flow_scatter_g_s");
            measurement.FlowScatter = Scaled.From(scatter, Fixed.Million);
            measurement.FlowTolerancePpm = Scaled.From(Remainder(total, scatter ?? 0) * Fixed.Million / measurement.Flow, Fixed.Million);
        }

        Reading reading = ReadingCalculator.Calculate(measurement, pipe, liquid);
        if (Number(row, "f") is > 0 and double f && Number(row, "f_u95") is { } fU95 && reading.FrictionPico > 0)
        {
            // What the meter's U95 has beyond ours comes from the pressure's zero, noise and calibration.
            double share = Remainder(fU95 / f, (double)reading.FrictionU95Pico / reading.FrictionPico);
            measurement.PressureU95Micropascals = Scaled.From(share * reading.PressureMicropascals, 1);
            reading = ReadingCalculator.Calculate(measurement, pipe, liquid);
        }

        // Once an option has changed Re or f, the meter's verdict is about other numbers.
        if (IsSame(Number(row, "re"), reading.ReynoldsMicro / 1e6)
            && (Number(row, "f") is not { } stated || IsSame(stated, reading.FrictionPico / 1e12)))
        {
            Adopt(row, reading);
        }

        reading.Spots = Scaled.From(Number(row, "spots"), 1);
        reading.SpotMilliseconds = Scaled.From(Number(row, "spot_s"), Fixed.Thousand);
        reading.WindowMilliseconds = Scaled.From(Number(row, "window_s"), Fixed.Thousand);
        reading.Flags |= Text(row, "flags").Split(',').Select(name => CauseTable.IndexOf(name.Trim())).Where(index => index >= 0)
            .Aggregate(Causes.None, (flags, index) => flags | CauseTable.At(index)) & (Causes.Intermittent | Causes.TemperatureAssumed);
        return reading;
    }

    private static double Remainder(double total, double part) => Math.Sqrt(Math.Max((total * total) - (part * part), 0));

    private static bool IsSame(double? stated, double calculated) => Math.Abs((stated ?? 0) - calculated) < calculated * SameShare;

    private void Adopt(Row row, Reading reading)
    {
        long Stated(string name, long perUnit, long otherwise) => Number(row, name) is { } value ? Scaled.From(value, perUnit) : otherwise;

        reading.ReynoldsU95Micro = Stated("re_u95", Fixed.Million, reading.ReynoldsU95Micro);
        reading.FrictionU95Pico = Stated("f_u95", Fixed.Trillion, reading.FrictionU95Pico);
        reading.TurbulentFractionMilli = Stated("turbulent_fraction", Fixed.Thousand, reading.TurbulentFractionMilli);
    }

    private string Text(Row row, string name) => _columns.GetValueOrDefault(name) is { } column ? row[column.Index] : "";

    private double? Number(Row row, string name) =>
        _columns.GetValueOrDefault(name) is { } column && table.Cells.Peek(row, column) is >= 0 and double value ? value : null;
}
