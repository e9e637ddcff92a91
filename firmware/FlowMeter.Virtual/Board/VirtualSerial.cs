using System.Collections.Concurrent;
using System.Text;
using FlowMeter.Core.Ports;

namespace FlowMeter.Virtual.Board;

/// <summary>The console's line. Any thread may type into it.</summary>
public sealed class VirtualSerial : ISerialPort
{
    private readonly ConcurrentQueue<byte> _input = new();
    private readonly StringBuilder _kept = new();
    private byte _latest;
    private bool _dropLineFeed;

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
        // One line at a time, so that the core holds nothing of the next one when a command cuts its power.
        int taken = 0;
        while (taken < count && (taken == 0 || _latest is not ((byte)'\r' or (byte)'\n')) && _input.TryDequeue(out byte value))
        {
            buffer[offset + taken] = _latest = value;
            taken += _dropLineFeed && _latest == '\n' ? 0 : 1;
            _dropLineFeed = false;
        }

        return taken;
    }

    void ISerialPort.Write(byte[] buffer, int offset, int count)
    {
        if (Output is null)
        {
            _kept.Append(Encoding.UTF8.GetString(buffer, offset, count));
        }
        else
        {
            Output.Write(buffer, offset, count);
        }
    }

    /// <summary>A meter that restarts between a CR and its LF would take the LF for an empty line.</summary>
    internal void DropRestOfLineEnd() => _dropLineFeed = _latest == '\r';
}
