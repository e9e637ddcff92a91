namespace FlowMeter.Core.Commands;

/// <summary>Errors for scripts and for people.</summary>
internal static class ErrorText
{
    /// <summary>SCPI's name for an error.</summary>
    internal static string NameOf(ErrorCode code) => code switch
    {
        ErrorCode.Syntax => "Syntax error",
        ErrorCode.DataType => "Data type error",
        ErrorCode.ParameterNotAllowed => "Parameter not allowed",
        ErrorCode.MissingParameter => "Missing parameter",
        ErrorCode.UndefinedHeader => "Undefined header",
        ErrorCode.InvalidSuffix => "Invalid suffix",
        ErrorCode.SettingsConflict => "Settings conflict",
        ErrorCode.OutOfRange => "Data out of range",
        ErrorCode.HardwareMissing => "Hardware missing",
        ErrorCode.CalibrationLost => "Calibration memory lost",
        ErrorCode.StorageFault => "Storage fault",
        ErrorCode.CalibrationFailed => "Calibration failed",
        ErrorCode.QueueOverflow => "Queue overflow",
        ErrorCode.InputOverrun => "Input buffer overrun",
        _ => "No error",
    };

    /// <summary>As <c>SYSTem:ERRor?</c> gives it, with the cause after a semicolon.</summary>
    internal static string ForScripts(ErrorCode code, string cause) =>
        ((int)code).ToString() + "," + ValueText.Quote(cause == "" ? NameOf(code) : NameOf(code) + ";" + cause);

    internal static string ForPeople(ErrorCode code, string cause) =>
        NameOf(code) + " (" + ((int)code).ToString() + "). "
        + (code == ErrorCode.UndefinedHeader && cause == "" ? "HELP lists the commands." : cause);
}
