namespace FlowMeter.Hydraulics;

/// <summary>Input that cannot be calculated. The message is written for the user: it names the cause and the remedy.</summary>
public sealed class HydraulicsException(string message, Exception? cause = null) : Exception(message, cause);
