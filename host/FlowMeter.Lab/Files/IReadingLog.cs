namespace FlowMeter.Lab.Files;

/// <summary>Hears how a file is being read.</summary>
public interface IReadingLog
{
    /// <summary>Says what a column was read as.</summary>
    /// <param name="message">The column and its meaning.</param>
    /// <param name="obvious">Whether the header is the clean name, so that nothing had to be interpreted.</param>
    void Column(string message, bool obvious);

    /// <summary>Says what was skipped, assumed or found suspect.</summary>
    void Warn(string message);

    /// <summary>Says now and then what share of the file has been read, from 0 to 1.</summary>
    void Progress(double share);
}
