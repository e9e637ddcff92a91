using FlowMeter.Core.Commands.Parsing;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Settings;

namespace FlowMeter.Core.Commands;

/// <summary>Values as the console writes them. The parser reads each form back exactly.</summary>
internal static class ValueText
{
    internal const string NotANumber = "9.91E37";
    internal const string AdcChoices = "ESP32|ADS1115";

    /// <summary>value·10^−decimals, or SCPI's unknown number.</summary>
    internal static string Number(long value, int decimals)
    {
        if (value == Fixed.Unknown)
        {
            return NotANumber;
        }

        var text = new AsciiText(24);
        text.AppendDecimal(value, decimals);
        return text.ToString();
    }

    /// <summary>value·10^−decimals, rounded to fewer decimals.</summary>
    internal static string Rounded(long value, int decimals, int shown)
    {
        long divisor = 1;
        for (int i = shown; i < decimals; i++)
        {
            divisor *= 10;
        }

        return Number(Fixed.MulDiv(value, 1, divisor), shown);
    }

    /// <summary>For scripts: in SI, with no unit.</summary>
    internal static string InSi(ValueKind kind, long value) =>
        kind == ValueKind.Adc ? AdcChoices.Split('|')[(int)value] : Number(value, Units.DecimalsOf(kind));

    /// <summary>For people: with a handy unit.</summary>
    internal static string WithUnit(ValueKind kind, long value) => value == Fixed.Unknown ? "not set" : kind switch
    {
        ValueKind.Tolerance when value < 0 => Number(-value, 4) + " %",
        ValueKind.Length or ValueKind.Tolerance => Fixed.Abs(value) < Fixed.Billion ? Number(value, 6) + " mm" : Number(value, 9) + " m",
        ValueKind.Mass => Fixed.Abs(value) < 10 * Fixed.Billion ? Number(value, 6) + " g" : Number(value, 9) + " kg",
        ValueKind.Pressure => Fixed.Abs(value) < Fixed.Trillion ? Number(value, 6) + " Pa" : Number(value, 12) + " MPa",
        ValueKind.Time => Number(value, 6) + " s",
        ValueKind.Temperature => Number(value, 3) + " C",
        ValueKind.TemperatureDifference => Number(value, 3) + " K",
        ValueKind.Share => Number(value, 4) + " %",
        ValueKind.Switch => value == 0 ? "OFF" : "ON",
        _ => InSi(kind, value),
    };

    internal static string Range(ValueKind kind, long minimum, long maximum) => WithUnit(kind, minimum) + " to " + WithUnit(kind, maximum);

    /// <summary>Text in double quotes, with its own doubled.</summary>
    internal static string Quote(string text)
    {
        var quoted = new AsciiText(text.Length + 2);
        quoted.Append('"');
        foreach (char c in text.ToCharArray())
        {
            quoted.Append(c);
            if (c == '"')
            {
                quoted.Append(c);
            }
        }

        quoted.Append('"');
        return quoted.ToString();
    }
}
