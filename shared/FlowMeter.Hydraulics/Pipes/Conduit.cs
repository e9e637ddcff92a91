namespace FlowMeter.Hydraulics.Pipes;

/// <summary>One straight run of pipe or duct with its minor losses: h = (f·L/d + K)·u²/2g. All values are SI.</summary>
/// <param name="Section">Its cross-section.</param>
/// <param name="Length">Its length.</param>
/// <param name="Roughness">The wall's equivalent sand roughness.</param>
/// <param name="FixedF">A Darcy factor to use at every flow, in place of <see cref="Friction.Continuous"/>.</param>
/// <param name="K">The sum of its loss coefficients.</param>
public sealed record Conduit(Section Section, double Length, double Roughness = 0, double? FixedF = null, double K = 0)
{
    /// <summary>k/d.</summary>
    public double RelativeRoughness => Roughness / Section.Diameter;

    /// <summary>All that follows from a volume flow. A negative flow runs backwards, and its losses are negative too.</summary>
    public PipeFlow At(double flow, Fluid fluid)
    {
        Check();
        double velocity = flow / Section.Area;
        double reynolds = fluid.Reynolds(velocity, Section.Diameter);
        double? f = flow == 0 ? null : FixedF ?? Friction.Continuous(reynolds, RelativeRoughness);
        double velocityHead = Math.CopySign(Earth.VelocityHead(velocity), flow);
        double frictionLoss = (f ?? 0) * Length / Section.Diameter * velocityHead;
        double headLoss = frictionLoss + (K * velocityHead);
        return new PipeFlow(
            flow,
            velocity,
            reynolds,
            f,
            Friction.Region(reynolds, RelativeRoughness),
            frictionLoss,
            headLoss,
            (f ?? 0) / 4 * velocityHead * fluid.SpecificWeight,
            headLoss * fluid.SpecificWeight * flow);
    }

    /// <summary>The volume flow that loses a head.</summary>
    public double FlowFor(double headLoss, Fluid fluid) =>
        Require.NotNegative(headLoss, "head loss") == 0 ? 0 : Roots.Solve(flow => At(flow, fluid).HeadLoss, headLoss, "flow");

    /// <summary>This conduit as the round pipe in which a flow loses a head.</summary>
    /// <param name="headLoss">The head that may be lost.</param>
    /// <param name="flowIn">The volume flow in a section: a constant, unless the velocity or Re is what is known.</param>
    /// <param name="fluid">What flows.</param>
    public Conduit SizedFor(double headLoss, Func<Section, double> flowIn, Fluid fluid)
    {
        Conduit With(double bore) => this with { Section = Section.Round(bore) };
        double Loss(double bore) => With(bore).At(flowIn(Section.Round(bore)), fluid).HeadLoss;

        double narrowest = Math.Max(1e-9, Roughness / Friction.MaxRelativeRoughness);
        return With(Roots.Solve(Loss, Require.Positive(headLoss, "head loss"), "bore", narrowest, 1e6));
    }

    /// <summary>The head loss and its derivative by the flow, which is above zero even at rest.</summary>
    internal (double Loss, double Gradient) Linearise(double flow, Fluid fluid)
    {
        // A loss in u² has no slope at rest. Below this speed it turns linear, which changes it by less than 1e-17 m for each unit of K.
        const double Creep = 1e-8;
        double velocity = flow / Section.Area;
        double speed = Math.Sqrt((velocity * velocity) + (Creep * Creep));
        double slenderness = Length / Section.Diameter;
        (double f, double slope) = FixedF is { } fixedF
            ? (fixedF, 0)
            : Friction.ContinuousWithSlope(fluid.Reynolds(speed, Section.Diameter), RelativeRoughness);
        double resistance = (f * slenderness) + K;
        double gradient = (resistance * speed) + ((resistance + (slope * slenderness)) * velocity * velocity / speed);
        return (resistance * velocity * speed / (2 * Earth.Gravity), gradient / (2 * Earth.Gravity * Section.Area));
    }

    internal void Check()
    {
        Require.NotNegative(Length, "length");
        Require.NotNegative(K, "loss coefficient");
        Require.Positive(FixedF ?? 1, "friction factor");
        if (Require.NotNegative(Roughness, "roughness") > Friction.MaxRelativeRoughness * Section.Diameter)
        {
            throw new HydraulicsException(
                $"A roughness of {Roughness:G4} m does not fit in a bore of {Section.Diameter:G4} m. A bare number is in metres; add its unit.");
        }
    }
}
