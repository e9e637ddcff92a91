using System.Globalization;

namespace FlowMeter.Cli.Calc.Output;

/// <summary>An SI unit: the ending of a JSON key, and the multiples that people read it in, largest first.</summary>
internal sealed class Measure(string suffix, params (string Symbol, double Size, double From)[] multiples)
{
    public static Measure None { get; } = new("", ("", 1, 0));

    public static Measure Share { get; } = new("", ("%", 0.01, 0));

    public static Measure Metres { get; } = new("_m", ("m", 1, 0));

    /// <summary>A length that is usually given in millimetres.</summary>
    public static Measure Size { get; } = new("_m", ("m", 1, 1), ("mm", 1e-3, 0));

    public static Measure Area { get; } = new("_m2", ("m²", 1, 0));

    public static Measure Velocity { get; } = new("_m_s", ("m/s", 1, 0));

    public static Measure Flow { get; } = new("_m3_s", ("m³/s", 1, 0.1), ("l/s", 1e-3, 1e-4), ("ml/s", 1e-6, 0));

    public static Measure MassFlow { get; } = new("_kg_s", ("kg/s", 1, 1), ("g/s", 1e-3, 0));

    public static Measure Pressure { get; } = new("_pa", ("kPa", 1e3, 1e4), ("Pa", 1, 0));

    public static Measure PressureGradient { get; } = new("_pa_m", ("Pa/m", 1, 0));

    public static Measure Power { get; } = new("_w", ("kW", 1e3, 1e4), ("W", 1, 0));

    public static Measure Force { get; } = new("_n", ("kN", 1e3, 1e4), ("N", 1, 0));

    public static Measure Seconds { get; } = new("_s", ("s", 1, 0));

    public static Measure Celsius { get; } = new("_c", ("°C", 1, 0));

    public static Measure Degrees { get; } = new("_deg", ("°", 1, 0));

    public static Measure Density { get; } = new("_kg_m3", ("kg/m³", 1, 0));

    public static Measure Viscosity { get; } = new("_pa_s", ("Pa s", 1, 0.1), ("mPa s", 1e-3, 0));

    public static Measure KinematicViscosity { get; } = new("_m2_s", ("m²/s", 1, 0));

    public string Suffix => suffix;

    /// <summary>A number to five significant digits, or to the whole number where that has up to nine.</summary>
    public static string Digits(double value) =>
        (value + 0.0).ToString(Math.Abs(value) is >= 99_999.5 and < 1e9 ? "F0" : "g5", CultureInfo.InvariantCulture)
            .Replace("e-0", "e-", StringComparison.Ordinal).Replace("e+0", "e+", StringComparison.Ordinal);

    /// <summary>The multiple that suits values of this size.</summary>
    public (string Symbol, double Size) For(double value)
    {
        (string symbol, double size, _) = multiples.First(multiple => value == 0 || Math.Abs(value) >= multiple.From);
        return (symbol, size);
    }

    public string Show(double value)
    {
        (string symbol, double size) = For(value);
        return $"{Digits(value / size)} {symbol}".TrimEnd();
    }
}
