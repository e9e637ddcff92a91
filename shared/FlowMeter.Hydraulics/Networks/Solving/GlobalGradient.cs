namespace FlowMeter.Hydraulics.Networks.Solving;

/// <summary>
/// Todini and Pilati's global gradient method: Newton's method on flows and heads together, with the flows eliminated so that each
/// step is one sparse system in the heads. It works on corrections, so a rough gradient or factorisation slows it but does not bias it.
/// </summary>
internal sealed class GlobalGradient
{
    private const int MostSteps = 200;
    private const int StepsForFullPrecision = 60;

    // The gradients that meet in one elimination must not differ by more than a double can hold.
    private const double WidestSpread = 1e12;

    private readonly Graph graph;
    private readonly LinkLaws laws;
    private readonly bool[] open;
    private readonly int[] links;
    private readonly HeadEquations equations;
    private readonly double[] heads;
    private readonly double[] flows;
    private readonly double[] gradients;
    private readonly double[] misses;
    private readonly double[] changes;

    public GlobalGradient(Graph graph, LinkLaws laws, bool[] open)
    {
        (this.graph, this.laws, this.open) = (graph, laws, open);
        links = [.. Enumerable.Range(0, open.Length).Where(link => open[link])];
        equations = new HeadEquations(graph, links);
        (flows, gradients, misses, changes) =
            (new double[open.Length], new double[open.Length], new double[open.Length], new double[open.Length]);

        // Starting from rest leaves a part in which nothing drives a flow at exactly zero.
        heads = new double[graph.Demands.Length];
        foreach ((int node, int via) in graph.Flood(graph.FixedNodes, new bool[heads.Length], (_, link) => open[link]))
        {
            heads[node] = graph.FixedHeads[node] ?? (heads[graph.Across(via, node)] + ((graph.To[via] == node ? -1 : 1) * laws.At(via, 0).Loss));
        }
    }

    public (double[] Flows, double[] Heads) Solve()
    {
        for (int step = 0; step < MostSteps; step++)
        {
            FindChanges(step == 0);
            if (!changes.All(change => Math.Abs(change) < 1e50))
            {
                break;
            }

            // Below these lies only rounding.
            double tinyHead = (1e-13 * heads.Max(Math.Abs)) + 1e-18;
            double tinyFlow = (1e-12 * flows.Max(Math.Abs)) + 1e-18;
            bool IsTiny(int link, double flow) => Math.Abs(flow) <= tinyFlow && Math.Abs(flow) * gradients[link] <= tinyHead;

            // Beside pipes of a very different size, rounding may keep a flow from settling to ten digits. Either limit then suffices.
            bool settled = step > 0 && links.All(link =>
                Math.Abs(changes[link]) <= 1e-10 * Math.Abs(flows[link])
                || IsTiny(link, changes[link])
                || (step >= StepsForFullPrecision && Math.Abs(changes[link]) <= Math.Max(tinyFlow, tinyHead / gradients[link])));
            double share = step == 0 || settled ? 1 : StepShare();
            Array.ForEach(links, link => flows[link] += share * changes[link]);
            if (settled)
            {
                return ([.. flows.Select((flow, link) => IsTiny(link, flow) ? 0 : flow)], heads);
            }
        }

        Link worst = graph.System.Links[links.MaxBy(link => Math.Abs(changes[link] * gradients[link]))];
        throw new HydraulicsException($"The system does not converge: the flow in {worst} does not settle. " + (worst is Pump
            ? "A pump of fixed head needs a pipe in its way to limit the flow."
            : "Check the sizes and their units."));
    }

    // Moves the heads by a whole Newton step, and leaves that step's change of each flow in `changes`.
    private void FindChanges(bool first)
    {
        foreach (int link in links)
        {
            (double loss, double gradient) = laws.At(link, flows[link]);
            gradients[link] = first ? laws.TypicalGradient(link) : gradient;
            misses[link] = Drop(heads, link) - loss;
        }

        LimitSpread();
        double[] surplus = [.. graph.Demands.Select(demand => -demand)];
        foreach (int link in links)
        {
            double flow = flows[link] + (misses[link] / gradients[link]);
            surplus[graph.From[link]] -= flow;
            surplus[graph.To[link]] += flow;
        }

        double[] rises = equations.Solve(gradients, surplus);
        Array.ForEach(links, link => changes[link] = (misses[link] + Drop(rises, link)) / gradients[link]);
        for (int node = 0; node < heads.Length; node++)
        {
            heads[node] += rises[node];
        }
    }

    private double Drop(double[] values, int link) => values[graph.From[link]] - values[graph.To[link]];

    // Raises each gradient to a set share of the resistance between its link and the nearest fixed head (by Dijkstra's search).
    private void LimitSpread()
    {
        if (links.Sum(link => gradients[link]) <= WidestSpread * links.Select(link => gradients[link]).DefaultIfEmpty().Min())
        {
            return;
        }

        bool[] done = new bool[heads.Length];
        var queue = new PriorityQueue<int, double>(graph.FixedNodes.Select(node => (node, 0.0)));
        while (queue.TryDequeue(out int node, out double resistance))
        {
            if (done[node])
            {
                continue;
            }

            done[node] = true;
            foreach (int link in graph.LinksAt[node].Where(link => open[link]))
            {
                gradients[link] = Math.Max(gradients[link], resistance / WidestSpread);
                queue.Enqueue(graph.Across(link, node), resistance + gradients[link]);
            }
        }
    }

    // The solution is the lowest point of a convex function, whose slope along the step is Σ (loss − drop)·change. A step that would
    // climb far up the other side, as at a pump's kink or in the transition, is cut back by bisection.
    private double StepShare()
    {
        double Slope(double share) =>
            links.Sum(link => (laws.At(link, flows[link] + (share * changes[link])).Loss - Drop(heads, link)) * changes[link]);

        double allowed = 0.5 * links.Sum(link => gradients[link] * changes[link] * changes[link]);
        if (Slope(1) <= allowed)
        {
            return 1;
        }

        (double low, double high) = (0, 1);
        for (int i = 0; i < 100 && high - low > 1e-12 * high; i++)
        {
            double middle = (low + high) / 2;
            double slope = Slope(middle);
            if (Math.Abs(slope) <= allowed)
            {
                return middle;
            }

            (low, high) = slope < 0 ? (middle, high) : (low, middle);
        }

        // The slope is lost in rounding, so the solution is near and the whole step is safe.
        return low > 0 ? high : 1;
    }
}
