using FlowMeter.Core.Numerics;
using FlowMeter.Core.Physics;

namespace FlowMeter.Lab;

/// <summary>What the user says about the rig and the liquid, in SI and °C. A value that is given wins over a column and over the setup.</summary>
public sealed record RigOptions
{
    /// <summary>The pipe's inner diameter.</summary>
    public double? Bore { get; init; }

    /// <summary>The distance between the taps.</summary>
    public double? Length { get; init; }

    /// <summary>The distance from the inlet to the first tap.</summary>
    public double? EntryLength { get; init; }

    /// <summary>The length of the whole pipe.</summary>
    public double? PipeLength { get; init; }

    /// <summary>The wall's roughness k.</summary>
    public double? Roughness { get; init; }

    /// <summary>The liquid's temperature.</summary>
    public double? Temperature { get; init; }

    /// <summary>The liquid's density, in place of water's.</summary>
    public double? Density { get; init; }

    /// <summary>The liquid's dynamic viscosity, in place of water's.</summary>
    public double? Viscosity { get; init; }

    /// <summary>The density of a U-tube's gauge liquid, which makes heads its deflections.</summary>
    public double? ManometerDensity { get; init; }

    /// <summary>What the pressure shows with no flow; it is subtracted from every Δp.</summary>
    public double? PressureZero { get; init; }

    /// <summary>The volume that was collected in every run of a sheet.</summary>
    public double? Volume { get; init; }

    /// <summary>The mass that was weighed in every run of a sheet.</summary>
    public double? Mass { get; init; }

    /// <summary>The path of a setup file, which holds a meter's settings and calibration.</summary>
    public string? SetupPath { get; init; }

    internal Liquid Liquid() => new(Scaled.From(Density, Fixed.Million), Scaled.From(Viscosity, Fixed.Billion));

    /// <summary>Refuses what no rig can have. What is merely outside the meter's range is flagged on each result.</summary>
    internal void Check()
    {
        (string Option, double? Value, double Least, double Most, string Unit)[] ranges =
        [
            ("--bore", Bore, 1e-5, 2, "m"), ("--length", Length, 1e-3, 1e5, "m"), ("--entry-length", EntryLength, 0, 1e5, "m"),
            ("--pipe-length", PipeLength, 1e-3, 1e5, "m"), ("--roughness", Roughness, 0, 0.1, "m"),
                ("--temperature", Temperature, -50, 200, "°C"),
            ("--density", Density, 0.1, 25_000, "kg/m3"), ("--viscosity", Viscosity, 1e-6, 1000, "Pa s"),
            ("--manometer", ManometerDensity, 0.1, 25_000, "kg/m3"), ("--dp-zero", PressureZero, -1e7, 1e7, "Pa"),
            ("--volume", Volume, 1e-6, 0.9, "m3"), ("--mass", Mass, 1e-3, 1e4, "kg"),
        ];
        foreach ((string option, double? value, double least, double most, string unit) in ranges)
        {
            if (value is { } given && !(given >= least && given <= most))
            {
                throw new InputException($"{option}: {given:G6} {unit} is not between {least:0.######} and {most:0.######} {unit}. "
                    + $"A number without a unit is in {unit}.");
            }
        }
    }
}
