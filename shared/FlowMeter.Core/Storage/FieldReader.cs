using System;
using FlowMeter.Core.Numerics;

namespace FlowMeter.Core.Storage;

/// <summary>Reads what a <see cref="FieldWriter"/> wrote. Past the end, numbers are 0 and texts are empty.</summary>
internal sealed class FieldReader
{
    private readonly byte[] _bytes;
    private readonly int _end;
    private int _at;

    internal FieldReader(byte[] bytes, int start, int end)
    {
        _bytes = bytes;
        _at = start;
        _end = end;
    }

    internal bool AtEnd => _at >= _end;

    internal long ReadNumber()
    {
        int next = _at < _end ? _bytes[_at++] : 0;
        bool negative = (next & 1) != 0;
        long value = (next & 127) / 2;
        for (int shift = 6; next >= 128 && shift < 63 && _at < _end; shift += 7)
        {
            next = _bytes[_at++];
            long bits = next & 127;
            value |= bits << shift;
        }

        return negative ? ~value : value;
    }

    internal byte[] ReadBytes()
    {
        long length = ReadNumber();
        byte[] bytes = new byte[(int)Fixed.Clamp(length, 0, _end - _at)];
        if (bytes.Length > 0)
        {
            Array.Copy(_bytes, _at, bytes, 0, bytes.Length);
            _at += bytes.Length;
        }

        return bytes;
    }

    internal string ReadText()
    {
        byte[] bytes = ReadBytes();
        var text = new AsciiText(bytes.Length);
        if (bytes.Length > 0)
        {
            text.Append(bytes);
        }

        return text.ToString();
    }
}
