using FlowMeter.Hydraulics.Networks.Solving;

namespace FlowMeter.Hydraulics.Networks;

/// <summary>The steady state of a <see cref="PipeSystem"/>. Each list keeps the system's order.</summary>
public sealed class Solution
{
    internal Solution(Graph graph, double[] flows, double[] heads)
    {
        System = graph.System;
        Fluid fluid = System.Fluid;
        List<PipeState> pipes = [];
        List<PumpState> pumps = [];
        double[] outflows = new double[heads.Length];
        double[] speeds = new double[heads.Length];
        foreach ((int i, Link link) in System.Links.Index())
        {
            (int from, int to, double flow) = (graph.From[i], graph.To[i], flows[i]);
            outflows[from] -= flow;
            outflows[to] += flow;
            if (link is Pipe pipe)
            {
                pipes.Add(new PipeState(pipe, pipe.Conduit.At(flow, fluid)));
                speeds[from] = Math.Max(speeds[from], Math.Abs(pipes[^1].Flow.Velocity));
                speeds[to] = Math.Max(speeds[to], Math.Abs(pipes[^1].Flow.Velocity));
            }
            else if (link is Pump pump)
            {
                double head = pump.Curve.HeadAt(flow);
                pumps.Add(new PumpState(pump, flow, head, fluid.SpecificWeight * flow * head));
            }
        }

        Pipes = pipes;
        Pumps = pumps;
        Nodes = [.. System.Nodes.Select((node, i) => node is Junction junction
            ? new NodeState(node, heads[i], (heads[i] - node.Elevation - Earth.VelocityHead(speeds[i])) * fluid.SpecificWeight, junction.Demand)
            : new NodeState(node, heads[i], (node as Reservoir)?.Pressure ?? 0, outflows[i]))];
        SolutionReview.RefuseBoiling(this);
        Warnings = [.. System.Assumptions, .. SolutionReview.Warnings(this)];
    }

    /// <summary>The system that was solved.</summary>
    public PipeSystem System { get; }

    /// <summary>Heads and pressures.</summary>
    public IReadOnlyList<NodeState> Nodes { get; }

    /// <summary>Flows and losses.</summary>
    public IReadOnlyList<PipeState> Pipes { get; }

    /// <summary>Operating points.</summary>
    public IReadOnlyList<PumpState> Pumps { get; }

    /// <summary>What the user should know before trusting the numbers, one sentence or two for each cause.</summary>
    public IReadOnlyList<string> Warnings { get; }
}
