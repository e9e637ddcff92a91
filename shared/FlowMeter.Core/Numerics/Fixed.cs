namespace FlowMeter.Core.Numerics;

/// <summary>
/// Arithmetic on scaled 64-bit integers. The ESP32's runtime never reports an overflow, so a result that does not fit
/// becomes <see cref="Unknown"/>, and stays unknown through every further <see cref="MulDiv"/>.
/// </summary>
public static class Fixed
{
    /// <summary>Stands for a value that is not known.</summary>
    public const long Unknown = long.MinValue;

    /// <summary>10³.</summary>
    public const long Thousand = 1_000;

    /// <summary>10⁶: one, in parts per million.</summary>
    public const long Million = 1_000_000;

    /// <summary>10⁹.</summary>
    public const long Billion = 1_000_000_000;

    /// <summary>10¹².</summary>
    public const long Trillion = 1_000_000_000_000;

    /// <summary>One, in the binary scale of <see cref="Ln"/>.</summary>
    public const long OneQ30 = 1L << 30;

    private const long Ln2Q30 = 744_261_118;
    private const long Sqrt2Q30 = 1_518_500_250;

    /// <summary>The square of this still fits.</summary>
    private const long SafeFactor = 3_000_000_000;

    /// <summary>
    /// a·b/c for a positive c, rounded to the nearest. It is exact where c times the smaller factor fits in 63 bits, and
    /// otherwise within 3·10⁻⁹ of the result plus one unit. Unknown if an argument is, if c is not positive, or on overflow.
    /// </summary>
    public static long MulDiv(long a, long b, long c)
    {
        // Most calls end here, and on the ESP32 every statement counts.
        if (a >= 0 && b > 0 && c > 0 && a <= (long.MaxValue - c) / b)
        {
            return ((a * b) + (c >> 1)) / c;
        }

        if (c <= 0 || a == Unknown || b == Unknown)
        {
            return Unknown;
        }

        bool negative = (a < 0) != (b < 0);
        long large = a < 0 ? -a : a;
        long small = b < 0 ? -b : b;
        if (large < small)
        {
            long swap = large;
            large = small;
            small = swap;
        }

        if (small == 0)
        {
            return 0;
        }

        long room = (long.MaxValue - (c >> 1)) / small;
        long result;
        if (large <= room)
        {
            result = ((large * small) + (c >> 1)) / c;
        }
        else if (c <= room)
        {
            long whole = large / c;
            if (whole >= long.MaxValue / small)
            {
                return Unknown;
            }

            result = (whole * small) + (((large % c * small) + (c >> 1)) / c);
        }
        else
        {
            result = MulDivShortened(large, small, c);
            if (result == Unknown)
            {
                return Unknown;
            }
        }

        return negative ? -result : result;
    }

    /// <summary>a/c in units of 10⁻¹², as <see cref="MulDiv"/> gives it, at a fifth of its cost for the sizes that a lab rig has.</summary>
    public static long DivPico(long a, long c)
    {
        if (a < 0 || a > 9 * Trillion || c < Million || c > 9 * Trillion)
        {
            return MulDiv(a, Trillion, c);
        }

        a *= Million;
        return (a / c * Million) + (((a % c * Million) + (c >> 1)) / c);
    }

    /// <summary>The magnitude of a value; unknown stays unknown.</summary>
    public static long Abs(long value) => value < 0 && value != Unknown ? -value : value;

    /// <summary>The smaller of two values.</summary>
    public static long Min(long a, long b) => a < b ? a : b;

    /// <summary>The larger of two values.</summary>
    public static long Max(long a, long b) => a > b ? a : b;

    /// <summary>The value, held between two limits.</summary>
    public static long Clamp(long value, long low, long high) => value < low ? low : value > high ? high : value;

    /// <summary>The middle one of three values.</summary>
    public static long Median(long a, long b, long c) => a < b ? (c < a ? a : c > b ? b : c) : (c < b ? b : c > a ? a : c);

    /// <summary>The square root, rounded down; 0 for a negative value.</summary>
    public static long Sqrt(long value) => value <= 0 ? 0 : SqrtNear(value, 1L << ((HighestBit(value) + 1) >> 1));

    /// <summary>The same root, found sooner from a guess that is near it. Any guess from 2 up gives the right answer.</summary>
    internal static long SqrtNear(long value, long guess)
    {
        if (value <= 0)
        {
            return 0;
        }

        // After one step of Newton's method the root is never too small, and from there it only falls.
        long quotient = value / guess;
        do
        {
            guess = (guess + quotient) >> 1;
        }
        while ((quotient = value / guess) < guess);

        return guess;
    }

    /// <summary>√(a² + b²), within 3·10⁻⁹ of it plus one unit, for magnitudes up to 10¹⁸.</summary>
    public static long Hypot(long a, long b)
    {
        a = a < 0 && a != Unknown ? -a : a;
        b = b < 0 && b != Unknown ? -b : b;
        long larger = a > b ? a : b;
        long scale = (larger / (SafeFactor * 2 / 3)) + 1;
        a /= scale;
        b /= scale;
        return SqrtNear((a * a) + (b * b), (larger / scale) + 2) * scale;
    }

    /// <summary>The natural logarithm of a positive integer, times 2³⁰, within 10⁻⁷. Unknown for any other.</summary>
    public static long Ln(long value)
    {
        if (value <= 0)
        {
            return Unknown;
        }

        int power = HighestBit(value);
        long mantissa = power > 30 ? value >> (power - 30) : value << (30 - power);
        if (mantissa > Sqrt2Q30)
        {
            mantissa >>= 1;
            power++;
        }

        // ln m = 2 artanh z with z = (m − 1)/(m + 1), and |z| < 0.172 makes four terms of the series enough.
        long z = (mantissa - OneQ30) * OneQ30 / (mantissa + OneQ30);
        long square = (z * z) >> 30;
        long series = (OneQ30 / 5) + (square / 7);
        series = (OneQ30 / 3) + ((series * square) >> 30);
        series = OneQ30 + ((series * square) >> 30);
        return (power * Ln2Q30) + ((z * series) >> 29);
    }

    /// <summary>The position of the highest set bit of a positive value.</summary>
    private static int HighestBit(long value)
    {
        // A binary search, written out because a loop costs three times as much on the ESP32.
        int position = (value >> 32) != 0 ? 32 : 0;
        position += (value >> position) >= 65_536 ? 16 : 0;
        position += (value >> position) >= 256 ? 8 : 0;
        position += (value >> position) >= 16 ? 4 : 0;
        long rest = value >> position;
        return position + (rest >= 4 ? (rest >= 8 ? 3 : 2) : (rest >= 2 ? 1 : 0));
    }

    /// <summary>Keeps 31 bits of the smaller factor and of the divisor, and puts the dropped powers of two back afterwards.</summary>
    private static long MulDivShortened(long large, long small, long divisor)
    {
        int smallShift = HighestBit(small) - 30;
        int divisorShift = HighestBit(divisor) - 30;
        int largeShift = HighestBit(large) - 60;
        small = smallShift > 0 ? small >> smallShift : small << -smallShift;
        divisor = divisorShift > 0 ? divisor >> divisorShift : divisor << -divisorShift;
        large = largeShift > 0 ? large >> largeShift : large << -largeShift;

        long result = large / divisor * small;
        int shift = largeShift + smallShift - divisorShift;
        if (shift >= 0)
        {
            return shift > 3 || result > (long.MaxValue >> shift) ? Unknown : result << shift;
        }

        return shift < -63 ? 0 : ((result >> (-shift - 1)) + 1) >> 1;
    }
}
