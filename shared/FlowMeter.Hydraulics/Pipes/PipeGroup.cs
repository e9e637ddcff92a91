namespace FlowMeter.Hydraulics.Pipes;

/// <summary>Pipes in series, which share a flow, or in parallel, which share a head loss. All values are SI.</summary>
/// <param name="Pipes">The members.</param>
/// <param name="InSeries">Whether they are in series.</param>
/// <param name="Fluid">What flows.</param>
public sealed record PipeGroup(IReadOnlyList<Conduit> Pipes, bool InSeries, Fluid Fluid)
{
    /// <summary>The head that the group loses at a total flow.</summary>
    public double HeadLossAt(double flow) =>
        InSeries ? Pipes.Sum(pipe => pipe.At(flow, Fluid).HeadLoss) : Roots.Solve(FlowFor, flow, "head loss", 1e-15, 1e15);

    /// <summary>The total flow that loses a head.</summary>
    public double FlowFor(double headLoss) =>
        InSeries ? Roots.Solve(HeadLossAt, headLoss, "flow") : Pipes.Sum(pipe => pipe.FlowFor(headLoss, Fluid));

    /// <summary>A pipe like the pattern, with the bore at which it replaces the group at a total flow.</summary>
    public Conduit EquivalentBore(Conduit pattern, double flow) => pattern.SizedFor(HeadLossAt(flow), _ => flow, Fluid);

    /// <summary>A pipe like the pattern, with the length at which it replaces the group at a total flow.</summary>
    public Conduit EquivalentLength(Conduit pattern, double flow)
    {
        PipeFlow metre = (pattern with { Length = 1 }).At(flow, Fluid);
        double length = (HeadLossAt(flow) - (metre.HeadLoss - metre.FrictionLoss)) / metre.FrictionLoss;
        return length > 0
            ? pattern with { Length = length }
            : throw new HydraulicsException("At that bore the minor losses alone exceed the loss of the whole group. Choose a wider bore.");
    }
}
