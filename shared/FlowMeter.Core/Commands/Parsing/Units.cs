using FlowMeter.Core.Numerics;
using FlowMeter.Core.Settings;

namespace FlowMeter.Core.Commands.Parsing;

/// <summary>The unit suffixes. A bare number is SI, except that a temperature is in °C.</summary>
internal static class Units
{
    /// <summary>The suffixes of a kind, for messages and the reference.</summary>
    internal static string ListOf(ValueKind kind) => kind switch
    {
        ValueKind.Length => "m, cm, mm, um, nm, in, ft",
        ValueKind.Tolerance => "m, cm, mm, um, nm, in, ft, %",
        ValueKind.Mass => "kg, g, mg, lb, oz",
        ValueKind.Pressure => "Pa, hPa, kPa, MPa, mbar, bar, psi, mmH2O, cmH2O, mH2O, inH2O, mmHg",
        ValueKind.Time => "s, ms, us, min, h, d",
        ValueKind.Temperature or ValueKind.TemperatureDifference => "C, K, F",
        ValueKind.Share => "%, ppm",
        _ => "",
    };

    /// <summary>The power of ten between a kind's SI unit and the core's.</summary>
    internal static int DecimalsOf(ValueKind kind) => kind switch
    {
        ValueKind.Length or ValueKind.Tolerance or ValueKind.Mass => 9,
        ValueKind.Pressure or ValueKind.Time or ValueKind.Share => 6,
        ValueKind.Temperature or ValueKind.TemperatureDifference => 3,
        _ => 0,
    };

    /// <summary>Converts to the core's unit; the value is unknown if it does not fit. False if the suffix is not one of this kind.</summary>
    internal static bool TryConvert(TypedNumber number, ValueKind kind, out long value)
    {
        string suffix = number.Suffix;
        if (kind is ValueKind.Temperature or ValueKind.TemperatureDifference)
        {
            return TryConvertTemperature(number, kind == ValueKind.Temperature, out value);
        }

        long factor = suffix == "" ? 1 : kind switch
        {
            ValueKind.Length or ValueKind.Tolerance => NanometresIn(suffix),
            ValueKind.Mass => MicrogramsIn(suffix),
            ValueKind.Pressure => MicropascalsIn(suffix),
            ValueKind.Time => MicrosecondsIn(suffix),
            ValueKind.Share => suffix is "%" or "PCT" ? 10_000 : suffix == "PPM" ? 1 : 0,
            _ => 0,
        };
        value = factor == 0 ? Fixed.Unknown : number.Scale(factor, suffix == "" ? DecimalsOf(kind) : 0);
        return factor != 0;
    }

    private static bool TryConvertTemperature(TypedNumber number, bool absolute, out long value)
    {
        const long Largest = Fixed.Trillion;
        string suffix = number.Suffix;
        bool fahrenheit = suffix is "F" or "FAR" or "DEGF";
        value = number.Scale(1, 3);
        if (value != Fixed.Unknown)
        {
            value = Fixed.Clamp(value, -Largest, Largest);
            value -= !absolute ? 0 : fahrenheit ? 32_000 : suffix == "K" ? 273_150 : 0;
            value = fahrenheit ? Fixed.MulDiv(value, 5, 9) : value;
        }

        return fahrenheit || suffix is "" or "C" or "CEL" or "DEGC" or "K";
    }

    private static long NanometresIn(string suffix) => suffix switch
    {
        "M" => Fixed.Billion,
        "CM" => 10_000_000,
        "MM" => Fixed.Million,
        "UM" => 1_000,
        "NM" => 1,
        "IN" or "INCH" => 25_400_000,
        "FT" => 304_800_000,
        _ => 0,
    };

    private static long MicrogramsIn(string suffix) => suffix switch
    {
        "KG" => Fixed.Billion,
        "G" => Fixed.Million,
        "MG" => 1_000,
        "LB" => 453_592_370,
        "OZ" => 28_349_523,
        _ => 0,
    };

    /// <summary>A water column is the conventional one, of 1000 kg/m³ under standard gravity.</summary>
    private static long MicropascalsIn(string suffix) => suffix switch
    {
        "PA" or "PAL" => Fixed.Million,
        "HPA" or "MBAR" => 100_000_000,
        "KPA" => Fixed.Billion,
        "MPA" => Fixed.Trillion,
        "BAR" => 100_000_000_000,
        "PSI" => 6_894_757_293,
        "MMH2O" => 9_806_650,
        "CMH2O" => 98_066_500,
        "MH2O" => 9_806_650_000,
        "INH2O" => 249_088_910,
        "MMHG" => 133_322_387,
        _ => 0,
    };

    private static long MicrosecondsIn(string suffix) => suffix switch
    {
        "S" => Fixed.Million,
        "MS" => 1_000,
        "US" => 1,
        "MIN" => 60_000_000,
        "H" or "HR" => 3600 * Fixed.Million,
        "D" => 86_400 * Fixed.Million,
        _ => 0,
    };
}
