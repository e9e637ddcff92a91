using FlowMeter.Cli.Calc.Output;
using FlowMeter.Hydraulics;
using FlowMeter.Hydraulics.Units;

namespace FlowMeter.Cli.Calc;

/// <summary>What flows: water at a temperature, or any fluid by its density and viscosity.</summary>
internal sealed class FluidOptions(Topic topic)
{
    private readonly QuantityOption temperature = topic.Quantity("--temperature", Dimension.Temperature, "Of water; 20C by default.");
    private readonly QuantityOption density = topic.Quantity("--density", Dimension.Density, "Of a fluid other than water.");
    private readonly QuantityOption viscosity = topic.Quantity("--viscosity", Dimension.Viscosity, "Of a fluid other than water.");
    private readonly QuantityOption kinematic = topic.Quantity(
        "--kinematic-viscosity", Dimension.KinematicViscosity, "In place of --viscosity.");

    /// <summary>The water's temperature; null for another fluid.</summary>
    public double? Celsius(Question question) =>
        question.OneOf(temperature, density) == density || question.OneOf(temperature, viscosity, kinematic) is { } given && given != temperature
            ? null
            : question.Value(temperature) ?? 20;

    public Fluid Read(Question question)
    {
        if (Celsius(question) is { } celsius)
        {
            return Question.From(temperature, () => Water.At(celsius));
        }

        double rho = question.Need(density);
        question.OneOf(viscosity, kinematic);
        return new Fluid(
            rho, question.Positive(viscosity) ?? rho * question.Positive(kinematic) ?? throw Question.Missing(viscosity, kinematic));
    }

    /// <summary>The density alone, for a result that needs no viscosity.</summary>
    public double ReadDensity(Question question) => Celsius(question) is null ? question.Need(density) : Read(question).Density;

    /// <summary>The first line of an answer, which says what was taken to flow.</summary>
    public Row Begin(Question question) =>
        new Row().Text("fluid", "Fluid", Celsius(question) is { } celsius ? $"water at {Measure.Celsius.Show(celsius)}" : "as given");
}
