using nanoFramework.Hardware.Esp32;

namespace FlowMeter.Esp32;

/// <summary>Routes the buses to their pins.</summary>
internal static class PinFunctions
{
    /// <summary>The bus of the HX711, which any other traffic would clock.</summary>
    public const int SpiBus = 1;

    public const int I2cBus = 1;

    /// <summary>COM1 belongs to the debugger, and the 1-Wire driver takes COM3.</summary>
    public const string ConsolePort = "COM2";

    /// <summary>Must come before any bus is opened: by default I2C1 and SPI1 share a pin, and the serial ports have none.</summary>
    public static void Assign()
    {
        Configuration.SetPinFunction(Pins.Hx711Clock, DeviceFunction.SPI1_MOSI);
        Configuration.SetPinFunction(Pins.Hx711Data, DeviceFunction.SPI1_MISO);
        Configuration.SetPinFunction(Pins.Hx711SpareClock, DeviceFunction.SPI1_CLOCK);
        Configuration.SetPinFunction(Pins.I2cData, DeviceFunction.I2C1_DATA);
        Configuration.SetPinFunction(Pins.I2cClock, DeviceFunction.I2C1_CLOCK);
        Configuration.SetPinFunction(Pins.ConsoleRx, DeviceFunction.COM2_RX);
        Configuration.SetPinFunction(Pins.ConsoleTx, DeviceFunction.COM2_TX);
        Configuration.SetPinFunction(Pins.OneWireRx, DeviceFunction.COM3_RX);
        Configuration.SetPinFunction(Pins.OneWireTx, DeviceFunction.COM3_TX);
    }

    /// <summary>The ADC1 channel of a GPIO from 32 to 39: 36 to 39 are channels 0 to 3, and 32 to 35 are 4 to 7.</summary>
    public static int AdcChannelOf(int pin) => (pin + 4) % 8;
}
