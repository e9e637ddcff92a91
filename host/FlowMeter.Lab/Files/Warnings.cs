namespace FlowMeter.Lab.Files;

/// <summary>Words the messages about one file, and keeps a file full of faults from flooding the terminal.</summary>
internal sealed class Warnings(string fileName, IReadingLog log)
{
    private const int MostShown = 100;

    private readonly HashSet<string> _topics = [];
    private long _count;

    public IReadingLog Log => log;

    public void Add(string message) => log.Warn($"{fileName}: {message}");

    public void Add(int line, string message)
    {
        if (++_count <= MostShown)
        {
            log.Warn($"{fileName}, line {line}: {message}");
        }
    }

    /// <summary>Warns only at the first line where a topic comes up.</summary>
    public void Once(string topic, int line, string message)
    {
        if (_topics.Add(topic))
        {
            log.Warn($"{fileName}, line {line}: {message}");
        }
    }

    public void Finish()
    {
        if (_count > MostShown)
        {
            Add($"{_count - MostShown} more warnings about single lines are not shown.");
        }
    }

    public InputException Failure(string message, Exception? cause = null) => new($"{fileName}: {message}", cause);

    public InputException Failure(int line, string message) => new($"{fileName}, line {line}: {message}");
}
