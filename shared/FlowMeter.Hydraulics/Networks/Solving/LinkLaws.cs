namespace FlowMeter.Hydraulics.Networks.Solving;

/// <summary>The head that each link loses as a function of its flow. None of them falls, so there is one solution.</summary>
internal sealed class LinkLaws
{
    private readonly PipeSystem system;

    // A gradient of the size that this system's pipes have, for a pump where its curve gives none.
    private readonly double pumpGradient;

    public LinkLaws(PipeSystem system)
    {
        this.system = system;
        pumpGradient = system.Links.OfType<Pipe>().Select(TypicalGradient).DefaultIfEmpty(1).Min();
    }

    /// <summary>The loss and its derivative by the flow. A pump's loss is negative.</summary>
    public (double Loss, double Gradient) At(int link, double flow)
    {
        if (system.Links[link] is Pipe pipe)
        {
            return pipe.Conduit.Linearise(flow, system.Fluid);
        }

        // Flow backwards is only ever a trial, after which the pump is shut; any resistance to it will do.
        // A flat curve gets a token gradient, which steers the iteration but has no part in its result.
        PumpCurve curve = ((Pump)system.Links[link]).Curve;
        return flow < 0
            ? ((pumpGradient * flow) - curve.HeadAt(0), pumpGradient)
            : (-curve.HeadAt(flow), Math.Max(-curve.SlopeAt(flow), 1e-9 * pumpGradient));
    }

    /// <summary>A gradient for the first step, when no flow is known yet.</summary>
    public double TypicalGradient(int link) => system.Links[link] is Pipe pipe ? TypicalGradient(pipe) : pumpGradient;

    private double TypicalGradient(Pipe pipe)
    {
        double flowAtOneMetreASecond = pipe.Conduit.Section.Area;
        return pipe.Conduit.Linearise(flowAtOneMetreASecond, system.Fluid).Gradient;
    }
}
