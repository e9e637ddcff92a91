using System.Device.Gpio;
using FlowMeter.Core.Chips;
using FlowMeter.Core.Ports;

namespace FlowMeter.Esp32.Ports;

/// <summary>The display and the three buttons.</summary>
internal sealed class FrontPanel : IPanelPort
{
    private readonly Ssd1306 _display = new(new EitherAddress(new I2cTarget(Ssd1306.Address), new I2cTarget(Ssd1306.OtherAddress)));
    private readonly GpioController _gpio = new();
    private readonly GpioPin _page;
    private readonly GpioPin _tare;
    private readonly GpioPin _zero;

    public FrontPanel()
    {
        _page = _gpio.OpenPin(Pins.ButtonPage, PinMode.InputPullUp);
        _tare = _gpio.OpenPin(Pins.ButtonTare, PinMode.InputPullUp);
        _zero = _gpio.OpenPin(Pins.ButtonZero, PinMode.InputPullUp);
    }

    public bool DisplayAnswers { get; private set; }

    public Buttons ReadButtons() => IfDown(_page, Buttons.Page) | IfDown(_tare, Buttons.Tare) | IfDown(_zero, Buttons.Zero);

    public void Show(byte[] frame) => DisplayAnswers = _display.TryShow(Clock.Microseconds(), frame);

    private static Buttons IfDown(GpioPin pin, Buttons button) => (bool)pin.Read() ? Buttons.None : button;
}
