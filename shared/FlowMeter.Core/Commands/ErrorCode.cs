namespace FlowMeter.Core.Commands;

/// <summary>SCPI's error numbers.</summary>
public enum ErrorCode
{
    /// <summary>No error.</summary>
    None = 0,

    /// <summary>The line is not SCPI.</summary>
    Syntax = -102,

    /// <summary>A parameter is of the wrong kind.</summary>
    DataType = -104,

    /// <summary>There are too many parameters.</summary>
    ParameterNotAllowed = -108,

    /// <summary>There are too few parameters.</summary>
    MissingParameter = -109,

    /// <summary>There is no such command.</summary>
    UndefinedHeader = -113,

    /// <summary>The unit is unknown, or is one of another quantity.</summary>
    InvalidSuffix = -131,

    /// <summary>The command cannot be carried out in the meter's present state.</summary>
    SettingsConflict = -221,

    /// <summary>A parameter is outside its limits, or is none of its choices.</summary>
    OutOfRange = -222,

    /// <summary>A part does not answer.</summary>
    HardwareMissing = -241,

    /// <summary>Something in the flash is damaged.</summary>
    CalibrationLost = -313,

    /// <summary>The flash is full or failing.</summary>
    StorageFault = -320,

    /// <summary>A calibration step was refused.</summary>
    CalibrationFailed = -340,

    /// <summary>There were more errors than the queue holds.</summary>
    QueueOverflow = -350,

    /// <summary>A line was too long.</summary>
    InputOverrun = -363,
}
