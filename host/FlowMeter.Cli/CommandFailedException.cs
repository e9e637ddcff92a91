namespace FlowMeter.Cli;

/// <summary>Ends a command with one message for the user, which names the cause and the remedy.</summary>
internal sealed class CommandFailedException(string message, Exception? cause = null) : Exception(message, cause);
