using FlowMeter.Hydraulics.Pipes;

namespace FlowMeter.Hydraulics.Networks;

/// <summary>Traces the energy and hydraulic grade lines through a solved system.</summary>
public sealed class GradeLines
{
    private readonly Dictionary<Node, NodeState> nodes;
    private readonly Dictionary<Link, PipeState> pipes;
    private readonly Dictionary<Link, double> flows;
    private readonly ILookup<Node, Link> linksAt;

    /// <summary>Prepares to trace paths through a solution.</summary>
    public GradeLines(Solution solution)
    {
        nodes = solution.Nodes.ToDictionary(state => state.Node);
        pipes = solution.Pipes.ToDictionary(state => (Link)state.Pipe);
        flows = pipes.ToDictionary(pair => pair.Key, pair => pair.Value.Flow.Flow);
        foreach (PumpState state in solution.Pumps)
        {
            flows[state.Pump] = state.Flow;
        }

        linksAt = solution.System.Links.SelectMany(link => new[] { (link.From, link), (link.To, link) })
            .ToLookup(end => end.Item1, end => end.link);
    }

    /// <summary>From the greatest source, always along the greatest flow, until that reaches a reservoir, an outlet or its own start.</summary>
    public IReadOnlyList<GradePoint> AlongMainFlow()
    {
        Node here = nodes.Values.Where(state => linksAt.Contains(state.Node)).MinBy(state => (state.Outflow, state.Node is not Reservoir))!.Node;
        List<GradePoint> points = [At(here, 0)];
        HashSet<Link> used = [];
        HashSet<Node> seen = [here];
        while (linksAt[here].Where(link => !used.Contains(link) && Leaving(here, link) >= 0).MaxBy(link => Leaving(here, link)) is { } next)
        {
            used.Add(next);
            here = Follow(points, here, next);
            if (here is not Junction || !seen.Add(here))
            {
                break;
            }
        }

        return points;
    }

    /// <summary>Along named nodes. After the first, a pipe's or pump's name may stand for the node at its far end.</summary>
    public IReadOnlyList<GradePoint> Along(IReadOnlyList<string> path)
    {
        if (path.Count < 2)
        {
            throw new HydraulicsException("A path needs at least two names.");
        }

        Node here = nodes.Keys.FirstOrDefault(node => node.Name == path[0])
            ?? throw new HydraulicsException(
                $"There is no node '{path[0]}'. {Spelling.Offer(path[0], [.. nodes.Keys.Select(node => node.Name)])}");
        List<GradePoint> points = [At(here, 0)];
        foreach (string name in path.Skip(1))
        {
            Link next = linksAt[here].Where(link => link.Across(here).Name == name).MaxBy(link => Math.Abs(flows[link]))
                ?? linksAt[here].FirstOrDefault(link => link.Name == name)
                ?? throw new HydraulicsException(
                    $"Nothing joins '{here.Name}' to '{name}'. "
                    + Spelling.Offer(name, [.. linksAt[here].Select(link => link.Across(here).Name).Distinct()]));
            here = Follow(points, here, next);
        }

        return points;
    }

    private double Leaving(Node node, Link link) => link.From == node ? flows[link] : -flows[link];

    // Inside a junction the velocity is not defined, so the hydraulic line goes straight from one pipe's end to the next one's start.
    private GradePoint At(Node node, double distance) => new(distance, nodes[node].Head, node is Junction ? null : nodes[node].Head, node);

    private Node Follow(List<GradePoint> points, Node start, Link link)
    {
        double distance = points[^1].Distance;
        Node end = link.Across(start);
        if (pipes.TryGetValue(link, out PipeState? state))
        {
            (int sign, FittingPlace near, FittingPlace far) =
                start == link.From ? (1, FittingPlace.Start, FittingPlace.End) : (-1, FittingPlace.End, FittingPlace.Start);
            double LossAt(FittingPlace place) => sign * state.Pipe.Fittings.Where(fitting => fitting.Place == place).Sum(state.LossIn);

            // A pipe to an outlet that it cannot reach stands at the head of its other end.
            double startHead = nodes[start is Outlet && state.Flow.Flow == 0 ? end : start].Head;
            double first = startHead - LossAt(near);
            double last = startHead - (sign * state.Flow.HeadLoss) + LossAt(far);
            double velocityHead = Earth.VelocityHead(state.Flow.Velocity);
            points.Add(new GradePoint(distance, first, first - velocityHead));
            distance += state.Pipe.Conduit.Length;
            points.Add(new GradePoint(distance, last, last - velocityHead));
        }

        points.Add(At(end, distance));
        return end;
    }
}
