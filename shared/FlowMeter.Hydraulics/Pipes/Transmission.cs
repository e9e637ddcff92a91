using MathNet.Numerics.RootFinding;

namespace FlowMeter.Hydraulics.Pipes;

/// <summary>A pipe that carries power from a supply head to a machine at its end. All values are SI.</summary>
/// <param name="Pipe">The pipe.</param>
/// <param name="SupplyHead">The head at its start.</param>
/// <param name="Fluid">What flows.</param>
public sealed record Transmission(Conduit Pipe, double SupplyHead, Fluid Fluid)
{
    /// <summary>The share of the supplied power that arrives, (H − h)/H.</summary>
    public double EfficiencyAt(double flow) => 1 - (Pipe.At(flow, Fluid).HeadLoss / Require.Positive(SupplyHead, "supply head"));

    /// <summary>The power that arrives, ρgQ(H − h).</summary>
    public double PowerAt(double flow) => Fluid.SpecificWeight * flow * SupplyHead * EfficiencyAt(flow);

    /// <summary>The flow that delivers most power. It loses a third of the head if f is constant, and half in laminar flow.</summary>
    public double BestFlow()
    {
        double PowerSlope(double flow)
        {
            (double loss, double gradient) = Pipe.Linearise(flow, Fluid);
            return 1 - ((loss + (flow * gradient)) / SupplyHead);
        }

        // The transition can give the power two peaks, so a scan picks the higher before it is refined.
        const int Steps = 200;
        double step = Pipe.FlowFor(SupplyHead, Fluid) / Steps;
        int best = Enumerable.Range(1, Steps - 1).MaxBy(i => PowerAt(i * step));
        return step * (Brent.TryFindRoot(i => PowerSlope(i * step), best - 1, best + 1, 1e-11, 100, out double peak) ? peak : best);
    }
}
