using System;
using System.Device.I2c;
using FlowMeter.Core.Chips;

namespace FlowMeter.Esp32;

/// <summary>One address on the I²C bus. A transfer is one native call, so threads cannot get in each other's way.</summary>
internal sealed class I2cTarget(int address) : II2cTarget
{
    private I2cDevice? _device;

    public I2cOutcome Transfer(byte[] write, byte[]? read)
    {
        try
        {
            _device ??= I2cDevice.Create(new I2cConnectionSettings(PinFunctions.I2cBus, address, I2cBusSpeed.FastMode));
            I2cTransferStatus status = (read == null ? _device.Write(write) : _device.WriteRead(write, read)).Status;
            return status switch
            {
                I2cTransferStatus.FullTransfer => I2cOutcome.Done,
                I2cTransferStatus.ClockStretchTimeout => I2cOutcome.BusStuck,
                _ => I2cOutcome.NoAnswer,
            };
        }
        catch (Exception)
        {
            // The driver throws when it cannot get its own buffer, which happens while TLS holds the native heap.
            return I2cOutcome.NoAnswer;
        }
    }
}
