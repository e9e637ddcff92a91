namespace FlowMeter.Lab;

/// <summary>A file or an option cannot be used. The message is for the user: it names the place, the cause and the remedy.</summary>
public sealed class InputException(string message, Exception? cause = null) : Exception(message, cause);
