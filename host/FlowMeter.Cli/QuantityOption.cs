using System.CommandLine;
using FlowMeter.Hydraulics.Units;

namespace FlowMeter.Cli;

/// <summary>An option that takes a number with a unit, such as <c>--bore 5mm</c>. Its value is SI (°C for a temperature), or null.</summary>
internal sealed class QuantityOption : Option<double?>
{
    public QuantityOption(string name, Dimension dimension, string description)
        : base(name)
    {
        Description = description;
        HelpName = dimension.Name;
        Arity = ArgumentArity.ExactlyOne;

        // Thrown, not added to the parse errors: those are followed by the whole help text, on standard output.
        CustomParser = result => dimension.TryParse(result.Tokens[0].Value, out double value, out string problem)
            ? value
            : throw new CommandFailedException($"{name}: {problem}");
    }
}
