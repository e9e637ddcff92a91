namespace FlowMeter.Core.Settings;

/// <summary>What a setting or a command's parameter holds, and in which unit. The kinds from <see cref="Text"/> on are text.</summary>
public enum ValueKind
{
    /// <summary>Nanometres.</summary>
    Length,

    /// <summary>Nanometres. It may be given as a share of the setting just before it, and then follows that.</summary>
    Tolerance,

    /// <summary>Micrograms.</summary>
    Mass,

    /// <summary>Micropascals.</summary>
    Pressure,

    /// <summary>Microseconds.</summary>
    Time,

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

    /// <summary>Printable ASCII. The limits of a text are lengths.</summary>
    Text,

    /// <summary>Text that the console never gives back.</summary>
    Secret,

    /// <summary>Letters, digits, '-' and '_', which are safe in a topic.</summary>
    Name,

    /// <summary>A host's name or IPv4 address.</summary>
    Host,
}
