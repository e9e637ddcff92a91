namespace FlowMeter.Core.Numerics;

/// <summary>A scaled integer rounded to six significant digits, which fits in 32 bits with its power of ten.</summary>
public static class PackedDecimal
{
    /// <summary>The packed form of <see cref="Fixed.Unknown"/>.</summary>
    public const int Unknown = int.MinValue;

    /// <summary>The power of ten is in this many low bits, and the signed digits are above them.</summary>
    internal const int ExponentBits = 4;

    internal const int ExponentMask = (1 << ExponentBits) - 1;

    /// <summary>Rounds a value to six digits and packs it.</summary>
    public static int Pack(long value)
    {
        if (value < Fixed.Million)
        {
            return value > -Fixed.Million ? (int)value << ExponentBits : value == Fixed.Unknown ? Unknown : Negate(Pack(-value));
        }

        // One digit more than is kept, to round with.
        int exponent = 1;
        for (; value >= Fixed.Billion; exponent += 3)
        {
            value /= 1000;
        }

        int digits = (int)value;
        for (; digits >= 10_000_000; exponent++)
        {
            digits /= 10;
        }

        return (((digits + 5) / 10) << ExponentBits) | exponent;
    }

    /// <summary>The value that was packed, as it was rounded.</summary>
    public static long Unpack(int packed)
    {
        if (packed == Unknown)
        {
            return Fixed.Unknown;
        }

        long value = packed >> ExponentBits;
        for (int exponent = packed & ExponentMask; exponent > 0; exponent--)
        {
            value *= 10;
        }

        return value;
    }

    /// <summary>A value rounded to six digits.</summary>
    internal static long Round(long value) => Unpack(Pack(value));

    private static int Negate(int packed) => (-(packed >> ExponentBits) << ExponentBits) | (packed & ExponentMask);
}
