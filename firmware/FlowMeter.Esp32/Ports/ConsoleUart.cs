using System.IO.Ports;
using System.Threading;
using FlowMeter.Core.Chips;
using FlowMeter.Core.Ports;

namespace FlowMeter.Esp32.Ports;

/// <summary>The console at 115200 8N1.</summary>
internal sealed class ConsoleUart : ISerialPort
{
    // The driver drops what does not fit without a word, and its default of 256 is less than one full line.
    private const int ReceiveBufferBytes = 2048;
    private const int DrainMilliseconds = 10;

    private readonly SerialPort _port = new(PinFunctions.ConsolePort, TransmitPacer.BitsPerSecond) { ReadBufferSize = ReceiveBufferBytes };
    private readonly TransmitPacer _pacer = new();

    public ConsoleUart()
    {
        _port.Open();
    }

    public int Read(byte[] buffer, int offset, int count)
    {
        // Asked for more than has arrived, the driver would wait for the rest.
        int arrived = _port.BytesToRead;
        return arrived == 0 || count == 0 ? 0 : _port.Read(buffer, offset, arrived < count ? arrived : count);
    }

    /// <summary>
    /// Never gives the driver more than its FIFO takes: it would send the rest from an array that the garbage collector may move meanwhile.
    /// A long answer holds the caller for as long as the line needs, while the sensors' threads go on.
    /// </summary>
    public void Write(byte[] buffer, int offset, int count)
    {
        while (count > 0)
        {
            int taken = _pacer.Take(Clock.Microseconds(), count);
            if (taken > 0)
            {
                _port.Write(buffer, offset, taken);
                offset += taken;
                count -= taken;
            }

            if (count > 0)
            {
                Thread.Sleep(DrainMilliseconds);
            }
        }
    }
}
