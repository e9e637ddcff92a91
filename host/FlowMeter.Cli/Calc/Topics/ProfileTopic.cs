using System.CommandLine;
using FlowMeter.Cli.Calc.Output;
using FlowMeter.Hydraulics;
using FlowMeter.Hydraulics.Pipes;
using FlowMeter.Hydraulics.Units;
using FlowMeter.Lab.Charts;

namespace FlowMeter.Cli.Calc.Topics;

/// <summary><c>calc profile</c>.</summary>
internal sealed class ProfileTopic : Topic
{
    private readonly QuantityOption bore;
    private readonly QuantityOption gap;
    private readonly QuantityOption width;
    private readonly FlowOptions flows;
    private readonly LossOptions losses;
    private readonly QuantityOption length;
    private readonly QuantityOption at;
    private readonly FluidOptions fluids;
    private readonly Option<string> chart;

    public ProfileTopic()
        : base(
            "profile",
            "Laminar velocity and shear across a pipe or between plates.",
            "--bore 5mm --re 1600 --at 1mm",
            "--gap 2mm --pressure-drop 300Pa --length 1m")
    {
        bore = Quantity("--bore", Dimension.Length, "Of a round pipe.", "--diameter");
        gap = Quantity("--gap", Dimension.Length, "Between two plates, in place of --bore.");
        width = Quantity("--width", Dimension.Length, "Of the plates, to relate flow and velocity.");
        flows = new FlowOptions(this);
        losses = new LossOptions(this);
        length = Quantity("--length", Dimension.Length, "That the pressure drops over.");
        at = Quantity("--at", Dimension.Length, "A distance from the middle to give velocity and shear at.");
        fluids = new FluidOptions(this);
        chart = ChartOption("both profiles");
    }

    protected override Row Answer(Question question)
    {
        var given = (QuantityOption)(question.OneOf(bore, gap) ?? throw Question.Missing(bore, gap));
        var unit = new LaminarProfile(question.Need(given), given == gap, 1, fluids.Read(question));
        double? area = unit.BetweenPlates ? unit.Span * question.Positive(width) : Circle.Area(unit.Span);
        LaminarProfile profile = unit with { MeanVelocity = MeanVelocity(question, unit) };
        double wall = profile.Span / 2;
        double? offset = question.Signed(at);
        question.WarnIf(
            profile.Reynolds >= Friction.CriticalReynolds, "Re is over 2300, so the real flow may be turbulent, with a much flatter profile.");
        question.WarnIf(
            unit.BetweenPlates && area < 10 * unit.Span * unit.Span, "The plates are under ten gaps wide, so their edges slow the flow.");
        question.Draw(chart, () => ChartStack.ToSvg(
            [Across(profile, "Velocity (m/s)", profile.VelocityAt), Across(profile, "Shear stress (Pa)", profile.ShearAt)], 340));
        return fluids.Begin(question)
            .Text("law", "Law", profile.BetweenPlates ? "plane Poiseuille" : "Hagen-Poiseuille")
            .Number("re", "Re", profile.Reynolds, note: profile.BetweenPlates ? "on twice the gap" : "")
            .Number("velocity", "Mean velocity", profile.MeanVelocity, Measure.Velocity)
            .Number("peak_velocity", "Peak velocity", profile.PeakVelocity, Measure.Velocity)
            .Number("flow", "Flow", profile.MeanVelocity * area, Measure.Flow)
            .Number("pressure_gradient", "Pressure gradient", profile.PressureGradient, Measure.PressureGradient)
            .Number("dp", "Pressure drop", profile.PressureGradient * question.Positive(length), Measure.Pressure)
            .Number("wall_shear", "Wall shear", profile.ShearAt(wall), Measure.Pressure)
            .Number("velocity_at", "Velocity there", offset is { } y ? Question.From(at, () => profile.VelocityAt(y)) : null, Measure.Velocity)
            .Number("shear_at", "Shear there", offset is { } same ? profile.ShearAt(same) : null, Measure.Pressure)
            .Table("profile", "From the middle to the wall", Enumerable.Range(0, 6).Select(i => wall * (i / 5.0)).Select(r => new Row()
                .Number("offset", "Distance", r, Measure.Size)
                .Number("velocity", "Velocity", profile.VelocityAt(r), Measure.Velocity)
                .Number("shear", "Shear", profile.ShearAt(r), Measure.Pressure)));
    }

    private static Chart Across(LaminarProfile profile, string quantity, Func<double, double> value)
    {
        double wall = profile.Span / 2;
        ChartPoint[] points = [.. Enumerable.Range(-40, 81).Select(i => wall * (i / 40.0)).Select(r => new ChartPoint(value(r), r * 1000))];
        return new Chart("", new(quantity, Minimum: 0), new("From the middle (mm)", false, -wall * 1000, wall * 1000), [new("", points)]);
    }

    private double MeanVelocity(Question question, LaminarProfile unit)
    {
        // Unless the flow is an amount, the plates' width cancels.
        Section section = unit.BetweenPlates
            ? Section.Slit(unit.Span, flows.IsAmount(question) ? question.Need(width) : 1)
            : Section.Round(unit.Span);
        return (flows.Read(question, unit.Fluid), losses.Read(question, unit.Fluid)) switch
        {
            ({ } flowIn, null) => flowIn(section) / section.Area,
            (null, { } head) => head * unit.Fluid.SpecificWeight / question.Need(length) / unit.PressureGradient,
            _ => throw new CommandFailedException(
                "Give either a flow (--flow, --mass-flow, --velocity or --re), or --pressure-drop with --length."),
        };
    }
}
