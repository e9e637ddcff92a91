using CsCheck;
using FlowMeter.Hydraulics.Networks;
using FlowMeter.Hydraulics.Pipes;

namespace FlowMeter.Hydraulics.Tests;

[TestClass]
public sealed class RandomNetworkTests
{
    // CsCheck's seed fixes only its first sample, so one sample is a whole list of seeds.
    [TestMethod]
    [DataRow(0.02, 0.5, 1.0, false, DisplayName = "Water mains")]
    [DataRow(0.003, 0.02, 1e-4, false, DisplayName = "Tubes near the transition")]
    [DataRow(0.02, 0.5, 1.0, true, DisplayName = "Pumps and outlets")]
    [DataRow(0.02, 0.5, 0.0, true, DisplayName = "No demand")]
    [DataRow(0.001, 5.0, 1e-3, true, DisplayName = "Capillaries beside tunnels")]
    public void MassIsConservedAndHeadsCloseRoundEveryLoop(double leastBore, double mostBore, double demandScale, bool oneWay) =>
        Gen.Int.Array[300].Sample(
            seeds =>
            {
                foreach (int seed in seeds)
                {
                    try
                    {
                        Balance.Check(Network(new Random(seed), leastBore, mostBore, demandScale, oneWay).Solve());
                    }
                    catch (Exception failure)
                    {
                        Assert.Fail($"Network {seed}: {failure.Message}");
                    }
                }
            },
            seed: "0000000000b2",
            iter: 1,
            threads: 1);

    // A random tree, so that all is reached, and then random links that close loops. Pumps in the tree point away from its root.
    private static PipeSystem Network(Random random, double leastBore, double mostBore, double demandScale, bool oneWay)
    {
        double Between(double least, double most) => least * Math.Pow(most / least, random.NextDouble());
        bool OneIn(int count) => random.Next(count) == 0;

        List<Node> nodes = [new Reservoir("n0", random.Next(60))];
        List<Link> links = [];
        void AddPipe(Node one, Node other)
        {
            double bore = Between(leastBore, mostBore);
            var conduit = new Conduit(
                Section.Round(bore),
                Between(1, 2000),
                OneIn(3) ? 0 : bore * Between(1e-6, 0.05),
                OneIn(4) ? 0.02 : null,
                OneIn(2) ? 0 : Between(0.1, 30));
            links.Add(OneIn(2) ? new Pipe($"p{links.Count}", one, other, conduit) : new Pipe($"p{links.Count}", other, one, conduit));
        }

        void Join(Node from, Node to)
        {
            if (!oneWay || !OneIn(5))
            {
                AddPipe(from, to);
                return;
            }

            (double head, double flow) = (Between(1, 80), Between(0.001, 0.3));
            PumpCurve curve = random.Next(3) switch
            {
                0 => PumpCurve.Fixed(head),
                1 => PumpCurve.Through((flow, head)),
                _ => PumpCurve.Through((0, head), (flow, head * Between(0.9, 1)), (1.2 * flow, head * 0.5), (3 * flow, head * 0.4)),
            };
            nodes.Add(new Junction($"n{nodes.Count}", null));
            links.Add(new Pump($"p{links.Count}", from, nodes[^1], curve));
            AddPipe(nodes[^1], to);
        }

        List<Node> tree = [nodes[0]];
        for (int count = random.Next(1, 30); count > 0; count--)
        {
            double demand = OneIn(2) ? 0 : demandScale * Between(1e-4, 0.03) * (!oneWay && OneIn(5) ? -1 : 1);
            nodes.Add(OneIn(8) ? new Reservoir($"n{nodes.Count}", random.Next(4) * 10) : new Junction($"n{nodes.Count}", null, demand));
            tree.Add(nodes[^1]);
            Join(tree[random.Next(tree.Count - 1)], tree[^1]);
        }

        for (int count = random.Next(tree.Count); count > 0; count--)
        {
            Node[] pair = [.. tree.OrderBy(_ => random.Next()).Take(2)];
            if (oneWay && OneIn(3))
            {
                nodes.Add(new Outlet($"n{nodes.Count}", random.Next(-10, 60)));
                AddPipe(pair[0], nodes[^1]);
            }
            else
            {
                Join(pair[0], pair[1]);
            }
        }

        return new PipeSystem(OneIn(5) ? new Fluid(900, Between(0.001, 1)) : Water.At(20), nodes, links);
    }
}
