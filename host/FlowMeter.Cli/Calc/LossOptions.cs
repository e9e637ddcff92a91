using FlowMeter.Hydraulics;
using FlowMeter.Hydraulics.Units;

namespace FlowMeter.Cli.Calc;

/// <summary>What is lost, as a head or as a pressure.</summary>
internal sealed class LossOptions(Topic topic)
{
    private readonly QuantityOption head = topic.Quantity("--head-loss", Dimension.Length, "In metres of the fluid itself.");
    private readonly QuantityOption pressure = topic.Quantity("--pressure-drop", Dimension.Pressure, "In place of --head-loss.", "--dp");

    /// <summary>The head loss; null if none is given.</summary>
    public double? Read(Question question, Fluid fluid) =>
        question.OneOf(head, pressure) == head ? question.NotNegative(head) : question.NotNegative(pressure) / fluid.SpecificWeight;
}
