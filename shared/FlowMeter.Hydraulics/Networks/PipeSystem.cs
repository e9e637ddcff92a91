using FlowMeter.Hydraulics.Networks.Solving;

namespace FlowMeter.Hydraulics.Networks;

/// <summary>Any network of reservoirs, junctions, outlets, pipes and pumps, in steady flow and running full.</summary>
/// <param name="Fluid">What flows.</param>
/// <param name="Nodes">Every node that a link names.</param>
/// <param name="Links">The pipes and pumps.</param>
public sealed record PipeSystem(Fluid Fluid, IReadOnlyList<Node> Nodes, IReadOnlyList<Link> Links)
{
    /// <summary>The most nodes, and the most pipes and pumps together, that a system may have.</summary>
    public const int MaxParts = 50_000;

    /// <summary>What its file left out and was assumed. A solution repeats these among its warnings.</summary>
    internal IReadOnlyList<string> Assumptions { get; init; } = [];

    /// <summary>Finds every flow and head.</summary>
    /// <exception cref="HydraulicsException">A part is cut off, the iteration does not converge, or the fluid would boil.</exception>
    public Solution Solve()
    {
        var graph = new Graph(this);
        (double[] flows, double[] heads) = OneWayLinks.Solve(graph);
        return new Solution(graph, flows, heads);
    }

    /// <summary>The system curve: the head that a pump would have to add to deliver a flow; null if no head can.</summary>
    public double? HeadNeeded(Pump pump, double flow)
    {
        var graph = new Graph(this);
        int link = Links.ToList().IndexOf(pump);
        graph.Demands[graph.From[link]] += flow;
        graph.Demands[graph.To[link]] -= flow;
        try
        {
            double[] heads = OneWayLinks.Solve(graph, without: link).Heads;
            return heads[graph.To[link]] - heads[graph.From[link]];
        }
        catch (HydraulicsException)
        {
            return null;
        }
    }
}
