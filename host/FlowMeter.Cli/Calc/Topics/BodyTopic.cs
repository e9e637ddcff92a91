using FlowMeter.Cli.Calc.Output;
using FlowMeter.Hydraulics.Bodies;
using FlowMeter.Hydraulics.Units;

namespace FlowMeter.Cli.Calc.Topics;

/// <summary><c>calc body</c>.</summary>
internal sealed class BodyTopic : Topic
{
    private readonly QuantityOption velocity;
    private readonly QuantityOption area;
    private readonly QuantityOption dragCoefficient;
    private readonly QuantityOption liftCoefficient;
    private readonly QuantityOption diameter;
    private readonly QuantityOption length;
    private readonly FluidOptions fluids;

    public BodyTopic()
        : base(
            "body",
            "Drag, lift, their resultant and the power to move a body; the flow pattern behind a cylinder.",
            "--velocity 50km/h --area 2.25m2 --cd 0.15 --cl 0.75 --density 1.15",
            "--velocity 1cm/s --diameter 5mm")
    {
        velocity = Quantity("--velocity", Dimension.Velocity, "Of the stream.");
        area = Quantity("--area", Dimension.Area, "The area that the coefficients refer to.");
        dragCoefficient = Quantity("--cd", Dimension.Number, "Drag coefficient.", "--drag-coefficient");
        liftCoefficient = Quantity("--cl", Dimension.Number, "Lift coefficient.", "--lift-coefficient");
        diameter = Quantity("--diameter", Dimension.Length, "Of a cylinder across the stream.");
        length = Quantity("--length", Dimension.Length, "Of the cylinder, in place of --area.");
        fluids = new FluidOptions(this);
    }

    protected override Row Answer(Question question)
    {
        double speed = question.NotNegative(velocity) ?? throw Question.Missing(velocity);
        (double? cd, double? cl) = (question.NotNegative(dragCoefficient), question.Signed(liftCoefficient));
        Row answer = fluids.Begin(question);
        if (question.Positive(diameter) is { } across)
        {
            double re = fluids.Read(question).Reynolds(speed, across);
            question.WarnIf(
                re > 2e5, "Re is over 2e5, where the boundary layer turns turbulent, the street breaks up and the drag coefficient falls.");
            answer.Number("re", "Re", re).Text("pattern", "Flow pattern", Body.CylinderPattern(re));
        }

        if (cd is null && cl is null)
        {
            return question.Has(diameter) ? answer : throw Question.Missing(dragCoefficient, liftCoefficient, diameter);
        }

        double facing = question.OneOf(area, length) == length ? question.Need(diameter) * question.Need(length) : question.Need(area);
        double forceOfOne = Body.Force(1, fluids.ReadDensity(question), speed, facing);
        (double? drag, double? lift) = (cd * forceOfOne, cl * forceOfOne);
        (double Size, double Angle)? resultant = (drag, lift) is ({ } d, { } l) ? (double.Hypot(d, l), double.Atan2Pi(l, d) * 180) : null;
        return answer.Text("law", "Law", "C·ρU²A/2")
            .Number("drag", "Drag", drag, Measure.Force)
            .Number("lift", "Lift", lift, Measure.Force)
            .Number("resultant", "Resultant", resultant?.Size, Measure.Force)
            .Number("resultant_angle", "  to the stream at", resultant?.Angle, Measure.Degrees)
            .Number("power", "Power", drag * speed, Measure.Power);
    }
}
