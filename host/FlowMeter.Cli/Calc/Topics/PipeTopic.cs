using FlowMeter.Cli.Calc.Output;
using FlowMeter.Hydraulics;
using FlowMeter.Hydraulics.Pipes;
using FlowMeter.Hydraulics.Units;

namespace FlowMeter.Cli.Calc.Topics;

/// <summary><c>calc pipe</c>.</summary>
internal sealed class PipeTopic : Topic
{
    private readonly FlowOptions flows;
    private readonly LossOptions losses;
    private readonly QuantityOption bore;
    private readonly QuantityOption length;
    private readonly WallOptions wall;
    private readonly MinorLossOptions minor;
    private readonly QuantityOption core;
    private readonly QuantityOption width;
    private readonly QuantityOption height;
    private readonly QuantityOption area;
    private readonly QuantityOption perimeter;
    private readonly FluidOptions fluids;

    public PipeTopic()
        : base(
            "pipe",
            "Given two of flow, head loss and bore, the third, by Darcy and Weisbach's equation.",
            "--flow 10l/s --bore 100mm --length 200m --material steel",
            "--flow 10l/s --head-loss 2m --length 200m --fitting sharp-inlet --fitting outlet",
            "--pressure-drop 500Pa --width 40mm --height 20mm --length 5m")
    {
        flows = new FlowOptions(this);
        losses = new LossOptions(this);
        bore = Quantity("--bore", Dimension.Length, "Inner diameter.", "--diameter");
        length = Quantity("--length", Dimension.Length, "Of the pipe. Where the loss is what is sought, 1m by default.");
        wall = new WallOptions(this);
        minor = new MinorLossOptions(this);
        core = Quantity("--core", Dimension.Length, "For an annulus: the diameter of what lies inside the bore.");
        width = Quantity("--width", Dimension.Length, "Of a rectangular duct, with --height; in place of --bore.");
        height = Quantity("--height", Dimension.Length, "Of a rectangular duct.");
        area = Quantity("--area", Dimension.Area, "Of any duct, with --perimeter; in place of --bore.");
        perimeter = Quantity("--perimeter", Dimension.Length, "The wetted perimeter of any duct.");
        fluids = new FluidOptions(this);
    }

    protected override Row Answer(Question question)
    {
        Fluid fluid = fluids.Read(question);
        Func<Section, double>? flowIn = flows.Read(question, fluid);
        double? loss = losses.Read(question, fluid);
        Section? section = ReadSection(question);
        double metres = loss is null ? question.Positive(length) ?? 1 : question.Need(length);
        Conduit pipe = wall.Pipe(question, section ?? Section.Round(1), metres, minor.Read(question));
        switch (flowIn, loss, section)
        {
            case (not null, > 0, _) when flowIn(pipe.Section) == 0:
                question.Warnings.Add("Nothing flows, so nothing is lost. If a gauge shows that pressure drop, its zero is off.");
                return fluids.Begin(question).Number("flow", "Flow", 0, Measure.Flow).Number("re", "Re", 0).Text("regime", "Regime", "none");
            case (not null, null, not null):
                return Describe(question, pipe, pipe.At(flowIn(section), fluid), fluid);
            case (null, { } head, not null):
                return Describe(question, pipe, pipe.At(pipe.FlowFor(head, fluid), fluid), fluid);
            case (not null, { } head, null):
                pipe = pipe.SizedFor(head, flowIn, fluid);
                return Describe(question, pipe, pipe.At(flowIn(pipe.Section), fluid), fluid);
            default:
                throw new CommandFailedException("Give exactly two of --flow, --head-loss and --bore, or of the options that stand for them.");
        }
    }

    private Section? ReadSection(Question question) => question.OneOf(bore, width, area) switch
    {
        null => null,
        var given when given == width => Section.Rectangle(question.Need(width), question.Need(height)),
        var given when given == area => Question.From(perimeter, () => Section.Of(question.Need(area), question.Need(perimeter))),
        _ when question.Has(core) => Question.From(core, () => Section.Annulus(question.Need(bore), question.Need(core))),
        _ => Section.Round(question.Need(bore)),
    };

    private Row Describe(Question question, Conduit pipe, PipeFlow flow, Fluid fluid)
    {
        Section section = pipe.Section;
        double entry = Friction.EntryLengthInBores(flow.Reynolds) * section.Diameter;
        double? OfMinor(double value) => pipe.K > 0 ? value : null;
        question.WarnIf(
            question.Has(length) && entry > pipe.Length,
            "The pipe is shorter than its entry length. Just after an inlet, the real loss is higher.");
        Row answer = fluids.Begin(question)
            .Number("flow", "Flow", flow.Flow, Measure.Flow)
            .Number("head_loss", "Head loss", flow.HeadLoss, Measure.Metres, "Darcy-Weisbach")
            .Number(
                section.IsRound ? "bore" : "hydraulic_diameter",
                section.IsRound ? "Bore" : "Hydraulic diameter",
                section.Diameter,
                Measure.Size)
            .Number("length", "Length", pipe.Length, Measure.Metres)
            .Number("roughness", "Roughness", pipe.FixedF is null ? pipe.Roughness : null, Measure.Size)
            .Number("mass_flow", "Mass flow", flow.Flow * fluid.Density, Measure.MassFlow)
            .Number("velocity", "Velocity", flow.Velocity, Measure.Velocity);
        return WallOptions.Describe(question, answer, pipe, flow)
            .Number("friction_loss", "Friction loss", OfMinor(flow.FrictionLoss), Measure.Metres)
            .Number("minor_loss", "Minor losses", OfMinor(flow.HeadLoss - flow.FrictionLoss), Measure.Metres, $"K = {Measure.Digits(pipe.K)}")
            .Number("dp", "Pressure drop", flow.HeadLoss * fluid.SpecificWeight, Measure.Pressure)
            .Number(
                "critical_velocity",
                "Critical velocity",
                fluid.VelocityAt(Friction.CriticalReynolds, section.Diameter),
                Measure.Velocity,
                "at Re 2300")
            .Number("wall_shear", "Wall shear", flow.WallShear, Measure.Pressure)
            .Number("entry_length", "Entry length", entry, Measure.Metres)
            .Number("power_lost", "Power lost", flow.PowerLost, Measure.Power);
    }
}
