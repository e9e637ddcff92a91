namespace FlowMeter.Lab.Columns;

/// <summary>A row cannot be read. It is reported and skipped, and the rows after it are still read.</summary>
internal sealed class BadCellException(string message) : Exception(message);
