using System.Collections;
using FlowMeter.Core.Chips;

namespace FlowMeter.Core.Tests.Unit.Chips;

/// <summary>Keeps what is written to it, and answers like a chip with 16-bit registers behind a pointer.</summary>
internal sealed class FakeI2cTarget : II2cTarget
{
    public I2cOutcome Outcome { get; set; }

    public int[] Registers { get; } = new int[2];

    public ArrayList Writes { get; } = new();

    public I2cOutcome Transfer(byte[] write, byte[]? read)
    {
        byte[] copy = new byte[write.Length];
        write.CopyTo(copy, 0);
        Writes.Add(copy);
        if (Outcome == I2cOutcome.Done && read != null)
        {
            read[0] = (byte)(Registers[write[0]] >> 8);
            read[1] = (byte)(Registers[write[0]] & 0xFF);
        }
        else if (Outcome == I2cOutcome.Done && write.Length == 3)
        {
            Registers[write[0]] = (write[1] << 8) | write[2];
        }

        return Outcome;
    }

    public byte[] Write(int index) => (byte[])Writes[index]!;
}
