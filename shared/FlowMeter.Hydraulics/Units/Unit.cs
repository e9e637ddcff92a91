namespace FlowMeter.Hydraulics.Units;

/// <summary>How to turn a number in some unit into SI, or into °C for a temperature.</summary>
/// <param name="Factor">The size of the unit.</param>
/// <param name="Offset">Where its zero lies; only temperatures have one.</param>
public readonly record struct Unit(double Factor, double Offset = 0)
{
    /// <summary>The number in SI, or in °C.</summary>
    /// <remarks>Adding an offset leaves noise in the last digits, which would put 32 °F just below freezing; that is rounded away.</remarks>
    public double ToSi(double value) => Offset == 0 ? value * Factor : Math.Round((value * Factor) + Offset, 10);
}
