using System.Device.Spi;
using System.Threading;
using Iot.Device.Hx711;

namespace FlowMeter.Esp32.Sensors;

/// <summary>The HX711 on channel A at a gain of 128, with RATE low for ten conversions a second.</summary>
internal sealed class Balance : ISensorInput
{
    private const int PollMilliseconds = 10;

    // Nothing is ready sooner than this after a sample. It also keeps a data line that is stuck low from flooding the meter with zeros.
    private const int RestMilliseconds = 60;

    private readonly byte[] _noPulses = new byte[1];
    private readonly byte[] _dataLine = new byte[1];
    private SpiDevice? _bus;
    private Scale? _scale;
    private int _pauseMilliseconds = PollMilliseconds;

    public bool TryRead(out int value)
    {
        Thread.Sleep(_pauseMilliseconds);
        _bus ??= SpiDevice.Create(new SpiConnectionSettings(PinFunctions.SpiBus) { ClockFrequency = Scale.DefaultClockFrequency });

        // The binding's mean would take spikes in.
        _scale ??= new Scale(_bus) { SampleAveraging = 1 };

        // The binding waits for ever for a chip that is not ready, so ask first: the chip pulls its data line low.
        _bus.TransferFullDuplex(_noPulses, _dataLine);
        bool ready = _dataLine[0] == 0;
        value = ready ? (int)_scale.Read() : 0;
        _pauseMilliseconds = ready ? RestMilliseconds : PollMilliseconds;
        return ready;
    }
}
