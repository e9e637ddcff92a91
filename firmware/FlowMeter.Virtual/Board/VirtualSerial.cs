using System.Collections.Concurrent;
using System.Text;
using FlowMeter.Core.Ports;

namespace FlowMeter.Virtual.Board;

/// <summary>The console's line. Any thread may type into it.</summary>
public sealed class VirtualSerial : ISerialPort
{
    private readonly ConcurrentQueue<byte> _input = new();
    private readonly StringBuilder _kept = new();

    /// <summary>Where the meter's output goes. Without one it is kept for <see cref="TakeOutput"/>.</summary>
    public Stream? Output { get; set; }

    /// <summary>The bytes that the meter has not read yet.</summary>
    public int Unread => _input.Count;

    /// <summary>Sends bytes to the meter.</summary>
    public void Type(ReadOnlySpan<byte> bytes)
    {
        foreach (byte value in bytes)
        {
            _input.Enqueue(value);
        }
    }

    /// <summary>Sends text to the meter, as it is: a line needs its own end.</summary>
    public void Type(string text) => Type(Encoding.UTF8.GetBytes(text));

    /// <summary>All that the meter has written since the last call.</summary>
    public string TakeOutput()
    {
        string text = _kept.ToString();
        _kept.Clear();
        return text;
    }

    int ISerialPort.Read(byte[] buffer, int offset, int count)
    {
        int taken = 0;
        while (taken < count && _input.TryDequeue(out byte value))
        {
            buffer[offset + taken++] = value;
        }

        return taken;
    }

    void ISerialPort.Write(byte[] buffer, int offset, int count)
    {
        if (Output is null)
        {
            _kept.Append(Encoding.Latin1.GetString(buffer, offset, count));
        }
        else
        {
            Output.Write(buffer, offset, count);
        }
    }
}
