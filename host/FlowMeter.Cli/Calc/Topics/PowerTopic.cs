using FlowMeter.Cli.Calc.Output;
using FlowMeter.Hydraulics;
using FlowMeter.Hydraulics.Pipes;
using FlowMeter.Hydraulics.Units;

namespace FlowMeter.Cli.Calc.Topics;

/// <summary><c>calc power</c>.</summary>
internal sealed class PowerTopic : Topic
{
    private readonly QuantityOption head;
    private readonly QuantityOption pressure;
    private readonly QuantityOption bore;
    private readonly QuantityOption length;
    private readonly WallOptions wall;
    private readonly MinorLossOptions minor;
    private readonly FlowOptions flows;
    private readonly FluidOptions fluids;

    public PowerTopic()
        : base(
            "power",
            "The power that a pipe transmits at a flow, its efficiency, and the flow at which the power is greatest.",
            "--head 300m --bore 250mm --length 2km --darcy 0.02 --flow 100l/s")
    {
        head = Quantity("--head", Dimension.Length, "The supply's head above the end of the pipe.");
        pressure = Quantity("--pressure", Dimension.Pressure, "The supply's pressure, in place of --head.");
        bore = Quantity("--bore", Dimension.Length, "Inner diameter.", "--diameter");
        length = Quantity("--length", Dimension.Length, "Of the pipe.");
        wall = new WallOptions(this);
        minor = new MinorLossOptions(this);
        flows = new FlowOptions(this);
        fluids = new FluidOptions(this);
    }

    protected override Row Answer(Question question)
    {
        Fluid fluid = fluids.Read(question);
        double supply = question.OneOf(head, pressure) == pressure ? question.Need(pressure) / fluid.SpecificWeight : question.Need(head);
        Conduit pipe = wall.Pipe(question, Section.Round(question.Need(bore)), question.Need(length), minor.Read(question));
        var line = new Transmission(pipe, supply, fluid);
        double best = line.BestFlow();
        PipeFlow flow = pipe.At(flows.Read(question, fluid)?.Invoke(pipe.Section) ?? best, fluid);
        if (flow.HeadLoss > supply)
        {
            throw new CommandFailedException(
                $"{flows.Given(question)?.Name}: that flow would lose {Measure.Metres.Show(flow.HeadLoss)}, more than the supply's head. "
                + $"The pipe carries at most {Measure.Flow.Show(pipe.FlowFor(supply, fluid))}.");
        }

        WallOptions.Review(question, pipe, pipe.At(best, fluid));
        Row answer = fluids.Begin(question)
            .Number("flow", "Flow", flow.Flow, Measure.Flow, flows.Given(question) is null ? "that of the greatest power" : "")
            .Number("power", "Power delivered", line.PowerAt(flow.Flow), Measure.Power, "ρgQ(H - h)")
            .Number("efficiency", "Efficiency", line.EfficiencyAt(flow.Flow), Measure.Share)
            .Number("head_loss", "Head loss", flow.HeadLoss, Measure.Metres)
            .Number("power_lost", "Power lost", flow.PowerLost, Measure.Power)
            .Number("velocity", "Velocity", flow.Velocity, Measure.Velocity);
        return WallOptions.Describe(question, answer, pipe, flow)
            .Number("max_power", "Greatest power", line.PowerAt(best), Measure.Power)
            .Number("max_power_flow", "  at a flow of", best, Measure.Flow)
            .Number("max_power_efficiency", "  and an efficiency of", line.EfficiencyAt(best), Measure.Share);
    }
}
