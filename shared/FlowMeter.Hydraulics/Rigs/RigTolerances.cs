namespace FlowMeter.Hydraulics.Rigs;

/// <summary>How well a water rig is known, as 95 % half-widths, and what that does to its results.</summary>
public sealed record RigTolerances
{
    /// <summary>Of the bore, as a share of it.</summary>
    public double Bore { get; init; } = 0.005;

    /// <summary>Of the distance between the taps, m.</summary>
    public double Length { get; init; } = 0.002;

    /// <summary>Of the temperature, K.</summary>
    public double Temperature { get; init; } = 0.5;

    /// <summary>Of the mass flow, as a share of it.</summary>
    public double MassFlow { get; init; } = 0.001;

    /// <summary>Of the pressure drop, as a share of it.</summary>
    public double Pressure { get; init; } = 0.01;

    /// <summary>Of the transducer's zero, Pa.</summary>
    public double PressureZero { get; init; } = 1;

    /// <summary>The relative half-width of Re = 4ṁ/πdμ, for water at a temperature in °C.</summary>
    public double OfReynolds(double celsius) => InSquares(MassFlow, Bore, ThroughTemperature(Water.Viscosity, celsius));

    /// <summary>The relative half-width of f = π²ρd⁵Δp/8Lṁ², for water in °C, taps in metres and a pressure drop in Pa.</summary>
    public double OfFriction(double celsius, double tapSpacing, double pressureDrop) => InSquares(
        5 * Bore, 2 * MassFlow, Pressure, PressureZero / pressureDrop, Length / tapSpacing, ThroughTemperature(Water.Density, celsius));

    private static double InSquares(params double[] parts) => Math.Sqrt(parts.Sum(part => part * part));

    private double ThroughTemperature(Func<double, double> property, double celsius)
    {
        (double below, double above) = (Math.Max(0, celsius - 0.1), Math.Min(100, celsius + 0.1));
        return Math.Log(property(above) / property(below)) / (above - below) * Temperature;
    }
}
