using FlowMeter.Hydraulics.Networks;
using FlowMeter.Hydraulics.Pipes;

namespace FlowMeter.Hydraulics.Tests;

/// <summary>Looks into a solution, and checks it against the laws of flow without using the solver's own arithmetic.</summary>
internal static class Balance
{
    public static PipeFlow Pipe(this Solution solution, string name) => solution.Pipes.Single(state => state.Pipe.Name == name).Flow;

    public static NodeState Node(this Solution solution, string name) => solution.Nodes.Single(state => state.Node.Name == name);

    /// <summary>Mass is conserved at each junction. Each link loses the difference of its ends' heads, so every loop closes.</summary>
    public static void Check(Solution solution)
    {
        Dictionary<Node, double> heads = solution.Nodes.ToDictionary(state => state.Node, state => state.Head);
        (Link Link, double Flow)[] links =
        [
            .. solution.Pipes.Select(state => ((Link)state.Pipe, state.Flow.Flow)),
            .. solution.Pumps.Select(state => ((Link)state.Pump, state.Flow)),
        ];
        double flowTolerance = 1e-9 * links.Max(link => Math.Abs(link.Flow));
        double headTolerance = 1e-9 * Math.Max(heads.Values.Max(Math.Abs), 1e-3);
        Dictionary<Node, double> inflows = heads.Keys.ToDictionary(node => node, _ => 0.0);
        foreach ((Link link, double flow) in links)
        {
            inflows[link.From] -= flow;
            inflows[link.To] += flow;
            double loss = link is Pump pump ? -pump.Curve.HeadAt(flow) : Loss(((Pipe)link).Conduit, flow, solution.System.Fluid);
            double unspent = heads[link.From] - heads[link.To] - loss;
            int oneWay = link is Pump || link.To is Outlet ? 1 : link.From is Outlet ? -1 : 0;
            Assert.IsGreaterThanOrEqualTo(0, oneWay * flow, $"{link} runs backwards");
            Assert.IsLessThanOrEqualTo(headTolerance, oneWay != 0 && flow == 0 ? oneWay * unspent : Math.Abs(unspent), $"the heads at {link}");
        }

        foreach (Junction junction in heads.Keys.OfType<Junction>())
        {
            Assert.AreEqual(junction.Demand, inflows[junction], flowTolerance, $"the flows at {junction}");
        }
    }

    private static double Loss(Conduit pipe, double flow, Fluid fluid)
    {
        double bore = pipe.Section.Diameter;
        double velocity = 4 * flow / (Math.PI * bore * bore);
        double re = Math.Abs(velocity) * bore * fluid.Density / fluid.Viscosity;
        double f = pipe.FixedF ?? (flow == 0 ? 0 : Friction.Continuous(re, pipe.Roughness / bore));
        return ((f * pipe.Length / bore) + pipe.K) * velocity * Math.Abs(velocity) / (2 * 9.80665);
    }
}
