using System.Threading;
using FlowMeter.Core.Chips;
using nanoFramework.Device.OneWire;

namespace FlowMeter.Esp32.Sensors;

/// <summary>The DS18B20, about once a second, in millicelsius.</summary>
internal sealed class Thermometer : ISensorInput, IOneWireBus
{
    private readonly Ds18b20 _chip;
    private OneWireHost? _host;

    public Thermometer()
    {
        _chip = new Ds18b20(this);
    }

    private OneWireHost Host => _host ??= new OneWireHost();

    public bool TryRead(out int value)
    {
        value = 0;
        bool started = _chip.TryStart();
        Thread.Sleep(Ds18b20.ConversionMilliseconds);
        return started && _chip.TryRead(out value);
    }

    public bool Reset() => Host.TouchReset();

    public byte Exchange(byte value) => Host.TouchByte(value);
}
