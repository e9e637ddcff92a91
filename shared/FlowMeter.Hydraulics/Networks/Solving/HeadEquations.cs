using CSparse;
using CSparse.Double;
using CSparse.Double.Factorization;
using CSparse.Ordering;
using CSparse.Storage;

namespace FlowMeter.Hydraulics.Networks.Solving;

/// <summary>The sparse, symmetric linear system of one Newton step. Its pattern and its ordering are found once.</summary>
internal sealed class HeadEquations
{
    // The largest plane grid fits. A tangle of crossing pipes may not, and would take many minutes to solve.
    private const int MostFactorEntries = 2_500_000;

    private readonly Graph graph;
    private readonly int[] links;
    private readonly CompressedColumnStorage<double> matrix;
    private readonly int[] order;

    public HeadEquations(Graph graph, int[] links)
    {
        this.graph = graph;
        this.links = links;
        int size = graph.Demands.Length;
        var pattern = new CoordinateStorage<double>(size, size, size + (4 * links.Length));
        Assemble(pattern.At, _ => 1);
        matrix = SparseMatrix.OfIndexed(pattern);
        order = AMD.Generate(matrix, ColumnOrdering.MinimumDegreeAtPlusA);
        RefuseTangle();
    }

    /// <summary>The rise of each head that removes each junction's surplus of flow, when links pass 1/gradient for each metre.</summary>
    public double[] Solve(double[] gradients, double[] surplus)
    {
        Array.Clear(matrix.Values);
        Assemble(Add, link => 1 / gradients[link]);
        double[] rises = new double[surplus.Length];
        double[] atJunctions = [.. surplus.Select((flow, node) => graph.FixedHeads[node] is null ? flow : 0)];
        SparseLDL.Create(matrix, order).Solve(atJunctions, rises);
        return rises;
    }

    private void Add(int row, int column, double value)
    {
        int start = matrix.ColumnPointers[column];
        matrix.Values[Array.BinarySearch(matrix.RowIndices, start, matrix.ColumnPointers[column + 1] - start, row)] += value;
    }

    // A node of fixed head keeps a row of the identity, so rows and nodes have the same numbers.
    private void Assemble(Action<int, int, double> add, Func<int, double> conductance)
    {
        foreach (int node in graph.FixedNodes)
        {
            add(node, node, 1);
        }

        void AddEnd(int node, int other, double value)
        {
            if (graph.FixedHeads[node] is null)
            {
                add(node, node, value);
                if (graph.FixedHeads[other] is null)
                {
                    add(node, other, -value);
                }
            }
        }

        foreach (int link in links)
        {
            double value = conductance(link);
            AddEnd(graph.From[link], graph.To[link], value);
            AddEnd(graph.To[link], graph.From[link], value);
        }
    }

    // Counts the entries of the factor by walking up the elimination tree, before any memory is spent on them.
    private void RefuseTangle()
    {
        int[] position = Permutation.Invert(order[..matrix.ColumnCount]);
        int[] parent = new int[position.Length];
        int[] visitedBy = new int[position.Length];
        int entries = 0;
        for (int row = 0; row < position.Length; row++)
        {
            for (int at = matrix.ColumnPointers[order[row]]; at < matrix.ColumnPointers[order[row] + 1]; at++)
            {
                for (int column = position[matrix.RowIndices[at]]; column < row && visitedBy[column] != row; column = parent[column])
                {
                    parent[column] = parent[column] == 0 ? row : parent[column];
                    visitedBy[column] = row;
                    entries++;
                }
            }

            if (entries > MostFactorEntries)
            {
                throw new HydraulicsException("The system is too large: too many of its loops cross one another. Split it into parts.");
            }
        }
    }
}
