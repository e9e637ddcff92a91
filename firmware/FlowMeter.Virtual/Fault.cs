namespace FlowMeter.Virtual;

/// <summary>What can go wrong with the virtual meter. The last three happen once; the others last until they are cleared.</summary>
public enum Fault
{
    /// <summary>The HX711's data line is stuck high, so the chip is never ready.</summary>
    ScaleHigh,

    /// <summary>The HX711's data line is stuck low, so every read is 0.</summary>
    ScaleLow,

    /// <summary>The HX711 gives its highest word, as with a broken bridge.</summary>
    Saturated,

    /// <summary>Three reads in a hundred are 0, 2ⁿ − 1 or a saturation word.</summary>
    BadReads,

    /// <summary>Two reads in a hundred are wrong by tens to hundreds of grams, and look like any other.</summary>
    Spikes,

    /// <summary>The balance sends about 7 samples a second, unevenly.</summary>
    Slow,

    /// <summary>The load cell's signal wires are swapped, so counts fall with load.</summary>
    Swapped,

    /// <summary>A hand rests on the pan.</summary>
    Hand,

    /// <summary>The thermometer keeps losing power, and every other read is its power-on value of 85 °C.</summary>
    ThermometerReset,

    /// <summary>The thermometer is unplugged, and reads −127 °C.</summary>
    Thermometer,

    /// <summary>The demodulator's cable is unplugged.</summary>
    Pressure,

    /// <summary>The ADC is disconnected, and reads as 0.</summary>
    Adc,

    /// <summary>The display does not answer.</summary>
    Display,

    /// <summary>No write to the flash succeeds.</summary>
    Flash,

    /// <summary>A knock on the bench, which rings in the balance and in the pressure lines.</summary>
    Knock,

    /// <summary>Every thread stops for five seconds, as in a DNS look-up.</summary>
    Stall,

    /// <summary>The power goes, and comes back.</summary>
    PowerCut,
}
