namespace FlowMeter.Core.Calibration;

/// <summary>What the guide says at each step. <c>again</c> means that the sensor has a point already.</summary>
internal static class GuideWords
{
    internal const string Introduction = "You need a known weight and a water column. Nothing changes until you say yes at the end. "
        + "At any question, type skip to leave out that part, back to go back, or quit.";

    internal static string Title(GuideStep step) => step switch
    {
        <= GuideStep.Roughness => "1/4 The rig",
        <= GuideStep.ScalePoint => "2/4 The balance",
        <= GuideStep.PressureRelease => "3/4 The pressure",
        <= GuideStep.WaterTemperature => "4/4 The temperature",
        _ => "The result",
    };

    /// <summary>What to do, short enough for the display.</summary>
    internal static string Instruction(GuideStep step, bool again) => step switch
    {
        GuideStep.Bore => "Type the pipe's inner diameter, such as 5mm.",
        GuideStep.Length => "Type the distance between the pressure taps, such as 1m.",
        GuideStep.Entry => "Type the distance from the inlet to the first tap, such as 0.8m.",
        GuideStep.Total => "Type the whole pipe's length, such as 2m.",
        GuideStep.Roughness => "Type the wall's roughness, such as 0.05mm; glass and drawn tube have 0.",
        GuideStep.ScaleZero => "Close the valve, leave only the empty vessel on the pan, and press Enter.",
        GuideStep.ScalePoint when again => "Press Enter to go on, or change the weight and type its whole mass.",
        GuideStep.ScalePoint => "Add a known weight, and type its mass, such as 500g.",
        GuideStep.PressureZero => "Close the valve, let both sides of the transducer have the same head, and press Enter.",
        GuideStep.PressurePoint when again => "Press Enter to go on, or change the column and type its height.",
        GuideStep.PressurePoint => "Stand a water column on the high side, and type its height, such as 100mmH2O.",
        GuideStep.PressureRelease => "Take the water column away, and press Enter.",
        GuideStep.Thermometer => "Type what a good thermometer reads in the same water, such as 20.0C, or just press Enter.",
        GuideStep.WaterTemperature => "No thermometer answers. Type the water's temperature, such as 20C.",
        _ => "Type yes to keep this calibration, or no to drop it.",
    };

    /// <summary>What the console has room to add.</summary>
    internal static string Advice(GuideStep step, bool again) => step switch
    {
        GuideStep.Bore => " Measure it well: 1 % here is 5 % in f. Enter alone keeps the value in brackets.",
        GuideStep.ScalePoint when !again => " A tenth of the load cell's capacity or more is best.",
        GuideStep.PressureZero => " If an ADS1115 is fitted, choose it first, with PRES:ADC ADS1115.",
        GuideStep.PressurePoint when !again =>
            " Pa and mbar work too. Several heights, up to the highest pressure you will measure, straighten the ADC.",
        _ => "",
    };

    /// <summary>How to do it on the virtual rig, which has no bench.</summary>
    internal static string VirtualHint(GuideStep step, bool again) => step switch
    {
        GuideStep.Bore => "The virtual rig has the sizes of these examples, and is smooth.",
        GuideStep.ScaleZero => "On the virtual rig, if need be, first type SIM:VALVE OFF, SIM:EMPTY and SIM:WEIGHT 0.",
        GuideStep.ScalePoint => "On the virtual rig, first type SIM:WEIGHT " + (again ? "2kg" : "500g") + " to put it on.",
        GuideStep.PressureZero => "On the virtual rig, SIM:WEIGHT 0 takes the weight off.",
        GuideStep.PressurePoint => "On the virtual rig, first type SIM:PRESSURE " + (again ? "250mmH2O" : "100mmH2O") + " to raise it.",
        GuideStep.PressureRelease => "On the virtual rig, first type SIM:PRESSURE 0.",
        GuideStep.Thermometer => "On the virtual rig the water has 20C, unless you changed it.",
        _ => "",
    };

    /// <summary>What stands before the answer.</summary>
    internal static string Label(GuideStep step) => step switch
    {
        GuideStep.Bore => "Bore",
        GuideStep.Length => "Between the taps",
        GuideStep.Entry => "Inlet to first tap",
        GuideStep.Total => "Whole pipe",
        GuideStep.Roughness => "Roughness",
        GuideStep.ScalePoint => "Mass",
        GuideStep.PressurePoint => "Pressure",
        GuideStep.Thermometer or GuideStep.WaterTemperature => "Temperature",
        GuideStep.Keep => "Keep it (yes or no)",
        _ => "Enter when ready",
    };
}
