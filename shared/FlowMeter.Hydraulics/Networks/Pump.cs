namespace FlowMeter.Hydraulics.Networks;

/// <summary>A pump with a non-return valve: where it cannot lift, nothing flows.</summary>
public sealed class Pump : Link
{
    /// <summary>A pump from its suction node to its delivery node, with an efficiency from 0 to 1 if that is known.</summary>
    public Pump(string name, Node from, Node to, PumpCurve curve, double? efficiency = null)
        : base(name, from, to)
    {
        if (from is Outlet || to is Outlet)
        {
            throw new HydraulicsException("A pump cannot join an outlet, because a jet needs a bore. Put a pipe between them.");
        }

        Curve = curve;
        Efficiency = efficiency is { } known ? Require.Between(known, 0.001, 1, "efficiency") : null;
    }

    /// <summary>Its head against its flow.</summary>
    public PumpCurve Curve { get; }

    /// <summary>The share of the shaft's power that reaches the fluid.</summary>
    public double? Efficiency { get; }

    internal override int OneWay => 1;
}
