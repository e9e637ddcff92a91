using System.Device.Adc;
using System.Threading;
using FlowMeter.Core.Chips;
using FlowMeter.Core.Ports;

namespace FlowMeter.Esp32.Sensors;

/// <summary>The front end's output, twenty times a second, through whichever converter is chosen.</summary>
internal sealed class PressureInput : ISensorInput
{
    private const long PeriodMicroseconds = 50_000;
    private const int Conversions = 16;

    private readonly Ads1115 _external = new(new I2cTarget(Ads1115.Address));
    private AdcChannel? _internal;

    public PressureAdc Adc { get; set; }

    public bool TryRead(out int value)
    {
        // Sleep has steps of 10 ms and may end a step early. Aiming a step past the mark keeps it to one sample a period.
        Thread.Sleep((int)((PeriodMicroseconds - (Clock.Microseconds() % PeriodMicroseconds)) / 1000) + 11);
        if (Adc == PressureAdc.Ads1115)
        {
            return _external.TryRead(Clock.Microseconds(), out value);
        }

        AdcChannel channel = _internal ??= new AdcController().OpenChannel(PinFunctions.AdcChannelOf(Pins.PressureAdc));
        int sum = 0;
        for (int i = 0; i < Conversions; i++)
        {
            sum += channel.ReadValue();
        }

        value = sum;
        return true;
    }
}
