using FlowMeter.Core.Numerics;
using FlowMeter.Hydraulics;
using FlowMeter.Lab.Sheets;
using FlowMeter.Lab.Tables;
using static FlowMeter.Lab.Reports.PointColumns;
using Line = FlowMeter.Lab.Reports.ReportColumn<(string Name, double? Value, string Unit)>;

namespace FlowMeter.Lab.Reports;

/// <summary>Steps a to d: the rig, and the tank height that a Reynolds number takes without losses and with them.</summary>
internal sealed class TankSections(Page page, IReadOnlyList<SheetRow> rows)
{
    private const double UsualTargetRe = 1600;

    // The trimmed point has the water and the pipe that the estimate is compared with.
    private readonly SheetRow? _reference = rows.Where(row => row is { Re: not null, Velocity: > 0 })
        .OrderBy(row => row.Step switch { 'd' => 0, 'c' => 1, _ => 2 }).ThenByDescending(row => row.Step == 'd' ? row.Line : 0).FirstOrDefault();

    private double TargetRe => rows.LastOrDefault(row => row is { Step: >= 'b' and <= 'd', TargetRe: > 0 })?.TargetRe ?? UsualTargetRe;

    private double? TargetVelocity => _reference?.Velocity * TargetRe / _reference?.Re;

    private double? LossFreeHeight => TargetVelocity is { } velocity ? Earth.VelocityHead(velocity) : null;

    public void Write()
    {
        WriteRig();
        WriteEstimate();
        WriteCheck();
        WriteTrim();
    }

    private void WriteRig()
    {
        SheetRow rig = _reference ?? rows[0];
        page.Step('a', "The rig");
        page.Paragraph("The liquid leaves a header tank, runs through a straight pipe and falls into a vessel on a balance. The rise of its "
            + "mass gives the flow, and so the mean velocity u and Re = ρud/μ. The pressure drop Δp between two taps L apart gives "
            + "Darcy's friction factor, f = (Δp/L)·d/(ρu²/2). Fanning's is a quarter of it.");
        page.Figure(
            "rig",
            rows.Any(row => row.Bore != rig.Bore || row.Length != rig.Length)
                ? $"The rig as it was for row {rig.Line}; other rows have other sizes."
                : "The rig.",
            RigDrawing.ToSvg(rig.Bore, rig.EntryLength, rig.Length, rig.PipeLength, rig.Step == 'd' ? rig.TankHeight : null));
        page.Notes("Your explanation of the rig");
    }

    private void WriteEstimate()
    {
        page.Step('b', $"Tank height for Re {TargetRe:0}, without losses");
        if (_reference is not { Bore: { } bore } || TargetVelocity is not { } velocity)
        {
            page.NoData("the estimate needs a bore and a flow.");
            return;
        }

        page.Paragraph($"With d = {Digits.Given(bore * 1000)} mm and ν = μ/ρ = {Digits.Significant(velocity * bore / TargetRe * 1e6)} mm²/s, "
            + $"Re {TargetRe:0} takes u = Re·ν/d = {Digits.Significant(velocity)} m/s. If the tank's height all became speed, it would be "
            + $"H = u²/2g = {Digits.Significant(LossFreeHeight * 1000, 3)} mm.");
    }

    private void WriteCheck()
    {
        page.Step('c', "The Reynolds number at that height");
        if (rows.Where(row => row.Step == 'c').ToArray() is not [.., var last] points)
        {
            page.NoData("no point is marked c.");
            return;
        }

        page.Table("step-c", "Measured at the estimated height", points, Row, TankHeight, Flow, Velocity, Pressure, Temperature, Re, F, Flags);
        page.Paragraph($"The flow reaches {Digits.Fixed((last.Re ?? 0) / TargetRe * 100, 0)} % of the target Re.");
    }

    private void WriteTrim()
    {
        page.Step('d', $"Tank height for Re {TargetRe:0}, as measured");
        if (rows.Where(row => row.Step == 'd').ToArray() is not [.., var last] points)
        {
            page.NoData("no point is marked d.");
            return;
        }

        page.Table("step-d", "Measured after trimming", points, Row, TankHeight, Flow, Velocity, Pressure, Temperature, Re, Flags);
        if (last is not { TankHeight: { } height, Velocity: { } velocity, Liquid: { } liquid })
        {
            page.Paragraph("The point has no tank height (tank_height_mm) or no velocity, so the loss cannot be worked out.");
            return;
        }

        double? density = Scaled.To(liquid.DensityMilligramsPerCubicMetre, Fixed.Million);
        double lostHead = height - Earth.VelocityHead(velocity);
        page.Table<(string Name, double? Value, string Unit)>(
            "tank-heights",
            "The two heights and the loss",
            [
                ("Tank height without losses", LossFreeHeight * 1000, "mm"),
                ("Tank height with losses", height * 1000, "mm"),
                ("Loss per metre of pipe: (ρgH − ρu²/2)/pipe length", density * Earth.Gravity * lostHead / last.PipeLength, "Pa/m"),
                ("The same as a head", lostHead * 1000 / last.PipeLength, "mm/m"),
                ("Loss per metre between the taps: Δp/L", last.Pressure / last.Length, "Pa/m"),
            ],
            Line.Text("Quantity", "quantity", line => line.Name),
            Line.Number("Value", "value", line => line.Value, value => Digits.Significant(value, 3)),
            Line.Text("Unit", "unit", line => line.Unit));
        page.Paragraph(last.PipeLength is null
            ? "The loss per metre of pipe needs the whole pipe's length: give --pipe-length, or a column pipe_length_m."
            : "The loss per metre of pipe also holds the inlet's loss, which the taps do not see.");
    }
}
