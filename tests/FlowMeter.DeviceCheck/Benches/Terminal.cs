using System;
using FlowMeter.Core.Ports;

namespace FlowMeter.DeviceCheck.Benches;

/// <summary>The far end of the console's line.</summary>
internal sealed class Terminal(LineWriter? output) : ISerialPort
{
    private readonly byte[] _line = new byte[800];
    private int _lineLength;
    private byte[] _typed = new byte[0];
    private int _waiting;

    public bool AllTaken => _waiting == 0;

    public void Send(byte[] bytes)
    {
        _typed = bytes;
        _waiting = bytes.Length;
    }

    public int Read(byte[] buffer, int offset, int count)
    {
        if (_waiting == 0)
        {
            return 0;
        }

        count = count < _waiting ? count : _waiting;
        Array.Copy(_typed, _typed.Length - _waiting, buffer, offset, count);
        _waiting -= count;
        return count;
    }

    public void Write(byte[] buffer, int offset, int count)
    {
        for (int i = offset; i < offset + count; i++)
        {
            if (buffer[i] is not ((byte)'\r' or (byte)'\n'))
            {
                _line[_lineLength++] = buffer[i];
            }

            if (buffer[i] == '\n' || _lineLength == _line.Length)
            {
                output?.Invoke("< " + Ascii.TextOf(_line, _lineLength));
                _lineLength = 0;
            }
        }
    }
}
