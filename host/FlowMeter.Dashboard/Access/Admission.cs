namespace FlowMeter.Dashboard.Access;

/// <summary>The answer to a password.</summary>
internal enum Admission
{
    Granted,
    Refused,
    TooManyGuesses,
}
