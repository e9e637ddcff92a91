namespace FlowMeter.Hydraulics.Networks;

/// <summary>A pump's operating point.</summary>
/// <param name="Pump">The pump.</param>
/// <param name="Flow">Volume flow, m³/s.</param>
/// <param name="Head">The head that it gives at that flow, m.</param>
/// <param name="Power">The power that it gives the fluid, ρgQh, W.</param>
public sealed record PumpState(Pump Pump, double Flow, double Head, double Power)
{
    /// <summary>The power at its shaft, W; null unless it delivers and its efficiency is known.</summary>
    public double? ShaftPower => Power > 0 ? Power / Pump.Efficiency : null;
}
