using System.CommandLine;
using FlowMeter.Cli.Calc.Output;
using FlowMeter.Hydraulics;
using FlowMeter.Hydraulics.Pipes;
using FlowMeter.Hydraulics.Units;

namespace FlowMeter.Cli.Calc;

/// <summary>A pipe's friction: a roughness, a material or a fixed factor. With none of them the wall is smooth.</summary>
internal sealed class WallOptions(Topic topic, bool allowFixed = true)
{
    private readonly QuantityOption roughness = topic.Quantity("--roughness", Dimension.Length, "Of the wall; smooth by default.");
    private readonly Option<string> material = topic.Choice<string>("--material", "One from 'calc friction --materials'.", "name");
    private readonly QuantityOption? darcy = allowFixed ? topic.Quantity("--darcy", Dimension.Number, "A fixed Darcy f.") : null;
    private readonly QuantityOption? fanning = allowFixed ? topic.Quantity("--fanning", Dimension.Number, "A fixed Fanning factor, f/4.") : null;

    /// <summary>Adds a flow's Re and f to an answer, names the law, and warns outside its range.</summary>
    public static Row Describe(Question question, Row answer, Conduit pipe, PipeFlow flow)
    {
        Review(question, pipe, flow);
        return answer.Number("re", "Re", flow.Reynolds)
            .Text("regime", "Regime", Wording.Regime(flow.Region))
            .Text("law", "Friction law", Wording.Law(pipe, flow))
            .Number("f", "f (Darcy)", flow.F)
            .Number("fanning", "f/4 (Fanning)", flow.F / 4);
    }

    public static void Review(Question question, Conduit pipe, PipeFlow flow)
    {
        bool isFixed = pipe.FixedF is not null;
        bool laminar = flow.Region == FlowRegion.Laminar;
        question.WarnIf(isFixed && laminar, "The flow is laminar, where f is 64/Re, but the fixed factor was used.");
        question.WarnIf(
            !isFixed && flow.Region == FlowRegion.Transition,
            "Re is between 2300 and 4000. f is a blend of 64/Re and Colebrook's, and a real pipe may follow either.");
        question.WarnIf(
            !isFixed && laminar && !pipe.Section.IsRound,
            "In laminar flow the hydraulic diameter is only an estimate: f·Re is 57 in a square duct and 96 in a slit, not 64.");
        question.WarnIf(laminar && pipe.K > 0, "The flow is laminar, where fittings lose more than their K says.");
        if (!isFixed && flow.Region > FlowRegion.Laminar)
        {
            ReviewColebrook(question, flow.Reynolds, pipe.RelativeRoughness);
        }
    }

    public static void ReviewColebrook(Question question, double reynolds, double relativeRoughness)
    {
        question.WarnIf(relativeRoughness > Friction.MaxTestedRoughness, "k/d is over 0.05, beyond the range of the friction laws.");
        question.WarnIf(reynolds > 1e8, "Re is over 1e8, beyond the range of the friction laws.");
    }

    public Option? Given(Question question) => question.OneOf([.. new Option?[] { roughness, material, darcy, fanning }.OfType<Option>()]);

    public double Roughness(Question question) => Given(question) == material
        ? Question.From(material, () => Material.Named(question.Value(material)!).Roughness)
        : question.NotNegative(roughness) ?? 0;

    public double? FixedF(Question question) =>
        darcy is null || fanning is null ? null : question.Positive(darcy) ?? 4 * question.Positive(fanning);

    public Conduit Pipe(Question question, Section section, double length, double k = 0) =>
        new(section, length, Roughness(question), FixedF(question), k);
}
