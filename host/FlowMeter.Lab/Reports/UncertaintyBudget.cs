using FlowMeter.Core.Measuring;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Physics;
using FlowMeter.Core.Readings;
using FlowMeter.Lab.Sheets;
using FlowMeter.Lab.Tables;
using Column = FlowMeter.Lab.Reports.ReportColumn<FlowMeter.Lab.Reports.UncertaintyBudget.Part>;

namespace FlowMeter.Lab.Reports;

/// <summary>Splits a point's uncertainty into its sources, by asking the core again with one tolerance at a time.</summary>
internal static class UncertaintyBudget
{
    private enum Origin
    {
        Bore,
        Flow,
        Pressure,
        Length,
        Temperature,
    }

    public static void Write(Page page, IReadOnlyList<SheetRow> rows)
    {
        page.Section("budget", "Uncertainty budget");
        SheetRow[] measured = [.. rows.Where(row => row is { Measurement: not null, Re: not null, ReU95: > 0 })];
        measured = measured.Where(row => row.FU95 > 0).ToArray() is [_, ..] whole ? whole : measured;
        if (measured.Length == 0)
        {
            page.Paragraph("There is no budget: it needs a measured flow and a bore.");
            return;
        }

        page.Paragraph("Relative uncertainties add in squares, each times the power with which its quantity enters: from a mass flow, 5 for "
            + "the bore and 2 for the flow in f. Scatter averages away; calibration and geometry do not.");
        foreach (IGrouping<bool, SheetRow> regime in measured.GroupBy(row => row.IsTurbulent).OrderBy(group => group.Key))
        {
            SheetRow typical = regime.OrderBy(row => row.Re).ElementAt(regime.Count() / 2);
            Part[] parts = [.. Of(typical).OrderByDescending(part => part.InF ?? part.InRe)];
            double squares = parts.Sum(part => Math.Pow(part.InF ?? part.InRe ?? 0, 2));
            double Share(Part part) => Math.Pow(part.InF ?? part.InRe ?? 0, 2) / squares * 100;
            string result = typical.F is null ? "Re" : "f";
            page.Table(
                regime.Key ? "budget-turbulent" : "budget-laminar",
                $"What each source adds at row {typical.Line}, Re {Digits.Significant(typical.Re)}",
                [.. parts, new("All together", "", Percent(typical.ReU95, typical.Re), Percent(typical.FU95, typical.F))],
                Column.Text("Source", "source", part => part.Name),
                Column.Number("In Re (%)", "re_u95_percent", part => part.InRe, value => Digits.Fixed(value, 2)),
                Column.Number("In f (%)", "f_u95_percent", part => part.InF, value => Digits.Fixed(value, 2)),
                Column.Number($"Share in {result} (%)", "share_percent", part => part.Remedy is "" ? null : Share(part),
                    value => Digits.Fixed(value, 0)));
            page.Paragraph($"Improve first: {parts[0].Name.ToLowerInvariant()}, "
                + $"with {Digits.Fixed(Share(parts[0]), 0)} % of the variance of {result}. {parts[0].Remedy}");
        }
    }

    public static IEnumerable<Part> Of(SheetRow row) => Enum.GetValues<Origin>().Select(origin =>
    {
        Reading alone = With(origin, row);
        double? InPercent(long u95, long value) => Percent(Scaled.To(u95, 1), Scaled.To(value, 1));
        (string name, string remedy) = origin switch
        {
            Origin.Bore => ("Bore", "Measure it better, for example by weighing the water that fills the pipe."),
            Origin.Flow => ("Flow", "Collect for longer, and calibrate the balance or the flow meter."),
            Origin.Pressure => ("Pressure drop", "Zero it just before measuring, and calibrate it near this Δp or use a finer sensor."),
            Origin.Length => ("Length between the taps", "Measure it better, or move the taps further apart."),
            _ => ("Temperature", "Measure it in the flowing liquid, with a calibrated thermometer."),
        };
        return new Part(name, remedy, InPercent(alone.ReynoldsU95Micro, alone.ReynoldsMicro),
            InPercent(alone.FrictionU95Pico, alone.FrictionPico));
    });

    private static double? Percent(double? u95, double? value) => value > 0 ? u95 / value * 100 : null;

    private static Reading With(Origin origin, SheetRow row)
    {
        (Measurement all, Liquid liquid) = (row.Measurement!, row.Liquid!);
        long Only(Origin owner, long tolerance) => owner == origin ? tolerance : 0;
        var measurement = new Measurement
        {
            FlowKind = all.FlowKind,
            Flow = all.Flow,
            FlowScatter = Only(Origin.Flow, all.FlowScatter),
            FlowTolerancePpm = Only(Origin.Flow, all.FlowTolerancePpm),
            PressureMicropascals = all.PressureMicropascals,
            PressureTolerancePpm = Only(Origin.Pressure, all.PressureTolerancePpm),
            PressureU95Micropascals = Only(Origin.Pressure, all.PressureU95Micropascals),
            TemperatureMillicelsius = all.TemperatureMillicelsius == Fixed.Unknown && origin != Origin.Temperature
                ? Liquid.AssumedMillicelsius
                : all.TemperatureMillicelsius,
            TemperatureToleranceMillikelvins = Only(Origin.Temperature, all.TemperatureToleranceMillikelvins),
        };
        var pipe = new Pipe
        {
            BoreNanometres = row.Pipe.BoreNanometres,
            BoreTolerancePpm = Only(Origin.Bore, row.Pipe.BoreTolerancePpm),
            LengthNanometres = row.Pipe.LengthNanometres,
            LengthToleranceNanometres = Only(Origin.Length, row.Pipe.LengthToleranceNanometres),
        };
        return ReadingCalculator.Calculate(measurement, pipe, liquid);
    }

    /// <summary>One source's 95 % half-widths, in per cent of Re and of f.</summary>
    internal sealed record Part(string Name, string Remedy, double? InRe, double? InF);
}
