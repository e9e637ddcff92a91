using System.CommandLine;
using FlowMeter.Cli.Calc.Output;
using FlowMeter.Hydraulics;
using FlowMeter.Hydraulics.Pipes;
using FlowMeter.Hydraulics.Units;
using FlowMeter.Lab.Charts;

namespace FlowMeter.Cli.Calc.Topics;

/// <summary><c>calc friction</c>.</summary>
internal sealed class FrictionTopic : Topic
{
    private readonly QuantityOption reynolds;
    private readonly QuantityOption reRootF;
    private readonly QuantityOption relativeRoughness;
    private readonly WallOptions wall;
    private readonly QuantityOption bore;
    private readonly Option<string> law;
    private readonly QuantityOption measuredDarcy;
    private readonly QuantityOption measuredFanning;
    private readonly Option<bool> materials;
    private readonly Option<string> chart;

    public FrictionTopic()
        : base(
            "friction",
            "The friction factor by each law, or the roughness behind a measured one.",
            "--re 1e5 --relative-roughness 1e-4",
            "--re-root-f 5000 --material cast-iron --bore 100mm",
            "--re 1e5 --measured-f 0.025 --bore 50mm",
            "--materials")
    {
        reynolds = Quantity("--re", Dimension.Number, "Reynolds number.");
        reRootF = Quantity("--re-root-f", Dimension.Number, "Re√f, which a head loss gives; in place of --re.");
        relativeRoughness = Quantity("--relative-roughness", Dimension.Number, "k/d; or give --roughness or --material with --bore.");
        wall = new WallOptions(this, allowFixed: false);
        bore = Quantity("--bore", Dimension.Length, "The pipe's inner diameter.");
        law = Choice<string>(
            "--law",
            "The law that gives f. By default Colebrook, or 64/Re below Re 2300.",
            string.Join('|', FrictionLaw.All.Select(known => known.Key)));
        measuredDarcy = Quantity("--measured-f", Dimension.Number, "A measured Darcy f, to find the roughness from.", "--f", "--darcy");
        measuredFanning = Quantity("--measured-fanning", Dimension.Number, "The same as a Fanning factor.", "--fanning");
        materials = Choice<bool>("--materials", "List the pipe materials.");
        chart = ChartOption("the Moody chart, with the point if there is one,");
    }

    protected override Row Answer(Question question)
    {
        if (question.Value(materials))
        {
            return new Row().Table("materials", "Roughness of new pipes", Material.All.Select(material =>
                new Row().Text("material", "Material", material.Name).Number("roughness", "k", material.Roughness, Measure.Size)));
        }

        if (question.OneOf(reynolds, reRootF) is null)
        {
            Draw(question, null, 0);
            return new Row().Text("chart", "Moody chart", question.Value(chart) ?? throw Question.Missing(reynolds, reRootF, materials, chart));
        }

        return question.OneOf(measuredDarcy, measuredFanning) is null ? FromLaws(question) : FromMeasurement(question);
    }

    private static Row Begin(double re, double? roughness, double f, string lawName)
    {
        FlowRegion region = Friction.Region(re, Math.Min(roughness ?? 0, Friction.MaxRelativeRoughness));
        return new Row()
            .Number("f", "f (Darcy)", f)
            .Number("fanning", "f/4 (Fanning)", f / 4)
            .Text("law", "Law", lawName)
            .Number("re", "Re", re)
            .Number("relative_roughness", "k/d", roughness)
            .Text("regime", "Regime", Wording.Regime(region))
            .Text("region", "Nikuradse's region", roughness is null && region > FlowRegion.Transition ? null : Wording.Region(region));
    }

    private static void WarnOfTransition(Question question, double re) => question.WarnIf(
        Friction.Region(re, 0) == FlowRegion.Transition,
        $"From Re 2300 to 4000 the flow may also be laminar (f = {Measure.Digits(Friction.Laminar(re))}) or in between.");

    // 64/Re gives Re = (Re√f)²/64. It applies until Colebrook's Re reaches the critical one.
    private static (double Reynolds, FrictionLaw Law) Unfold(double product, double roughness)
    {
        double turbulent = product > 100 ? product / Math.Sqrt(Friction.ColebrookFromReRootF(product, roughness)) : 0;
        return turbulent >= Friction.CriticalReynolds ? (turbulent, FrictionLaw.Colebrook) : (product * product / 64, FrictionLaw.Laminar);
    }

    private Row FromLaws(Question question)
    {
        double roughness = RelativeRoughness(question);
        (double re, FrictionLaw used) = question.Positive(reRootF) is { } product
            ? Unfold(product, roughness)
            : (question.Need(reynolds), ChosenLaw(question));
        double f = used.F(re, roughness) ?? throw new CommandFailedException($"--law: {used.Name}'s law needs a roughness above zero.");
        bool laminar = re < Friction.CriticalReynolds;
        question.WarnIf(question.Has(law) && !used.Holds(re, roughness), $"The {used.Name} law holds only for {used.Range}.");
        WarnOfTransition(question, re);
        WallOptions.ReviewColebrook(question, re, laminar ? 0 : roughness);
        Draw(question, new ChartPoint(re, f), roughness);

        Row answer = Begin(re, roughness, f, used.Name);
        foreach (FrictionLaw other in FrictionLaw.All.Where(other => other == FrictionLaw.Laminar ? re < Friction.TurbulentReynolds : !laminar))
        {
            string note = other.Holds(re, roughness) ? "" : $"outside its range: {other.Range}";
            answer.Number(other.Key.Replace('-', '_'), $"f by {other.Name}", other.F(re, roughness), note: note);
        }

        return answer;
    }

    private Row FromMeasurement(Question question)
    {
        double re = question.Need(reynolds);
        double f = question.Positive(measuredDarcy) ?? 4 * question.Need(measuredFanning);
        bool laminar = re < Friction.CriticalReynolds;
        double expected = laminar ? Friction.Laminar(re) : Friction.Colebrook(re);
        double? roughness = laminar ? null : Friction.RelativeRoughnessFrom(re, f);
        question.WarnIf(laminar, "The flow is laminar, where roughness has no effect on f, so none can be found.");
        question.WarnIf(
            !laminar && roughness is null,
            $"f = {Measure.Digits(f)} lies below the smooth-pipe line ({Measure.Digits(expected)}), so no roughness explains it. "
            + "Check the bore, the pressure zero, and whether it is a Fanning factor.");
        WarnOfTransition(question, re);
        WallOptions.ReviewColebrook(question, re, roughness ?? 0);
        Draw(question, new ChartPoint(re, f), roughness ?? 0);
        return Begin(re, roughness, f, laminar ? "measured" : "measured; roughness by Colebrook")
            .Number("roughness", "Roughness k", roughness * question.Positive(bore), Measure.Size)
            .Number("f_smooth", "f of a smooth pipe", expected);
    }

    private FrictionLaw ChosenLaw(Question question) => question.Value(law) is { } name
        ? FrictionLaw.All.FirstOrDefault(known => known.Key.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw new CommandFailedException($"--law: there is no law '{name}'. Choose from: {law.HelpName}.")
        : question.Need(reynolds) < Friction.CriticalReynolds ? FrictionLaw.Laminar : FrictionLaw.Colebrook;

    private double RelativeRoughness(Question question)
    {
        Option given = wall.Given(question) is { } absolute ? question.OneOf(relativeRoughness, absolute)! : relativeRoughness;
        double value = given == relativeRoughness
            ? question.NotNegative(relativeRoughness) ?? 0
            : wall.Roughness(question) / question.Need(bore);
        return value <= Friction.MaxRelativeRoughness
            ? value
            : throw new CommandFailedException($"{given.Name}: k/d is {Measure.Digits(value)}, and cannot be over 0.5. Check the units.");
    }

    private void Draw(Question question, ChartPoint? point, double roughness) => question.Draw(chart, () =>
    {
        var moody = new MoodyChart { Title = "Moody chart", Reynolds = (500, 1e8) };
        return point is not { } shown ? moody.ToSvg() : (moody with
        {
            Title = $"Moody chart: f = {Measure.Digits(shown.Y)} at Re {Measure.Digits(shown.X)}",
            Series = [new ChartSeries("", [shown], SeriesStyle.Highlight)],
            RelativeRoughnesses = [roughness, .. moody.RelativeRoughnesses.Where(other => other > 2 * roughness || other < roughness / 2)],
        }).ToSvg();
    });
}
