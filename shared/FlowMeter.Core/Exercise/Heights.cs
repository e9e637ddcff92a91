using FlowMeter.Core.Display.Drawing;
using FlowMeter.Core.Numerics;

namespace FlowMeter.Core.Exercise;

/// <summary>Tank heights as the display and the console both say them.</summary>
internal static class Heights
{
    /// <summary>A height or a move in millimetres, as a <see cref="Figure"/>: three digits at most, and tenths only under 20 mm.</summary>
    internal static long Millimetres(long nanometres)
    {
        long size = Fixed.Abs(nanometres);
        return Figure.Round(size, 6, size < 20 * Fixed.Million ? Fixed.Min(size, 100_000) : Fixed.Million, 1000);
    }

    /// <summary>The same with its unit.</summary>
    internal static string Words(long nanometres) => Figure.ToText(Millimetres(nanometres), 6) + " mm";
}
