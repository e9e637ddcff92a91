namespace FlowMeter.Core.Commands;

/// <summary>
/// Some rows of the table of commands. They are made on demand, because code costs flash and objects would cost the scarce
/// heap.
/// </summary>
public interface ICommandGroup
{
    /// <summary>The row at an index from 0, or null past the last. A row's header never changes.</summary>
    CommandDefinition? Row(int index);
}
