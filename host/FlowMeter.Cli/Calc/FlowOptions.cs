using System.CommandLine;
using FlowMeter.Hydraulics;
using FlowMeter.Hydraulics.Pipes;
using FlowMeter.Hydraulics.Units;

namespace FlowMeter.Cli.Calc;

/// <summary>How much flows, in any one of four forms.</summary>
internal sealed class FlowOptions(Topic topic)
{
    private readonly QuantityOption flow = topic.Quantity("--flow", Dimension.VolumeFlow, "Volume flow.");
    private readonly QuantityOption massFlow = topic.Quantity("--mass-flow", Dimension.MassFlow, "In place of --flow.");
    private readonly QuantityOption velocity = topic.Quantity("--velocity", Dimension.Velocity, "Mean velocity, in place of --flow.");
    private readonly QuantityOption reynolds = topic.Quantity("--re", Dimension.Number, "Reynolds number, in place of --flow.");

    public Option? Given(Question question) => question.OneOf(flow, massFlow, velocity, reynolds);

    /// <summary>Whether the flow is given as an amount, which says nothing of the velocity until the area is known.</summary>
    public bool IsAmount(Question question) => question.Has(flow) || question.Has(massFlow);

    /// <summary>The volume flow through a section; null if none is given.</summary>
    public Func<Section, double>? Read(Question question, Fluid fluid)
    {
        if (Given(question) is not QuantityOption given)
        {
            return null;
        }

        double value = question.NotNegative(given)!.Value;
        return section => given == flow ? value
            : given == massFlow ? value / fluid.Density
            : section.Area * (given == velocity ? value : fluid.VelocityAt(value, section.Diameter));
    }
}
