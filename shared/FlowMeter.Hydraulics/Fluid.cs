namespace FlowMeter.Hydraulics;

/// <summary>An incompressible Newtonian fluid.</summary>
public sealed class Fluid
{
    /// <summary>A fluid by its density (kg/m³), its dynamic viscosity (Pa s) and, if known, its vapour pressure (Pa, absolute).</summary>
    public Fluid(double density, double viscosity, double vapourPressure = 0)
    {
        Density = Require.Positive(density, "density");
        Viscosity = Require.Positive(viscosity, "viscosity");
        VapourPressure = Require.NotNegative(vapourPressure, "vapour pressure");
    }

    /// <summary>Density, kg/m³.</summary>
    public double Density { get; }

    /// <summary>Dynamic viscosity, Pa s.</summary>
    public double Viscosity { get; }

    /// <summary>The absolute pressure below which the fluid boils, Pa; zero where it is not known.</summary>
    public double VapourPressure { get; }

    /// <summary>Kinematic viscosity μ/ρ, m²/s.</summary>
    public double KinematicViscosity => Viscosity / Density;

    /// <summary>ρg: the pressure of one metre of head, Pa/m.</summary>
    public double SpecificWeight => Density * Earth.Gravity;

    /// <summary>Re = |u|·l/ν, for a velocity in m/s and a length in metres.</summary>
    public double Reynolds(double velocity, double length) => Math.Abs(velocity) * length / KinematicViscosity;

    /// <summary>The velocity (m/s) that gives a Reynolds number over a length in metres.</summary>
    public double VelocityAt(double reynolds, double length) => reynolds * KinematicViscosity / length;
}
