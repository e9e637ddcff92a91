using FlowMeter.Core.Numerics;

namespace FlowMeter.Core.Physics;

/// <summary>What flows in the pipe: water at a temperature, unless a density or a viscosity is stated.</summary>
public sealed class Liquid
{
    /// <summary>The temperature that is taken when there is none.</summary>
    public const long AssumedMillicelsius = 20_000;

    private const long AssumedToleranceMillikelvins = 5_000;
    private const long AirMilligramsPerCubicMetre = 1_200_000;

    /// <summary>1 − 1.2/8000, the buoyancy of the steel weights that a balance is calibrated with.</summary>
    private const long WeightBuoyancyPpb = 999_850_000;

    private readonly long _statedDensity;
    private readonly long _statedViscosity;
    private long _temperature = Fixed.Unknown;
    private long _tolerance = Fixed.Unknown;

    /// <summary>Water.</summary>
    public Liquid()
        : this(Fixed.Unknown, Fixed.Unknown)
    {
    }

    /// <summary>Another liquid. A stated value is taken as exact, and one that is unknown is water's.</summary>
    public Liquid(long densityMilligramsPerCubicMetre, long viscosityNanopascalSeconds)
    {
        _statedDensity = densityMilligramsPerCubicMetre;
        _statedViscosity = viscosityNanopascalSeconds;
        SetTemperature(Fixed.Unknown, 0);
    }

    /// <summary>Whether a property comes from the temperature.</summary>
    public bool NeedsTemperature => _statedDensity == Fixed.Unknown || _statedViscosity == Fixed.Unknown;

    /// <summary>Whether 20 ± 5 °C stands in for a temperature that is not known.</summary>
    public bool TemperatureIsAssumed { get; private set; }

    /// <summary>The temperature that the properties are for.</summary>
    public long TemperatureMillicelsius => _temperature;

    /// <summary>ρ.</summary>
    public long DensityMilligramsPerCubicMetre { get; private set; }

    /// <summary>μ.</summary>
    public long ViscosityNanopascalSeconds { get; private set; }

    /// <summary>ν = μ/ρ, in 10⁻¹⁵ m²/s.</summary>
    public long KinematicViscosityFemto { get; private set; }

    /// <summary>True mass over indicated mass: (1 − 1.2/8000)/(1 − 1.2/ρ).</summary>
    public long BuoyancyPpb { get; private set; }

    /// <summary>The 95 % half-width of ρ that the temperature's tolerance causes.</summary>
    public long DensityU95Ppm { get; private set; }

    /// <summary>The 95 % half-width of μ that the temperature's tolerance causes.</summary>
    public long ViscosityU95Ppm { get; private set; }

    /// <summary>Works out the properties at a temperature, which may be unknown.</summary>
    public void SetTemperature(long temperatureMillicelsius, long toleranceMillikelvins)
    {
        TemperatureIsAssumed = temperatureMillicelsius == Fixed.Unknown;
        long temperature = TemperatureIsAssumed ? AssumedMillicelsius : temperatureMillicelsius;
        long tolerance = TemperatureIsAssumed ? AssumedToleranceMillikelvins : toleranceMillikelvins;
        if (temperature == _temperature && tolerance == _tolerance)
        {
            return;
        }

        _temperature = temperature;
        _tolerance = tolerance;
        bool waterDensity = _statedDensity == Fixed.Unknown;
        bool waterViscosity = _statedViscosity == Fixed.Unknown;
        long density = waterDensity ? WaterProperties.DensityMilligramsPerCubicMetre(temperature) : IfPositive(_statedDensity);
        DensityMilligramsPerCubicMetre = density;
        ViscosityNanopascalSeconds = waterViscosity ? WaterProperties.ViscosityNanopascalSeconds(temperature) : IfPositive(_statedViscosity);
        KinematicViscosityFemto = Fixed.MulDiv(ViscosityNanopascalSeconds, Fixed.Trillion, density);
        BuoyancyPpb = density > 0 ? Fixed.MulDiv(WeightBuoyancyPpb, density, density - AirMilligramsPerCubicMetre) : Fixed.Unknown;
        DensityU95Ppm = waterDensity ? Fixed.MulDiv(WaterProperties.DensityPpmPerKelvin(temperature), tolerance, 1000) : 0;
        ViscosityU95Ppm = waterViscosity ? Fixed.MulDiv(WaterProperties.ViscosityPpmPerKelvin(temperature), tolerance, 1000) : 0;
    }

    private static long IfPositive(long value) => value > 0 ? value : Fixed.Unknown;
}
