using System.CommandLine;
using FlowMeter.Cli.Calc.Output;
using FlowMeter.Hydraulics;

namespace FlowMeter.Cli.Calc;

/// <summary>The options that a topic was given. It notes which were read, so that none is ignored in silence.</summary>
internal sealed class Question(ParseResult result)
{
    private readonly HashSet<Option> read = [];
    private (string Path, string Svg)? chart;

    public List<string> Warnings { get; } = [];

    public static CommandFailedException Missing(params Option[] options) =>
        new($"Give {string.Join(" or ", options.Select(option => option.Name))}. --help has an example.");

    /// <summary>Runs a look-up whose message should name the option that it came from.</summary>
    public static T From<T>(Option option, Func<T> lookUp)
    {
        try
        {
            return lookUp();
        }
        catch (HydraulicsException failure)
        {
            throw new CommandFailedException($"{option.Name}: {failure.Message}", failure);
        }
    }

    public bool Has(Option option) => result.GetResult(option) is { Implicit: false };

    public T? Value<T>(Argument<T> argument) => result.GetValue(argument);

    public T? Value<T>(Option<T> option)
    {
        read.Add(option);
        return result.GetValue(option);
    }

    /// <summary>A quantity of either sign, if given. The limits keep every product of quantities within a double.</summary>
    public double? Signed(QuantityOption option) => Value(option) is not { } value ? null
        : value == 0 || Math.Abs(value) is >= 1e-15 and <= 1e15 ? value
        : throw new CommandFailedException($"{option.Name}: {value:G4} is outside the sizes that are calculated, 1e-15 to 1e15 in SI.");

    public double? NotNegative(QuantityOption option) =>
        Signed(option) is var value && value < 0 ? throw new CommandFailedException($"{option.Name} must not be negative.") : value;

    public double? Positive(QuantityOption option) =>
        Signed(option) is var value && value <= 0 ? throw new CommandFailedException($"{option.Name} must be above zero.") : value;

    /// <summary>A positive quantity that must be given.</summary>
    public double Need(QuantityOption option) => Positive(option) ?? throw Missing(option);

    /// <summary>The one of these options that is given; null for none.</summary>
    public Option? OneOf(params Option[] options) => options.Where(Has).ToArray() switch
    {
        [] => null,
        [Option only] => only,
        [Option first, Option second, ..] => throw new CommandFailedException($"Give {first.Name} or {second.Name}, not both."),
    };

    public void WarnIf(bool condition, string warning)
    {
        if (condition)
        {
            Warnings.Add(warning);
        }
    }

    public void Draw(Option<string> option, Func<string> svg) => chart = Value(option) is { } path ? (path, svg()) : null;

    /// <summary>Refuses an option that played no part, and only then writes the chart.</summary>
    public void Finish()
    {
        if (result.CommandResult.Command.Options.FirstOrDefault(option => Has(option) && !read.Contains(option)) is { } unused)
        {
            throw new CommandFailedException($"{unused.Name} has no use beside the other options given. Leave it out, or see --help.");
        }

        if (chart is var (path, svg))
        {
            ChartFile.Write(path, svg);
        }
    }
}
