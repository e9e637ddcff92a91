using FlowMeter.Hydraulics.Pipes;

namespace FlowMeter.Hydraulics.Networks;

/// <summary>A pipe between two nodes.</summary>
public sealed class Pipe : Link
{
    /// <summary>A pipe whose minor losses are the conduit's K, the named fittings and, at an <see cref="Outlet"/>, the jet.</summary>
    public Pipe(string name, Node from, Node to, Conduit conduit, params IEnumerable<Fitting> fittings)
        : base(name, from, to)
    {
        conduit.Check();
        List<Fitting> all = [.. fittings];
        if (conduit.K > 0)
        {
            all.Add(new Fitting("k", conduit.K));
        }

        if (OneWay != 0)
        {
            all.Add(new Fitting(Jet, 1, OneWay > 0 ? FittingPlace.End : FittingPlace.Start));
        }

        Fittings = all;
        Conduit = conduit with { K = all.Sum(fitting => Require.NotNegative(fitting.K, "loss coefficient")) };
        if (Conduit is { Length: 0, K: 0 })
        {
            throw new HydraulicsException("It has neither length nor minor loss, so nothing resists its flow. Give it one of them.");
        }
    }

    /// <summary>Its size and friction; K is the sum over <see cref="Fittings"/>.</summary>
    public Conduit Conduit { get; }

    /// <summary>Each of its minor losses.</summary>
    public IReadOnlyList<Fitting> Fittings { get; }

    internal static string Jet => "jet";

    internal override int OneWay => To is Outlet ? 1 : From is Outlet ? -1 : 0;
}
