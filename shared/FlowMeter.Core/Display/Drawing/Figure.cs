using FlowMeter.Core.Numerics;

namespace FlowMeter.Core.Display.Drawing;

/// <summary>
/// Numbers as they are shown. A figure is up to seven digits and a power of ten, packed into one long,
/// so that one comparison tells whether a field has changed. It may be <see cref="Fixed.Unknown"/>.
/// </summary>
internal static class Figure
{
    private const long Powers = 256;

    /// <summary>Marks digits that were rounded up to a five, so that a narrow field does not round them up once more.</summary>
    private const long RoundedUp = 128;

    private const long PowerBias = 64;
    private const long MostDigits = 10_000_000;

    /// <summary>
    /// Rounds value·10^−decimals to the place of the first digit of a step in the same unit, such as its uncertainty.
    /// The figure stays under a limit, which is 1000 for three digits.
    /// </summary>
    internal static long Round(long value, int decimals, long step, long limit)
    {
        if (value == Fixed.Unknown)
        {
            return Fixed.Unknown;
        }

        long size = value < 0 ? -value : value;
        long least = size / limit;
        least = least > step / 10 ? least : step / 10;
        long unit = 1;
        int power = -decimals;
        for (; least >= 1000; least /= 10_000, power += 4)
        {
            unit *= 10_000;
        }

        if (least > 0)
        {
            unit *= least >= 100 ? 1000 : least >= 10 ? 100 : 10;
            power += least >= 100 ? 3 : least >= 10 ? 2 : 1;
        }

        long digits = size / unit;
        long mark = 0;
        if (size % unit * 2 >= unit)
        {
            if (++digits == limit)
            {
                digits /= 10;
                power++;
            }

            mark = digits % 5 == 0 ? RoundedUp : 0;
        }

        return Pack(value < 0 ? -digits : digits, power > 0 && digits == 0 ? 0 : power) + mark;
    }

    /// <summary>Rounds to the place of a step's first digit.</summary>
    internal static long Round(long value, int decimals, long step) => Round(value, decimals, step, MostDigits);

    /// <summary>A whole number.</summary>
    internal static long Whole(long value) => Round(value, 0, 1, MostDigits);

    /// <summary>
    /// A measured value in up to four digits, the last of which is the first that its uncertainty touches.
    /// It keeps one digit however uncertain it is, and two where the uncertainty is not known.
    /// </summary>
    internal static long Supported(long value, int decimals, long u95)
    {
        if (value == 0)
        {
            return Pack(0, 0);
        }

        long size = value < 0 && value != Fixed.Unknown ? -value : value;
        return u95 == Fixed.Unknown ? Round(value, decimals, 0, 100) : Round(value, decimals, u95 < size ? u95 : size, 10_000);
    }

    /// <summary>Appends a figure in at most so many characters: as it is, with fewer decimals, or as 1.2e7. Otherwise, dashes.</summary>
    internal static void Append(AsciiText text, long figure, int width)
    {
        int start = text.Length;
        if (figure != Fixed.Unknown)
        {
            long rest = ((figure % Powers) + Powers) % Powers;
            long digits = (figure - rest) / Powers;
            int power = (int)((rest % RoundedUp) - PowerBias);
            long excess = rest / RoundedUp;
            if (TryAppend(text, digits, excess, power, start + width, false) || TryAppend(text, digits, excess, power, start + width, true))
            {
                return;
            }
        }

        for (int i = 0; i < 3 && i < width; i++)
        {
            text.Append('-');
        }
    }

    /// <summary>A figure as a string of at most so many characters, for text that is seldom drawn.</summary>
    internal static string ToText(long figure, int width)
    {
        var text = new AsciiText(width);
        Append(text, figure, width);
        return text.ToString();
    }

    /// <summary>What to round a value by where its uncertainty stands beside it in two digits.</summary>
    internal static long SecondDigit(long u95) => u95 == Fixed.Unknown ? u95 : (u95 / 10) + (u95 / 2000);

    /// <summary>Appends an uncertainty after a plus-minus sign, if it is known.</summary>
    internal static void AppendDoubt(AsciiText text, long figure, int width)
    {
        if (figure != Fixed.Unknown)
        {
            text.Append(Symbols.PlusMinus);
            Append(text, figure, width);
        }
    }

    /// <summary>Prints a figure in a field, unless it is there already. The field is as wide as so many digits.</summary>
    internal static void Print(Screen screen, int slot, int row, int x, int width, Face face, long figure)
    {
        if (screen.Changed(slot, figure))
        {
            Append(screen.Text, figure, width);
            screen.Print(row, x, width * (face == Face.Large ? LargeFont.Pitch : SmallFont.Pitch), face);
        }
    }

    /// <summary>The same, at the right end of the field.</summary>
    internal static void PrintRight(Screen screen, int slot, int row, int x, int width, Face face, long figure)
    {
        if (screen.Changed(slot, figure))
        {
            Append(screen.Text, figure, width);
            screen.PrintRight(row, x, width * (face == Face.Large ? LargeFont.Pitch : SmallFont.Pitch), face);
        }
    }

    private static long Pack(long digits, int power) => (digits * Powers) + power + PowerBias;

    private static bool TryAppend(AsciiText text, long exact, long excess, int power, int end, bool scientific)
    {
        int start = text.Length;
        long size = exact < 0 ? -exact : exact;
        for (long unit = 1; unit == 1 || unit <= (scientific ? 2 * size : size); unit *= 10, power++)
        {
            long digits = unit == 1 ? size : (size - excess + (unit / 2)) / unit;
            int decimals = scientific ? 0 : -power;
            for (long rest = digits; scientific && rest >= 10; rest /= 10)
            {
                decimals++;
            }

            text.AppendFixed(exact < 0 ? -digits : digits, decimals);
            if (scientific)
            {
                text.Append('e');
                text.AppendInteger(power + decimals);
            }

            if (text.Length <= end)
            {
                return true;
            }

            text.Truncate(start);
        }

        return false;
    }
}
