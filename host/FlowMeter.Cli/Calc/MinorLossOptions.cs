using System.CommandLine;
using FlowMeter.Hydraulics.Pipes;
using FlowMeter.Hydraulics.Units;

namespace FlowMeter.Cli.Calc;

/// <summary>A pipe's minor losses, as a number and by name.</summary>
internal sealed class MinorLossOptions(Topic topic)
{
    private readonly QuantityOption k = topic.Quantity("--k", Dimension.Number, "The sum of the minor losses' K, added to any --fitting.");
    private readonly Option<string[]> fittings = topic.Choice<string[]>("--fitting", "One from 'calc fitting'; repeat it for more.", "name");

    public double Read(Question question) => (question.NotNegative(k) ?? 0) + (question.Value(fittings) ?? []).Sum(name =>
        Fitting.BoreChanges.Contains(name)
            ? throw new CommandFailedException(
                $"--fitting: '{name}' depends on two bores. Get its K from 'calc fitting {name}', and give it as --k.")
            : Question.From(fittings, () => Fitting.Named(name).K));
}
