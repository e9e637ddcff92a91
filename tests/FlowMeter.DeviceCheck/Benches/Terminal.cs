using System;
using FlowMeter.Core.Ports;

namespace FlowMeter.DeviceCheck.Benches;

/// <summary>The far end of the console's line.</summary>
internal sealed class Terminal(LineWriter? output) : ISerialPort
{
    private readonly byte[] _line = new byte[800];
    private int _lineLength;
    private byte[] _typed = new byte[0];
    private int _taken;

    public bool AllTaken => _taken == _typed.Length;

    public void Send(byte[] bytes)
    {
        _typed = bytes;
        _taken = 0;
    }

    public int Read(byte[] buffer, int offset, int count)
    {
        int waiting = _typed.Length - _taken;
        if (waiting == 0)
        {
            return 0;
        }

        count = count < waiting ? count : waiting;
        Array.Copy(_typed, _taken, buffer, offset, count);
        _taken += count;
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
