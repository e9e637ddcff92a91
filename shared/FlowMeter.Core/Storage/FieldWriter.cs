using FlowMeter.Core.Numerics;

namespace FlowMeter.Core.Storage;

/// <summary>Lays out a stored file's content as a row of numbers and texts, which <see cref="FieldReader"/> reads in the same order.</summary>
internal sealed class FieldWriter
{
    private readonly AsciiText _bytes = new(64);
    private readonly byte[] _number = new byte[10];

    /// <summary>Seven bits a byte, the lowest first, with the sign in the first bit: most numbers are small, and checksums are slow.</summary>
    internal void Write(long value)
    {
        long rest = value < 0 ? ~value : value;
        int bits = ((int)(rest & 63) << 1) | (value < 0 ? 1 : 0);
        int length = 0;
        for (rest /= 64; rest != 0; rest /= 128)
        {
            _number[length++] = (byte)(bits | 128);
            bits = (int)(rest & 127);
        }

        _number[length++] = (byte)bits;
        _bytes.Append(_number, 0, length);
    }

    /// <summary>Writes ASCII text.</summary>
    internal void Write(string text) => Write(AsciiText.BytesOf(text));

    internal void Write(byte[] bytes)
    {
        Write(bytes.Length);
        if (bytes.Length > 0)
        {
            _bytes.Append(bytes);
        }
    }

    internal byte[] ToBytes() => _bytes.ToBytes();
}
