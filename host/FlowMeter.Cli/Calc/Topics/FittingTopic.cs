using System.CommandLine;
using FlowMeter.Cli.Calc.Output;
using FlowMeter.Hydraulics;
using FlowMeter.Hydraulics.Pipes;
using FlowMeter.Hydraulics.Units;

namespace FlowMeter.Cli.Calc.Topics;

/// <summary><c>calc fitting</c>.</summary>
internal sealed class FittingTopic : Topic
{
    private readonly Argument<string[]> names = new("name") { Description = "Fittings to add up. With none, the tables are shown." };
    private readonly QuantityOption k;
    private readonly QuantityOption bore;
    private readonly QuantityOption wideBore;
    private readonly QuantityOption angle;
    private readonly FlowOptions flows;
    private readonly WallOptions wall;
    private readonly FluidOptions fluids;

    public FittingTopic()
        : base(
            "fitting",
            "Loss coefficients K, the head that they lose, and the length of pipe that equals them.",
            "",
            "globe-valve elbow-90 --bore 50mm --darcy 0.02",
            "sudden-expansion --bore 200mm --wide-bore 250mm --flow 83l/s")
    {
        Arguments.Add(names);
        k = Quantity("--k", Dimension.Number, "A K of your own, added to those named.");
        bore = Quantity("--bore", Dimension.Length, "Of the pipe; at a change of bore, of the narrower one.");
        wideBore = Quantity("--wide-bore", Dimension.Length, "The wider pipe at a contraction or an expansion.");
        angle = Quantity("--angle", Dimension.Angle, "Between the walls of a conical expansion, such as 20deg.");
        flows = new FlowOptions(this);
        wall = new WallOptions(this);
        fluids = new FluidOptions(this);
    }

    protected override Row Answer(Question question)
    {
        Fitting[] fittings = [.. (question.Value(names) ?? []).Select(name => Find(question, name))];
        double? own = question.NotNegative(k);
        if (fittings.Length == 0 && own is null)
        {
            return Tables();
        }

        Fitting[] all = own is { } extra ? [.. fittings, new("k", extra)] : fittings;
        var sum = new Fitting(string.Join(" + ", all.Select(fitting => fitting.Name)), all.Sum(fitting => fitting.K));
        Row answer = new Row().Text("fitting", "Fitting", sum.Name)
            .Number("k", "K", sum.K, note: question.Has(wideBore) ? "on the velocity in the narrower pipe" : "")
            .Text("source", "Source", string.Join("; ", fittings.Select(Source).Distinct().DefaultIfEmpty("as given")));
        double? f = wall.FixedF(question);
        if (flows.Given(question) is not null)
        {
            Fluid fluid = fluids.Read(question);
            Conduit pipe = wall.Pipe(question, Section.Round(question.Need(bore)), 0, sum.K);
            PipeFlow flow = pipe.At(flows.Read(question, fluid)!(pipe.Section), fluid);
            f ??= flow.F;
            WallOptions.Describe(question, answer, pipe, flow)
                .Number("velocity", "Velocity", flow.Velocity, Measure.Velocity)
                .Number("head_loss", "Head loss", flow.HeadLoss, Measure.Metres, "K·u²/2g")
                .Number("dp", "Pressure drop", flow.HeadLoss * fluid.SpecificWeight, Measure.Pressure);
        }
        else if (f is null && (wall.Given(question) is not null || (question.Has(bore) && !question.Has(wideBore))))
        {
            throw new CommandFailedException("An equivalent length needs f. Give --darcy, --fanning or a --flow.");
        }

        double? length = f is { } known ? sum.EquivalentLength(question.Need(bore), known) : null;
        return answer.Number("equivalent_length", "Equivalent length", length, Measure.Metres, "K·d/f");
    }

    private static string Source(Fitting fitting) => fitting.Name switch
    {
        "sudden-expansion" => "Borda-Carnot, (1 - A1/A2)²",
        "conical-expansion" => "Gibson's share of Borda-Carnot",
        _ => "table for turbulent flow",
    };

    private static Row Tables() => new Row()
        .Table("fittings", "Loss coefficients in turbulent flow", Fitting.All.Select(fitting =>
            new Row().Text("fitting", "Fitting", fitting.Name).Number("k", "K", fitting.K)))
        .Table(
            "bore_changes",
            "K on the narrower pipe's velocity, by narrow bore / wide bore (the cone at 20°)",
            Fitting.BoreChanges.Select(name =>
            Enumerable.Range(0, 6).Select(i => i / 5.0).Aggregate(
                new Row().Text("fitting", "Fitting", name),
                (row, ratio) => row.Number($"k_at_{ratio}", $"{ratio}", Fitting.Named(name, ratio, IsCone(name) ? Math.PI / 9 : null).K))));

    private static bool IsCone(string name) => name.StartsWith("conical", StringComparison.OrdinalIgnoreCase);

    private Fitting Find(Question question, string name)
    {
        if (!Fitting.BoreChanges.Contains(name.ToLowerInvariant().Replace(' ', '-')))
        {
            return Fitting.Named(name);
        }

        double ratio = question.Need(bore) / question.Need(wideBore);
        Fitting fitting = Fitting.Named(name, ratio, IsCone(name) ? question.Need(angle) : null);
        question.WarnIf(fitting.Name == "contraction-60" && ratio is < 0.2 or > 0.8, "The 60° table covers bore ratios of 0.2 to 0.8 only.");
        return fitting;
    }
}
