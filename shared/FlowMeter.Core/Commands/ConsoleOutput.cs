using FlowMeter.Core.Numerics;
using FlowMeter.Core.Ports;

namespace FlowMeter.Core.Commands;

/// <summary>Writes to the serial line.</summary>
internal sealed class ConsoleOutput
{
    internal const string NewLine = "\r\n";

    private const int Width = 79;

    private readonly ISerialPort? _port;

    internal ConsoleOutput(ISerialPort? port)
    {
        _port = port;
    }

    internal void Write(byte[] bytes, int offset, int count)
    {
        if (count > 0)
        {
            _port?.Write(bytes, offset, count);
        }
    }

    internal void Write(string text)
    {
        byte[] bytes = AsciiText.BytesOf(text);
        Write(bytes, 0, bytes.Length);
    }

    /// <summary>Writes words for a person, folded to a terminal's width. Further lines keep the first one's indent.</summary>
    internal void Say(string words)
    {
        byte[] bytes = AsciiText.BytesOf(words);
        int indent = 0;
        while (indent < bytes.Length && bytes[indent] == ' ')
        {
            indent++;
        }

        int start = 0;
        for (int room = Width; bytes.Length - start > room; room = Width - indent)
        {
            int end = start + room;
            while (end > start + indent && bytes[end] != ' ')
            {
                end--;
            }

            if (end <= start + indent)
            {
                break;
            }

            Write(bytes, start, end - start);
            Write(NewLine);
            Write(bytes, 0, indent);
            start = end + 1;
        }

        Write(bytes, start, bytes.Length - start);
        Write(NewLine);
    }
}
