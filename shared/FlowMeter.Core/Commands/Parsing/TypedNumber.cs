using FlowMeter.Core.Numerics;

namespace FlowMeter.Core.Commands.Parsing;

/// <summary>A number as it was typed: digits, a power of ten, and the suffix after them.</summary>
internal sealed class TypedNumber
{
    /// <summary>Digits beyond these only count towards the power of ten.</summary>
    private const long MostDigits = 100_000 * Fixed.Trillion;

    private const int LargestExponent = 100_000;

    private readonly char[] _text;
    private int _at;
    private long _digits;
    private int _exponent;

    /// <summary>Reads text that is in capitals.</summary>
    internal TypedNumber(string text)
    {
        _text = text.ToCharArray();
        IsValid = Take('#') ? ReadInOtherBase() : ReadDecimal();
        Suffix = _at == _text.Length ? "" : new string(_text, _at, _text.Length - _at).Trim();

        // What follows "1.2" in "1.2.3" is no unit, and so this is no number.
        IsValid &= Suffix == "" || Suffix[0] is (>= 'A' and <= 'Z') or '%';
    }

    internal bool IsValid { get; }

    internal string Suffix { get; }

    /// <summary>Whether it is SCPI's 9.91E37, which stands for a value that is not known.</summary>
    internal bool IsNotANumber => Suffix == "" && Scale(1, -33) == 99_100;

    /// <summary>The number times factor·10^power, rounded; unknown if that does not fit.</summary>
    internal long Scale(long factor, int power)
    {
        long value = _digits;
        for (power += _exponent; factor % 10 == 0; power++)
        {
            factor /= 10;
        }

        for (; power > 0 && value != 0 && value != Fixed.Unknown; power--)
        {
            value = Fixed.MulDiv(value, 10, 1);
        }

        long divisor = 1;
        for (; power < 0 && value != 0; power++)
        {
            if (divisor <= MostDigits)
            {
                divisor *= 10;
            }
            else
            {
                value /= 10;
            }
        }

        return Fixed.MulDiv(value, factor, divisor);
    }

    private bool ReadDecimal()
    {
        bool negative = TakeSign();
        bool any = false;
        for (bool fraction = false; DigitAt(10) >= 0 || (!fraction && _at < _text.Length && _text[_at] == '.'); _at++)
        {
            int digit = DigitAt(10);
            fraction |= digit < 0;
            if (digit >= 0)
            {
                any = true;
                bool kept = _digits < MostDigits;
                _digits = kept ? (_digits * 10) + digit : _digits;
                _exponent += (kept ? 0 : 1) - (fraction ? 1 : 0);
            }
        }

        _digits = negative ? -_digits : _digits;
        ReadExponent();
        return any;
    }

    private void ReadExponent()
    {
        int start = _at;
        while (Take(' '))
        {
        }

        bool marked = Take('E');
        bool negative = TakeSign();
        if (!marked || DigitAt(10) < 0)
        {
            _at = start;
            return;
        }

        int exponent = 0;
        for (; DigitAt(10) >= 0; _at++)
        {
            exponent = exponent < LargestExponent ? (exponent * 10) + DigitAt(10) : exponent;
        }

        _exponent += negative ? -exponent : exponent;
    }

    /// <summary>IEEE 488.2's #H1F, #Q37 and #B11111.</summary>
    private bool ReadInOtherBase()
    {
        int radix = Take('H') ? 16 : Take('Q') ? 8 : Take('B') ? 2 : 0;
        int start = _at;
        for (; DigitAt(radix) >= 0 && _digits < MostDigits; _at++)
        {
            _digits = (_digits * radix) + DigitAt(radix);
        }

        return _at > start && _at == _text.Length;
    }

    private int DigitAt(int radix)
    {
        int c = _at < _text.Length ? _text[_at] : 0;
        int digit = c is >= '0' and <= '9' ? c - '0' : c >= 'A' ? c - 'A' + 10 : -1;
        return digit < radix ? digit : -1;
    }

    private bool TakeSign() => !Take('+') && Take('-');

    private bool Take(char expected)
    {
        bool found = _at < _text.Length && _text[_at] == expected;
        _at += found ? 1 : 0;
        return found;
    }
}
