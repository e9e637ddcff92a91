using FlowMeter.Hydraulics.Units;

namespace FlowMeter.Lab.Columns;

/// <summary>A thing that a column can hold.</summary>
/// <param name="Name">What messages call it.</param>
/// <param name="Stem">Its clean name without the unit.</param>
/// <param name="CleanUnit">The unit in its clean name.</param>
/// <param name="Dimension">What its unit measures; null for a plain number.</param>
/// <param name="Option">The option that can stand in for the column.</param>
internal sealed record Field(string Name, string Stem, string CleanUnit, Dimension? Dimension, string? Option = null)
{
    public static readonly Field Time = new("time", "time", "s", Dimension.Time);
    public static readonly Field Mass = new("weighed mass", "mass", "g", Dimension.Mass);
    public static readonly Field Volume = new("collected volume", "volume", "ml", Dimension.Volume);
    public static readonly Field MassFlow = new("mass flow", "mass_flow", "g_s", Dimension.MassFlow);
    public static readonly Field VolumeFlow = new("volume flow", "volume_flow", "l_min", Dimension.VolumeFlow);
    public static readonly Field Velocity = new("mean velocity", "velocity", "m_s", Dimension.Velocity);

    /// <summary>A pressure, or a length for a head of the flowing liquid.</summary>
    public static readonly Field Drop = new("pressure drop", "dp", "pa", Dimension.Pressure);

    public static readonly Field Temperature = new("temperature", "temperature", "c", Dimension.Temperature, "--temperature");
    public static readonly Field Bore = new("bore", "bore", "mm", Dimension.Length, "--bore");
    public static readonly Field Length = new("length between the taps", "length", "m", Dimension.Length, "--length");
    public static readonly Field PipeLength = new("length of the whole pipe", "pipe_length", "m", Dimension.Length, "--pipe-length");
    public static readonly Field EntryLength = new("length before the first tap", "entry_length", "m", Dimension.Length, "--entry-length");
    public static readonly Field Roughness = new("roughness", "roughness", "mm", Dimension.Length, "--roughness");
    public static readonly Field TankHeight = new("tank height", "tank_height", "mm", Dimension.Length);
    public static readonly Field Density = new("density", "density", "kg_m3", Dimension.Density, "--density");
    public static readonly Field Viscosity = new("viscosity", "viscosity", "pa_s", Dimension.Viscosity, "--viscosity");
    public static readonly Field Re = new("Reynolds number", "re", "", null);
    public static readonly Field F = new("Darcy's friction factor", "f", "", null);
    public static readonly Field RelativeRoughness = new("relative roughness k/d", "relative_roughness", "", null);
    public static readonly Field Step = new("step of the exercise", "step", "", null);
    public static readonly Field ScaleCounts = new("the balance's raw counts", "scale_counts", "", null);
    public static readonly Field PressureCounts = new("the transducer's raw counts", "pressure_counts", "", null);

    /// <summary>The fields that give a flow without a time, the most direct first.</summary>
    public static readonly Field[] StatedFlows = [MassFlow, VolumeFlow, Velocity];

    public string CleanName => CleanUnit.Length > 0 ? $"{Stem}_{CleanUnit}" : Stem;
}
