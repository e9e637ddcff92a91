using System.CommandLine;
using FlowMeter.Cli.Calc.Output;
using FlowMeter.Hydraulics;
using FlowMeter.Hydraulics.Bodies;
using FlowMeter.Hydraulics.Units;

namespace FlowMeter.Cli.Calc.Topics;

/// <summary><c>calc plate</c>.</summary>
internal sealed class PlateTopic : Topic
{
    private readonly QuantityOption velocity;
    private readonly QuantityOption length;
    private readonly QuantityOption width;
    private readonly QuantityOption at;
    private readonly Option<bool> bothSides;
    private readonly Option<bool> laminar;
    private readonly Option<bool> turbulent;
    private readonly FluidOptions fluids;

    public PlateTopic()
        : base(
            "plate",
            "Boundary-layer thickness and drag of a flat plate along the stream.",
            "--velocity 3m/s --length 1m --width 0.5m --density 1.2 --kinematic-viscosity 15e-6")
    {
        velocity = Quantity("--velocity", Dimension.Velocity, "Of the stream.");
        length = Quantity("--length", Dimension.Length, "Along the stream.");
        width = Quantity("--width", Dimension.Length, "Across the stream; 1m by default.");
        at = Quantity("--at", Dimension.Length, "Where to give the thickness, from the leading edge; by default at the end.");
        bothSides = Choice<bool>("--both-sides", "Count the drag of both sides, not one.");
        laminar = Choice<bool>("--laminar", "Take the layer as laminar, whatever Re is.");
        turbulent = Choice<bool>("--turbulent", "Take the layer as turbulent from the leading edge.");
        fluids = new FluidOptions(this);
    }

    protected override Row Answer(Question question)
    {
        Fluid fluid = fluids.Read(question);
        (double speed, double metres) = (question.Need(velocity), question.Need(length));
        double x = question.Positive(at) ?? metres;
        if (x > metres)
        {
            throw new CommandFailedException("--at lies beyond the end of the plate. Give a distance up to --length.");
        }

        question.OneOf(laminar, turbulent);
        bool? forced = question.Value(turbulent) | question.Value(laminar) ? question.Value(turbulent) : null;
        (double re, double localRe) = (fluid.Reynolds(speed, metres), fluid.Reynolds(speed, x));
        (bool isTurbulent, bool isTurbulentThere) = (forced ?? re > FlatPlate.CriticalReynolds, forced ?? localRe > FlatPlate.CriticalReynolds);
        question.WarnIf(!isTurbulent && re > FlatPlate.CriticalReynolds, "Re is over 5e5, where a real layer turns turbulent.");
        question.WarnIf(isTurbulent && re < FlatPlate.CriticalReynolds, "Re is under 5e5, where a layer stays laminar unless it is tripped.");
        question.WarnIf(isTurbulent && re > FlatPlate.MaxReynolds, "Re is over 1e7, where the one-seventh-power law gives too little drag.");
        question.WarnIf(localRe < 1000, "Re is under 1000, where the layer is not thin and its laws are rough.");

        double coefficient = FlatPlate.DragCoefficient(re, isTurbulent);
        double area = metres * (question.Positive(width) ?? 1) * (question.Value(bothSides) ? 2 : 1);
        double drag = Body.Force(coefficient, fluid.Density, speed, area);
        return fluids.Begin(question)
            .Number("re", "Re", re)
            .Text("regime", "Layer", isTurbulent ? "turbulent" : "laminar")
            .Text("law", "Law", isTurbulent ? "Prandtl's one-seventh power, turbulent from the leading edge" : "Blasius")
            .Number("transition", "Re 5e5 is reached at", metres * FlatPlate.CriticalReynolds / re, Measure.Metres)
            .Number(
                "thickness",
                "Thickness",
                x * FlatPlate.RelativeThickness(localRe, isTurbulentThere),
                Measure.Size,
                $"at {Measure.Metres.Show(x)}, {(isTurbulentThere ? "turbulent" : "laminar")}")
            .Number("drag_coefficient", "Drag coefficient", coefficient)
            .Number("area", "Wetted area", area, Measure.Area, question.Value(bothSides) ? "both sides" : "one side")
            .Number("drag", "Drag", drag, Measure.Force)
            .Number("power", "Power", drag * speed, Measure.Power);
    }
}
