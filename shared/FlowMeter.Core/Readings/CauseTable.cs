using FlowMeter.Core.Numerics;

namespace FlowMeter.Core.Readings;

/// <summary>The flags by name and in words. Entry i is for bit i of <see cref="Causes"/>, and the gravest come first.</summary>
public static class CauseTable
{
    /// <summary>The number of flags.</summary>
    public const int Count = 18;

    /// <summary>The flag at an index.</summary>
    public static Causes At(int index) => (Causes)(1 << index);

    /// <summary>The index of the flag that has this name, or −1.</summary>
    public static int IndexOf(string name)
    {
        int index = Count - 1;
        while (index >= 0 && Name(index) != name)
        {
            index--;
        }

        return index;
    }

    /// <summary>The name in a reading's <c>flags</c>.</summary>
    public static string Name(int index) => At(index) switch
    {
        Causes.ScaleMissing => "scale-missing",
        Causes.ScaleUncalibrated => "scale-uncalibrated",
        Causes.Overload => "overload",
        Causes.PressureMissing => "pressure-missing",
        Causes.PressureUncalibrated => "pressure-uncalibrated",
        Causes.PressureRange => "pressure-range",
        Causes.Gap => "gap",
        Causes.MassFalling => "mass-falling",
        Causes.OutOfRange => "out-of-range",
        Causes.NoBore => "no-bore",
        Causes.NoLength => "no-length",
        Causes.ZeroOff => "zero-off",
        Causes.FrictionImplausible => "f-implausible",
        Causes.BelowSmooth => "below-smooth",
        Causes.EntryLength => "entry-length",
        Causes.ThermometerMissing => "thermometer-missing",
        Causes.TemperatureAssumed => "temperature-assumed",
        _ => "intermittent",
    };

    /// <summary>What the flag means and what to do about it, in ASCII sentences.</summary>
    public static string Words(int index) => At(index) switch
    {
        Causes.ScaleMissing => "The balance does not answer. Check the HX711's power and wires.",
        Causes.ScaleUncalibrated => "The balance is not calibrated: calibrate first.",
        Causes.Overload => "The balance is overloaded. Empty the vessel, or check the load cell's wires.",
        Causes.PressureMissing => "There is no pressure signal. Check the demodulator's cable and the ADC.",
        Causes.PressureUncalibrated => "The pressure is not calibrated: calibrate first.",
        Causes.PressureRange => "The pressure signal is outside the ADC's range. Lower the flow, or check that the lines are not swapped.",
        Causes.Gap => "Sampling stopped for a while. Wait for a steady reading.",
        Causes.MassFalling => "The mass is falling. Look for a leak, or for something that touches the vessel.",
        Causes.OutOfRange => "A value is outside the meter's range (bore 1 to 100 mm, taps 0.05 to 10 m apart, 0.1 g/s to 20 kg/s, "
            + "10 MPa, 1 to 95 C). Check the values and their units.",
        Causes.NoBore => "The bore is not known, so there is no Re or f. Give the bore.",
        Causes.NoLength => "The distance between the taps is not known, so there is no f. Give that length.",
        Causes.ZeroOff => "There is a pressure difference with no flow, so the zero is off. Zero the pressure.",
        Causes.FrictionImplausible => "f is implausible. Likely causes: wrong units, a wrong bore or pressure zero, air in a line, or a rough pipe.",
        Causes.BelowSmooth => "f lies below the smooth-pipe line. The flow may be partly laminar; otherwise check the bore and the zero.",
        Causes.EntryLength => "The first tap lies inside the entry length, so f reads too high. Move it downstream or lower the flow.",
        Causes.ThermometerMissing => "The thermometer has stopped answering. Check its wires.",
        Causes.TemperatureAssumed => "The temperature is not known, so 20 +/- 5 C is taken. Give the water's temperature.",
        _ => "Turbulent spots are passing, and the values are their average.",
    };

    /// <summary>Appends the names of the flags that are set, with commas between.</summary>
    public static void AppendNames(AsciiText text, Causes flags)
    {
        int start = text.Length;
        for (int index = 0; index < Count && ((int)flags >> index) != 0; index++)
        {
            if ((((int)flags >> index) & 1) != 0)
            {
                if (text.Length > start)
                {
                    text.Append(',');
                }

                text.Append(Name(index));
            }
        }
    }
}
