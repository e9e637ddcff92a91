namespace FlowMeter.Hardware.Tests;

/// <summary>Which GPIOs of the classic ESP32 can do which of the firmware's jobs.</summary>
internal static class PinRules
{
    /// <summary>Why a GPIO is unfit for the job of that name in <c>Pins.cs</c>, or null if it is fit.</summary>
    public static string? Objection(string job, int gpio) => gpio switch
    {
        < 0 or 20 or 24 or (>= 28 and <= 31) or 37 or 38 or > 39 => "not on the board",
        >= 6 and <= 11 => "flash",
        0 or 2 or 5 or 12 or 15 => "strapping",
        1 or 3 => "debugger",
        4 or 13 or 14 or 25 or 26 or 27 when job == "PressureAdc" => "ADC2, which Wi-Fi takes",
        < 32 when job == "PressureAdc" => "no ADC",

        // These have neither an output driver nor a pull-up.
        >= 34 when job is not ("PressureAdc" or "Hx711Data" or "OneWireRx") => "input only",
        _ => null,
    };
}
