namespace FlowMeter.Hydraulics.Networks;

/// <summary>A <see cref="Pipe"/> or a <see cref="Pump"/>. Flow is positive from <see cref="From"/> to <see cref="To"/>.</summary>
public abstract class Link : Part
{
    private protected Link(string name, Node from, Node to)
        : base(name)
    {
        From = from;
        To = to != from ? to : throw new HydraulicsException($"It starts and ends at '{to.Name}'. Give it two different nodes.");
    }

    /// <summary>Where it starts.</summary>
    public Node From { get; }

    /// <summary>Where it ends.</summary>
    public Node To { get; }

    /// <summary>The sign of the only flow that it lets through; 0 if it passes both.</summary>
    internal abstract int OneWay { get; }

    internal Node Across(Node node) => node == From ? To : From;
}
