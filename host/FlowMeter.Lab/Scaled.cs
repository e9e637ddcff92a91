using FlowMeter.Core.Numerics;
using FlowMeter.Lab.Columns;

namespace FlowMeter.Lab;

/// <summary>Converts between doubles and the core's scaled integers.</summary>
internal static class Scaled
{
    private const double Largest = 1e18;

    /// <summary>The value in the core's unit, of which there are <paramref name="perUnit"/> in the value's own.</summary>
    /// <exception cref="BadCellException">It does not fit.</exception>
    public static long From(double? value, double perUnit) => value is not { } known ? Fixed.Unknown
        : Math.Abs(known * perUnit) < Largest ? (long)Math.Round(known * perUnit)
        : throw new BadCellException("a value is implausibly large. Check the units");

    public static double? To(long value, double perUnit) => value == Fixed.Unknown ? null : value / perUnit;
}
