namespace FlowMeter.Esp32;

/// <summary>Every GPIO that the meter uses. The schematic and the wiring table are tested against this file.</summary>
internal static class Pins
{
    /// <summary>The front end's output. It must be on ADC1, since ADC2 cannot be read while Wi-Fi is on.</summary>
    public const int PressureAdc = 34;

    /// <summary>The HX711's PD_SCK, driven by SPI1's MOSI.</summary>
    public const int Hx711Clock = 23;

    /// <summary>The HX711's DOUT, read by SPI1's MISO.</summary>
    public const int Hx711Data = 19;

    /// <summary>SPI1's own clock. The bus does not start without one; leave it unconnected.</summary>
    public const int Hx711SpareClock = 18;

    /// <summary>SDA of the display and the ADS1115.</summary>
    public const int I2cData = 21;

    /// <summary>SCL of the display and the ADS1115.</summary>
    public const int I2cClock = 22;

    /// <summary>Listens to the DS18B20's data line, as COM3's RX.</summary>
    public const int OneWireRx = 16;

    /// <summary>Drives the DS18B20's data line, as COM3's TX.</summary>
    public const int OneWireTx = 17;

    /// <summary>From the USB-serial adapter's TX, as COM2's RX.</summary>
    public const int ConsoleRx = 26;

    /// <summary>To the USB-serial adapter's RX, as COM2's TX.</summary>
    public const int ConsoleTx = 27;

    /// <summary>The page button. Each button closes to ground, against the internal pull-up.</summary>
    public const int ButtonPage = 32;

    /// <summary>The tare button.</summary>
    public const int ButtonTare = 33;

    /// <summary>The pressure-zero button.</summary>
    public const int ButtonZero = 25;
}
