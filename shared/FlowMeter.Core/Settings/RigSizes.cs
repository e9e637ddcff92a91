using FlowMeter.Core.Numerics;

namespace FlowMeter.Core.Settings;

/// <summary>
/// What one size of the rig says about another. The settings do not enforce it, since a script may change them in any order.
/// A size that is not set contradicts nothing.
/// </summary>
internal static class RigSizes
{
    /// <summary>The distance from the inlet to the second tap, as far as it is known.</summary>
    internal static long ToSecondTap(long entry, long length) => Fixed.Max(entry, 0) + Fixed.Max(length, 0);

    /// <summary>Whether the pipe ends before its second tap, by more than a tape measure's 1 %.</summary>
    internal static bool IsTooShort(long total, long entry, long length) =>
        total != Fixed.Unknown && total + (total / 100) < ToSecondTap(entry, length);

    /// <summary>Whether the wall's roughness would close the pipe.</summary>
    internal static bool IsTooRough(long roughness, long bore) => bore != Fixed.Unknown && roughness >= bore / 2;
}
