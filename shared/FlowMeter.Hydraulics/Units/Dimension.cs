using System.Globalization;
using System.Text.RegularExpressions;
using UnitsNet.Units;

namespace FlowMeter.Hydraulics.Units;

/// <summary>A kind of quantity, which reads text such as <c>5mm</c> or <c>0.17 Pa s</c>. A bare number is SI; a temperature is °C.</summary>
public sealed partial class Dimension
{
    private const int LongestText = 100;

    private readonly string examples;

    // Loading UnitsNet takes a noticeable moment, which a bare number need not wait for.
    private readonly Lazy<UnitTable?> units;

    private Dimension(string name, string examples, Enum? target, params (string Spellings, Enum Unit)[] aliases)
    {
        Name = name;
        this.examples = examples;
        units = new(() => target is null ? null : new UnitTable(target, aliases));
    }

    /// <summary>A pure number, which may be written in per cent.</summary>
    public static Dimension Number { get; } = new("number", "0.02 or 1e5", null);

    /// <summary>Metres.</summary>
    public static Dimension Length { get; } = new(
        "length", "5 mm, 2 m or 0.25 in", LengthUnit.Meter, ("MM Mm", LengthUnit.Millimeter), ("micron microns", LengthUnit.Micrometer));

    /// <summary>m².</summary>
    public static Dimension Area { get; } = new("area", "2 m2 or 30 cm2", AreaUnit.SquareMeter);

    /// <summary>m³.</summary>
    public static Dimension Volume { get; } = new(
        "volume", "500 ml, 5 l or 1 m3", VolumeUnit.CubicMeter,
        ("cc ccm", VolumeUnit.CubicCentimeter), ("gal", VolumeUnit.UsGallon), ("ML", VolumeUnit.Milliliter));

    /// <summary>Kilograms.</summary>
    public static Dimension Mass { get; } = new("mass", "500 g, 5 kg or 2 lb", MassUnit.Kilogram);

    /// <summary>Seconds.</summary>
    public static Dimension Time { get; } = new("time", "30 s or 2 min", DurationUnit.Second);

    /// <summary>Degrees Celsius.</summary>
    public static Dimension Temperature { get; } = new(
        "temperature", "20 C, 68 F or 293.15 K", TemperatureUnit.DegreeCelsius,
        ("degC oC Celsius", TemperatureUnit.DegreeCelsius), ("degF oF Fahrenheit", TemperatureUnit.DegreeFahrenheit));

    /// <summary>m/s.</summary>
    public static Dimension Velocity { get; } = new(
        "velocity", "1.5 m/s, 5 ft/s or 50 km/h", SpeedUnit.MeterPerSecond, ("fps", SpeedUnit.FootPerSecond),
        ("kph", SpeedUnit.KilometerPerHour));

    /// <summary>m³/s. A gallon is the US gallon.</summary>
    public static Dimension VolumeFlow { get; } = new(
        "volume flow", "2 l/s, 30 l/min, 5 m3/h or 10 gpm", VolumeFlowUnit.CubicMeterPerSecond,
        ("gpm", VolumeFlowUnit.UsGallonPerMinute), ("cfs", VolumeFlowUnit.CubicFootPerSecond), ("ML/min", VolumeFlowUnit.MilliliterPerMinute),
        ("ML/s", VolumeFlowUnit.MilliliterPerSecond));

    /// <summary>kg/s.</summary>
    public static Dimension MassFlow { get; } = new("mass flow", "5 g/s, 2.7 kg/s or 100 kg/h", MassFlowUnit.KilogramPerSecond);

    /// <summary>Pascals.</summary>
    public static Dimension Pressure { get; } = new(
        "pressure", "981 Pa, 2 bar, 5 psi or 100 mmH2O", PressureUnit.Pascal,
        ("mmH2O mmWC mmWS mmWG", PressureUnit.MillimeterOfWaterColumn), ("cmH2O cmWC cmWS", PressureUnit.CentimeterOfWaterColumn),
        ("mH2O mWC mWS", PressureUnit.MeterOfWaterColumn), ("inH2O inWC inWG", PressureUnit.InchOfWaterColumn),
        ("Mpa mpa", PressureUnit.Megapascal), ("mBar", PressureUnit.Millibar));

    /// <summary>kg/m³.</summary>
    public static Dimension Density { get; } = new("density", "900 kg/m3 or 0.9 g/cm3", DensityUnit.KilogramPerCubicMeter);

    /// <summary>Dynamic viscosity, Pa s.</summary>
    public static Dimension Viscosity { get; } = new(
        "dynamic viscosity", "0.17 Pa s, 1 mPa s or 1 cP", DynamicViscosityUnit.PascalSecond,
        ("kg/ms kg/m/s", DynamicViscosityUnit.PascalSecond));

    /// <summary>m²/s.</summary>
    public static Dimension KinematicViscosity { get; } = new(
        "kinematic viscosity", "1e-6 m2/s or 1 cSt", KinematicViscosityUnit.SquareMeterPerSecond,
        ("mm2/s", KinematicViscosityUnit.Centistokes), ("cm2/s", KinematicViscosityUnit.Stokes));

    /// <summary>Radians.</summary>
    public static Dimension Angle { get; } = new("angle", "20 deg or 0.35 rad", AngleUnit.Radian);

    /// <summary>What the dimension is called in a message, such as "volume flow".</summary>
    public string Name { get; }

    /// <summary>Reads a number with an optional unit.</summary>
    /// <exception cref="HydraulicsException">The text is no finite quantity of this dimension.</exception>
    public double Parse(string text) => TryParse(text, out double value, out string problem) ? value : throw new HydraulicsException(problem);

    /// <summary>Reads a number with an optional unit, or gives a sentence that says what is wrong with it.</summary>
    public bool TryParse(string text, out double value, out string problem)
    {
        string? cause = Read(text, out value);
        problem = cause is null ? "" : $"'{(text.Length > LongestText ? text[..20] + "…" : text)}' {cause}. Write it like {examples}.";
        return cause is null;
    }

    /// <summary>Finds a unit by its text alone, such as <c>l/min</c> or <c>°F</c>.</summary>
    public bool TryGetUnit(string text, out Unit unit)
    {
        if (units.Value is { } table)
        {
            return table.TryFind(text.Trim(), out unit) || TryGetRate(text, out unit);
        }

        unit = new Unit(0.01);
        return text == "%";
    }

    private static double Digits(Group group) => double.Parse(group.ValueSpan, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^(?<number>[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)(?:/(?<divisor>[0-9]+))?\s*(?<unit>.*)$")]
    private static partial Regex NumberAndUnit();

    // UnitsNet lists only some of the pairs of an amount and a time: it has kg/min, but no g/min.
    private bool TryGetRate(string text, out Unit unit)
    {
        unit = default;
        Dimension? amounts = this == MassFlow ? Mass : this == VolumeFlow ? Volume : this == Velocity ? Length : null;
        if (amounts is null || text.Split('/') is not [string above, string below]
            || !amounts.TryGetUnit(above, out Unit amount) || !Time.TryGetUnit(below, out Unit time))
        {
            return false;
        }

        unit = new Unit(amount.Factor / time.Factor);
        return true;
    }

    private string? Read(string text, out double value)
    {
        value = 0;
        if (text.Length > LongestText || NumberAndUnit().Match(text.Trim().Replace('−', '-')) is not { Success: true } match)
        {
            return "is not a number";
        }

        string symbol = match.Groups["unit"].Value;
        var unit = new Unit(1);
        if (symbol.StartsWith(','))
        {
            return "has a comma, which could mark decimals or thousands";
        }

        if (symbol.Length > 0 && (symbol[0] is '.' or '-' || !TryGetUnit(symbol, out unit)))
        {
            return this == Number ? "is not a plain number" : $"has '{symbol}', which is not a known unit of {Name}";
        }

        value = unit.ToSi(Digits(match.Groups["number"]) / (match.Groups["divisor"].Success ? Digits(match.Groups["divisor"]) : 1));
        return double.IsFinite(value) ? null : "is too large";
    }
}
