using FlowMeter.Cli.Calc.Output;
using FlowMeter.Hydraulics;
using FlowMeter.Hydraulics.Pipes;
using FlowMeter.Hydraulics.Rigs;
using FlowMeter.Hydraulics.Units;

namespace FlowMeter.Cli.Calc.Topics;

/// <summary><c>calc rig</c>.</summary>
internal sealed class RigTopic : Topic
{
    private static readonly double[] UsualReynolds = [1200, 1400, 1600, 4000];
    private static readonly int[] RoundDigits = [1, 2, 5];

    private readonly QuantityOption bore;
    private readonly QuantityOption pipeLength;
    private readonly QuantityOption firstTap;
    private readonly QuantityOption tapSpacing;
    private readonly QuantityOption leastRe;
    private readonly QuantityOption mostRe;
    private readonly QuantityOption oneRe;
    private readonly WallOptions wall;
    private readonly QuantityOption inletK;
    private readonly QuantityOption temperature;
    private readonly QuantityOption vessel;
    private readonly QuantityOption boreTolerance;
    private readonly QuantityOption zeroTolerance;

    public RigTopic()
        : base(
            "rig",
            "Size a rig that a header tank feeds with water. What is not given is as on the default rig.",
            "",
            "--bore 8mm --pipe-length 3m --entry 1.5m --length 1.2m --re-min 800 --re-max 10000 --vessel 10kg")
    {
        bore = Quantity("--bore", Dimension.Length, "Inner diameter; 5mm by default.");
        pipeLength = Quantity("--pipe-length", Dimension.Length, "The whole pipe; 2m by default.", "--total");
        firstTap = Quantity("--entry", Dimension.Length, "From the inlet to the first tap; 0.8m by default.");
        tapSpacing = Quantity("--length", Dimension.Length, "Between the taps; 1m by default.");
        leastRe = Quantity("--re-min", Dimension.Number, "The lowest Re to be measured.");
        mostRe = Quantity("--re-max", Dimension.Number, "The highest Re to be measured.");
        oneRe = Quantity("--re", Dimension.Number, "A single Re, in place of a range.");
        wall = new WallOptions(this, allowFixed: false);
        inletK = Quantity("--inlet-k", Dimension.Number, "The inlet's loss coefficient; 0.5 (sharp) by default.");
        temperature = Quantity("--temperature", Dimension.Temperature, "Of the water; 20C by default.");
        vessel = Quantity("--vessel", Dimension.Mass, "The water that the vessel on the balance holds; 5kg by default.");
        boreTolerance = Quantity("--bore-tolerance", Dimension.Length, "95 % half-width; 0.5 % of the bore by default.");
        zeroTolerance = Quantity("--zero-tolerance", Dimension.Pressure, "95 % half-width of the transducer's zero; 1Pa by default.");
    }

    protected override Row Answer(Question question)
    {
        double celsius = question.Value(temperature) ?? 20;
        GravityRig rig = ReadRig(question, celsius);
        var usual = new RigTolerances();
        RigTolerances tolerances = usual with
        {
            Bore = question.NotNegative(boreTolerance) / rig.Bore ?? usual.Bore,
            PressureZero = question.NotNegative(zeroTolerance) ?? usual.PressureZero,
        };
        double kilograms = question.Positive(vessel) ?? 5;
        double[] reynolds = ReynoldsNumbers(question);
        RigFlow[] flows = [.. reynolds.Select(rig.AtReynolds)];
        double Entry(double re) => Friction.EntryLengthInBores(re) * rig.Bore;

        // The laminar entry grows with Re, so a range that crosses the laminar limit has its longest there, between two rows.
        bool crosses = reynolds[0] < Friction.CriticalReynolds && reynolds[^1] > Friction.CriticalReynolds;
        double longestEntry = Math.Max(reynolds.Max(Entry), crosses ? Entry(Friction.CriticalReynolds) : 0);
        question.WarnIf(
            longestEntry > rig.FirstTap,
            $"The first tap lies inside the entry length, so f will read too high. Move it to {Measure.Metres.Show(longestEntry)} or more.");
        question.WarnIf(
            flows[0].PressureDrop < 10, "The lowest pressure drop is under 10 Pa, too little to measure well. Use a narrower or longer pipe.");
        question.WarnIf(kilograms / flows[^1].MassFlow < 20, "The vessel fills in under 20 s, too soon for a good reading. Use a larger one.");
        var pipe = new Conduit(Section.Round(rig.Bore), rig.PipeLength, rig.Roughness);
        Array.ForEach(flows, flow => WallOptions.Review(question, pipe, pipe.At(flow.MassFlow / rig.Fluid.Density, rig.Fluid)));

        return new Row()
            .Text("law", "Law", "H = (1 + ζ + fL/d)·u²/2g, with 64/Re or Colebrook")
            .Number("bore", "Bore", rig.Bore, Measure.Size)
            .Number("tank_height_min", "Lowest tank height", flows[0].TankHeight, Measure.Size)
            .Number("tank_height_max", "Highest tank height", flows[^1].TankHeight, Measure.Size)
            .Number("dp_min", "Least pressure drop", flows[0].PressureDrop, Measure.Pressure)
            .Number("dp_max", "Greatest pressure drop", flows[^1].PressureDrop, Measure.Pressure, "the range that the transducer needs")
            .Number("fill_time_min", "The vessel fills in", kilograms / flows[^1].MassFlow, Measure.Seconds, "at the highest Re")
            .Number(
                "entry_length_max",
                "Longest entry length",
                longestEntry,
                Measure.Metres,
                $"the first tap is at {Measure.Metres.Show(rig.FirstTap)}")
            .Number("re_u95_relative", "Uncertainty of Re", tolerances.OfReynolds(celsius), Measure.Share, "95 %")
            .Table("points", "Points", reynolds.Zip(flows, (re, flow) => new Row()
                .Number("re", "Re", re)
                .Number("velocity", "u", flow.Velocity, Measure.Velocity)
                .Number("mass_flow", "Flow", flow.MassFlow, Measure.MassFlow)
                .Number("f", "f (Darcy)", flow.F)
                .Number("f_u95_relative", "± f", tolerances.OfFriction(celsius, rig.TapSpacing, flow.PressureDrop), Measure.Share)
                .Number("dp", "Δp", flow.PressureDrop, Measure.Pressure)
                .Number("lossless_height", "u²/2g", flow.LosslessHeight, Measure.Size)
                .Number("tank_height", "Tank", flow.TankHeight, Measure.Size)
                .Number("fill_time", "Fills", kilograms / flow.MassFlow, Measure.Seconds)
                .Number("entry_length", "", Entry(re), Measure.Metres)
                .Text("taps", "Taps", Entry(re) <= rig.FirstTap ? "clear" : "in entry")));
    }

    private GravityRig ReadRig(Question question, double celsius)
    {
        var usual = new GravityRig();
        var rig = new GravityRig
        {
            Bore = question.Positive(bore) ?? usual.Bore,
            PipeLength = question.Positive(pipeLength) ?? usual.PipeLength,
            FirstTap = question.NotNegative(firstTap) ?? usual.FirstTap,
            TapSpacing = question.Positive(tapSpacing) ?? usual.TapSpacing,
            Roughness = wall.Roughness(question),
            InletK = question.NotNegative(inletK) ?? usual.InletK,
            Fluid = Question.From(temperature, () => Water.At(celsius)),
        };
        return rig.FirstTap + rig.TapSpacing <= rig.PipeLength * (1 + 1e-12) ? rig : throw new CommandFailedException(
            $"The second tap, at {Measure.Metres.Show(rig.FirstTap + rig.TapSpacing)}, lies beyond the end of the pipe. "
            + "Give a --pipe-length of at least --entry plus --length.");
    }

    // The ends of the range, and the round numbers between them.
    private double[] ReynoldsNumbers(Question question)
    {
        if (!question.Has(leastRe) && !question.Has(mostRe))
        {
            return question.Positive(oneRe) is { } only ? [only] : UsualReynolds;
        }

        (double least, double most) = (question.Need(leastRe), question.Need(mostRe));
        IEnumerable<double> round = Enumerable.Range(1, 8).SelectMany(power => RoundDigits.Select(digit => digit * Math.Pow(10, power)));
        return least <= most
            ? [.. round.Where(re => re > least && re < most).Append(least).Append(most).Distinct().Order()]
            : throw new CommandFailedException("--re-min is above --re-max. Swap them.");
    }
}
