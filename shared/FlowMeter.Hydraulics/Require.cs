namespace FlowMeter.Hydraulics;

/// <summary>Checks of arguments. Each returns the value that it has checked, and refuses NaN and infinity.</summary>
internal static class Require
{
    public static double Positive(double value, string name) =>
        value is > 0 and <= double.MaxValue ? value : throw Refusal(name, "above zero", value);

    public static double NotNegative(double value, string name) =>
        value is >= 0 and <= double.MaxValue ? value : throw Refusal(name, "zero or more", value);

    public static double Between(double value, double least, double most, string name) =>
        value >= least && value <= most ? value : throw Refusal(name, $"from {least:G6} to {most:G6}", value);

    private static HydraulicsException Refusal(string name, string range, double value) =>
        new($"The {name} must be {range}, not {value:G6}.");
}
