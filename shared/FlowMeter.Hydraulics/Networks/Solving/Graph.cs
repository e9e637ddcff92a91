namespace FlowMeter.Hydraulics.Networks.Solving;

/// <summary>A system as arrays by node and link number, checked for size and for parts that no reservoir reaches.</summary>
internal sealed class Graph
{
    public Graph(PipeSystem system)
    {
        CheckSize(system.Nodes.Count, system.Links.Count);
        if (system.Links.Count == 0)
        {
            throw new HydraulicsException("The system has no pipe. Add a [[pipe]] between two nodes.");
        }

        System = system;
        Dictionary<Node, int> numbers = system.Nodes.Index().ToDictionary(pair => pair.Item, pair => pair.Index);
        int Number(Link link, Node node) =>
            numbers.TryGetValue(node, out int number) ? number : throw new HydraulicsException($"{link} ends at {node}, which is not listed.");

        From = [.. system.Links.Select(link => Number(link, link.From))];
        To = [.. system.Links.Select(link => Number(link, link.To))];
        Demands = [.. system.Nodes.Select(node => (node as Junction)?.Demand ?? 0)];
        FixedHeads = [.. system.Nodes.Select(node =>
            node is Junction ? null : node.Elevation + (((node as Reservoir)?.Pressure ?? 0) / system.Fluid.SpecificWeight))];
        LinksAt = [.. system.Nodes.Select(_ => new List<int>())];
        for (int link = 0; link < From.Length; link++)
        {
            LinksAt[From[link]].Add(link);
            LinksAt[To[link]].Add(link);
        }

        RefuseUnreached();
    }

    public PipeSystem System { get; }

    public int[] From { get; }

    public int[] To { get; }

    public double[] Demands { get; }

    /// <summary>The head of each reservoir and outlet; null for a junction.</summary>
    public double?[] FixedHeads { get; }

    public List<int>[] LinksAt { get; }

    public IEnumerable<int> FixedNodes => Enumerable.Range(0, FixedHeads.Length).Where(node => FixedHeads[node] is not null);

    public static void CheckSize(int nodes, int links)
    {
        if (Math.Max(nodes, links) > PipeSystem.MaxParts)
        {
            throw new HydraulicsException($"The system is too large: the limit is {PipeSystem.MaxParts:N0} nodes and as many pipes and pumps.");
        }
    }

    public int Across(int link, int node) => From[link] == node ? To[link] : From[link];

    /// <summary>Marks the starts and all that can be reached from them, and lists them, each with the link that led to it (or −1).</summary>
    public List<(int Node, int Via)> Flood(IEnumerable<int> starts, bool[] marked, Func<int, int, bool> canLeave)
    {
        List<(int Node, int Via)> found = [.. starts.Select(node => (node, -1))];
        found.ForEach(start => marked[start.Node] = true);
        for (int i = 0; i < found.Count; i++)
        {
            foreach (int link in LinksAt[found[i].Node])
            {
                int next = Across(link, found[i].Node);
                if (!marked[next] && canLeave(found[i].Node, link))
                {
                    marked[next] = true;
                    found.Add((next, link));
                }
            }
        }

        return found;
    }

    private void RefuseUnreached()
    {
        IReadOnlyList<Node> nodes = System.Nodes;
        bool[] reached = new bool[nodes.Count];
        Flood(FixedNodes.Where(node => nodes[node] is Reservoir), reached, (node, _) => nodes[node] is not Outlet);
        IEnumerable<string> unreached = nodes.Where((_, node) => !reached[node]).Select(node => $"{node}");
        string remedy = reached.Contains(true) ? "Join that part to the rest with a pipe" : "Give one node a level";
        string finding = $"no reservoir reaches this. {remedy}; even a closed circuit needs a tank to set its heads.";
        if (SolutionReview.About(unreached, finding) is { } problem)
        {
            throw new HydraulicsException(problem);
        }
    }
}
