using System;

namespace FlowMeter.Core.Numerics;

/// <summary>
/// A reusable buffer of ASCII text, with decimals written from integers. It allocates only when it has to grow.
/// </summary>
public sealed class AsciiText
{
    /// <summary>A sign, 19 digits, a point, and up to 20 zeros on either side.</summary>
    private const int LongestNumber = 44;

    private readonly byte[] _digits = new byte[LongestNumber];
    private byte[] _bytes;
    private int _length;

    /// <summary>Makes an empty text with room for this many characters.</summary>
    public AsciiText(int capacity)
    {
        _bytes = new byte[capacity];
    }

    /// <summary>The buffer, of which the first <see cref="Length"/> bytes are the text. Appending may replace it.</summary>
    public byte[] Bytes => _bytes;

    /// <summary>The number of characters.</summary>
    public int Length => _length;

    /// <summary>A string as bytes, with '?' for what is not ASCII. Bytes append far faster than a string on the ESP32.</summary>
    public static byte[] BytesOf(string text)
    {
        char[] characters = text.ToCharArray();
        byte[] bytes = new byte[characters.Length];
        for (int i = 0; i < bytes.Length; i++)
        {
            bytes[i] = characters[i] < 128 ? (byte)characters[i] : (byte)'?';
        }

        return bytes;
    }

    /// <summary>Empties the text.</summary>
    public void Clear() => _length = 0;

    /// <summary>Cuts the text down to a length.</summary>
    public void Truncate(int length) => _length = length < _length ? length : _length;

    /// <summary>Appends one character, or '?' if it is not ASCII.</summary>
    public void Append(char character)
    {
        if (_length == _bytes.Length)
        {
            Grow(1);
        }

        _bytes[_length++] = character < 128 ? (byte)character : (byte)'?';
    }

    /// <summary>Appends a string. This allocates; on a hot path keep <see cref="BytesOf"/> and append those.</summary>
    public void Append(string text) => Append(BytesOf(text));

    /// <summary>Appends bytes as they are.</summary>
    public void Append(byte[] bytes) => Append(bytes, 0, bytes.Length);

    /// <summary>Appends a run of bytes as they are.</summary>
    public void Append(byte[] bytes, int offset, int count)
    {
        if (_length + count > _bytes.Length)
        {
            Grow(count);
        }

        Array.Copy(bytes, offset, _bytes, _length, count);
        _length += count;
    }

    /// <summary>Appends a whole number.</summary>
    public void AppendInteger(long value) => AppendFixed(value, 0);

    /// <summary>Appends value·10^−decimals exactly, without trailing zeros after the point. Decimals lie within ±20.</summary>
    public void AppendDecimal(long value, int decimals)
    {
        while (decimals > 0 && value % 10 == 0)
        {
            value /= 10;
            decimals--;
        }

        AppendFixed(value, decimals);
    }

    /// <summary>Appends value·10^−decimals with just that many digits after the point. Decimals lie within ±20.</summary>
    public void AppendFixed(long value, int decimals)
    {
        byte[] digits = _digits;
        int start = LongestNumber;
        for (; decimals < 0 && value != 0; decimals++)
        {
            digits[--start] = (byte)'0';
        }

        // Worked on the negative side, which has room for long.MinValue.
        long rest = value > 0 ? -value : value;
        if (decimals > 0)
        {
            for (; decimals > 0; decimals--)
            {
                digits[--start] = (byte)('0' - (rest % 10));
                rest /= 10;
            }

            digits[--start] = (byte)'.';
        }

        do
        {
            digits[--start] = (byte)('0' - (rest % 10));
            rest /= 10;
        }
        while (rest != 0);

        if (value < 0)
        {
            digits[--start] = (byte)'-';
        }

        Append(digits, start, LongestNumber - start);
    }

    /// <summary>Appends a JSON string, with its quotes and escapes.</summary>
    public void AppendJsonString(string text)
    {
        const string Hex = "0123456789abcdef";
        Append('"');
        foreach (char character in text.ToCharArray())
        {
            if (character < ' ' || character > '~')
            {
                Append('\\');
                Append('u');
                for (int shift = 12; shift >= 0; shift -= 4)
                {
                    Append(Hex[(character >> shift) & 15]);
                }

                continue;
            }

            if (character == '"' || character == '\\')
            {
                Append('\\');
            }

            Append(character);
        }

        Append('"');
    }

    /// <summary>A copy of the text's bytes.</summary>
    public byte[] ToBytes()
    {
        byte[] copy = new byte[_length];
        Array.Copy(_bytes, 0, copy, 0, _length);
        return copy;
    }

    /// <inheritdoc/>
    public override string ToString()
    {
        if (_length == 0)
        {
            return "";
        }

        char[] characters = new char[_length];
        for (int i = 0; i < _length; i++)
        {
            characters[i] = (char)_bytes[i];
        }

        return new string(characters);
    }

    private void Grow(int count)
    {
        byte[] larger = new byte[_length + count + (_length >> 2) + 16];
        Array.Copy(_bytes, 0, larger, 0, _length);
        _bytes = larger;
    }
}
