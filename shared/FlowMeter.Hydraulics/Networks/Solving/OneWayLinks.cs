namespace FlowMeter.Hydraulics.Networks.Solving;

/// <summary>Finds which pumps and outlets are shut: solve, shut those that run backwards, open those that could run, repeat.</summary>
internal static class OneWayLinks
{
    private const int RoundsOfManyChanges = 8;
    private const int MostRounds = 100;

    /// <param name="graph">The system.</param>
    /// <param name="without">A link to leave out, or −1.</param>
    public static (double[] Flows, double[] Heads) Solve(Graph graph, int without = -1)
    {
        var laws = new LinkLaws(graph.System);
        bool[] open = [.. graph.From.Select((_, link) => link != without)];
        int[] oneWay = [.. Enumerable.Range(0, open.Length).Where(link => open[link] && graph.System.Links[link].OneWay != 0)];
        for (int round = 0; round < MostRounds; round++)
        {
            Reconnect(graph, open, oneWay);
            (double[] flows, double[] heads) = new GlobalGradient(graph, laws, open).Solve();
            double tolerance = 1e-11 * heads.Max(Math.Abs);
            bool IsWrong(int link) => open[link]
                ? graph.System.Links[link].OneWay * flows[link] < 0
                : graph.System.Links[link].OneWay * (heads[graph.From[link]] - heads[graph.To[link]] - laws.At(link, 0).Loss) > tolerance;

            // Changing all at once is quick but can cycle; changing only the first (Murty's rule) does not.
            int[] wrong = [.. oneWay.Where(IsWrong).Take(round < RoundsOfManyChanges ? int.MaxValue : 1)];
            if (wrong.Length == 0)
            {
                return (flows, heads);
            }

            Array.ForEach(wrong, link => open[link] = !open[link]);
        }

        throw new HydraulicsException("The system does not converge: its pumps or outlets keep opening and shutting. Check their directions.");
    }

    // A part that shut links cut off has no head. Each gets back one link that can carry its demand, until none is left.
    private static void Reconnect(Graph graph, bool[] open, int[] oneWay)
    {
        while (true)
        {
            bool[] marked = new bool[graph.Demands.Length];
            graph.Flood(graph.FixedNodes, marked, (_, link) => open[link]);
            int lost = Array.IndexOf(marked, false);
            if (lost < 0)
            {
                return;
            }

            HashSet<int> part = [.. graph.Flood([lost], marked, (_, link) => open[link]).Select(found => found.Node)];
            double demand = part.Sum(node => graph.Demands[node]);
            int wanted = Math.Abs(demand) <= 1e-12 * part.Sum(node => Math.Abs(graph.Demands[node])) ? 0 : Math.Sign(demand);
            int Inward(int link) => graph.System.Links[link].OneWay * (part.Contains(graph.To[link]) ? 1 : -1);

            int chosen = oneWay.Where(link => part.Contains(graph.From[link]) != part.Contains(graph.To[link]) && Inward(link) * wanted >= 0)
                .OrderByDescending(Inward).FirstOrDefault(-1);
            if (chosen < 0)
            {
                Node node = graph.System.Nodes[part.MaxBy(member => graph.Demands[member] * wanted)];
                throw new HydraulicsException(
                    $"The demand at {node} cannot be met: the flow would have to pass backwards through a pump or an outlet. "
                    + "Check each pump's 'from' and 'to'.");
            }

            open[chosen] = true;
        }
    }
}
