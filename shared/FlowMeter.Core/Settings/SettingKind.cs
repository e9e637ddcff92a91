namespace FlowMeter.Core.Settings;

/// <summary>What a setting holds, and in which unit.</summary>
public enum SettingKind
{
    /// <summary>Nanometres.</summary>
    Length,

    /// <summary>Micrograms.</summary>
    Mass,

    /// <summary>Thousandths of a degree Celsius.</summary>
    Temperature,

    /// <summary>Millikelvins.</summary>
    TemperatureDifference,

    /// <summary>Parts per million.</summary>
    Share,

    /// <summary>A whole number.</summary>
    Number,

    /// <summary>0 or 1.</summary>
    Switch,

    /// <summary>A <see cref="Ports.PressureAdc"/>.</summary>
    Adc,

    /// <summary>Text; its limits are lengths.</summary>
    Text,
}
