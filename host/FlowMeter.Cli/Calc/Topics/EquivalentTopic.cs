using System.CommandLine;
using FlowMeter.Cli.Calc.Output;
using FlowMeter.Hydraulics;
using FlowMeter.Hydraulics.Pipes;
using FlowMeter.Hydraulics.Units;

namespace FlowMeter.Cli.Calc.Topics;

/// <summary><c>calc equivalent</c>.</summary>
internal sealed class EquivalentTopic : Topic
{
    private readonly Option<bool> series;
    private readonly Option<bool> parallel;
    private readonly Option<string[]> pipes;
    private readonly QuantityOption length;
    private readonly QuantityOption bore;
    private readonly QuantityOption k;
    private readonly WallOptions wall;
    private readonly QuantityOption flow;
    private readonly LossOptions losses;
    private readonly FluidOptions fluids;

    public EquivalentTopic()
        : base(
            "equivalent",
            "The one pipe that replaces several in series or in parallel: the same loss at the same flow.",
            "--series --pipe 300m:300mm --pipe 150m:200mm --pipe 250m:250mm",
            "--parallel --pipe 100m:50mm:1.5 --pipe 100m:100mm:1.5 --k 1.5 --fanning 0.008 --head-loss 10m")
    {
        series = Choice<bool>("--series", "The pipes follow one another.");
        parallel = Choice<bool>("--parallel", "The pipes lie side by side.");
        pipes = Choice<string[]>("--pipe", "One of the pipes, with its K and its own Darcy f if it has them; repeat it.", "length:bore[:k[:f]]");
        length = Quantity("--length", Dimension.Length, "Of the new pipe. By default the sum in series, the longest in parallel.");
        bore = Quantity("--bore", Dimension.Length, "Of the new pipe, to find its length in place of its bore.");
        k = Quantity("--k", Dimension.Number, "The new pipe's minor losses.");
        wall = new WallOptions(this);
        flow = Quantity("--flow", Dimension.VolumeFlow, "The total flow. A roughness needs this or a loss.");
        losses = new LossOptions(this);
        fluids = new FluidOptions(this);
    }

    protected override Row Answer(Question question)
    {
        bool inSeries = question.Value(series);
        if (inSeries == question.Value(parallel))
        {
            throw new CommandFailedException("Give either --series or --parallel.");
        }

        Fluid fluid = fluids.Read(question);
        (double? total, double? loss) = (question.Positive(flow), losses.Read(question, fluid));
        bool flowing = total is not null || loss is not null;
        Conduit pattern = wall.Pipe(question, Section.Round(question.Positive(bore) ?? 1), 1, question.NotNegative(k) ?? 0);
        Conduit[] members = [.. (question.Value(pipes) ?? []).Select(text => Question.From(pipes, () => Member(text, pattern)))];
        if (members.Length < 2 || loss == 0 || (total is not null && loss is not null))
        {
            throw new CommandFailedException("Give --pipe at least twice, and at most one of --flow and --head-loss, above zero.");
        }

        // With one f for all and no minor losses, both f and the flow cancel (Dupuit's rule), so any value of either will do.
        bool dupuit = !flowing && wall.Given(question) is null && members.Append(pattern).All(pipe => pipe is { K: 0, FixedF: null });
        if (dupuit)
        {
            (pattern, members) = (pattern with { FixedF = 0.02 }, [.. members.Select(pipe => pipe with { FixedF = 0.02 })]);
        }
        else if (!flowing && pattern.FixedF is null)
        {
            throw new CommandFailedException("The result depends on f. Give --darcy or --fanning, or a --flow or --head-loss to find f from.");
        }

        var group = new PipeGroup(members, inSeries, fluid);
        double q = total ?? group.FlowFor(loss ?? 1);
        double usual = inSeries ? members.Sum(pipe => pipe.Length) : members.Max(pipe => pipe.Length);
        Conduit one = question.OneOf(length, bore) == bore
            ? group.EquivalentLength(pattern, q)
            : group.EquivalentBore(pattern with { Length = question.Positive(length) ?? usual }, q);
        Row answer = new Row()
            .Number("bore", "Bore", one.Section.Diameter, Measure.Size)
            .Number("length", "Length", one.Length, Measure.Metres)
            .Text("method", "Method", dupuit ? "Dupuit: one f for all, no minor losses" : "Darcy-Weisbach");
        return flowing ? AddFlows(question, answer, group, one, one.At(q, fluid)) : answer;
    }

    private static Conduit Member(string text, Conduit pattern)
    {
        string[] parts = text.Split(':');
        double[] values = parts.Length is >= 2 and <= 4
            ? [.. parts.Select((part, i) => (i < 2 ? Dimension.Length : Dimension.Number).Parse(part))]
            : throw new HydraulicsException($"Write '{text}' as length:bore, such as 100m:50mm.");
        return values.Index().All(value => value.Item is >= 1e-9 and <= 1e9 || value is (2, 0))
            ? new Conduit(
                Section.Round(values[1]),
                values[0],
                pattern.Roughness,
                values.Length > 3 ? values[3] : pattern.FixedF,
                values.ElementAtOrDefault(2))
            : throw new HydraulicsException($"Each value of '{text}' must be above zero, from 1e-9 to 1e9 in SI; only K may be zero.");
    }

    private static Row AddFlows(Question question, Row answer, PipeGroup group, Conduit one, PipeFlow whole)
    {
        Row Line(Conduit pipe)
        {
            PipeFlow own = pipe.At(group.InSeries ? whole.Flow : pipe.FlowFor(whole.HeadLoss, group.Fluid), group.Fluid);
            WallOptions.Review(question, pipe, own);
            return new Row()
                .Number("length", "Length", pipe.Length, Measure.Metres)
                .Number("bore", "Bore", pipe.Section.Diameter, Measure.Size)
                .Number("flow", "Flow", own.Flow, Measure.Flow)
                .Number("f", "f (Darcy)", own.F)
                .Number("head_loss", "Head loss", own.HeadLoss, Measure.Metres);
        }

        answer.Number("flow", "Flow", whole.Flow, Measure.Flow).Number("head_loss", "Head loss", whole.HeadLoss, Measure.Metres);
        return WallOptions.Describe(question, answer, one, whole).Table("pipes", "The pipes that it replaces", group.Pipes.Select(Line));
    }
}
