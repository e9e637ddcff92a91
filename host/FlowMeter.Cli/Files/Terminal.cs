using FlowMeter.Lab.Files;

namespace FlowMeter.Cli.Files;

/// <summary>Sends results to standard output, and warnings and progress to standard error, in the order in which they came.</summary>
internal sealed class Terminal(bool json) : IReadingLog, IDisposable
{
    private const int BarWidth = 30;

    // The console flushes each line by itself, which would take most of a long replay's time.
    private readonly StreamWriter _output = new(Console.OpenStandardOutput(), Console.OutputEncoding, 1 << 16);
    private string _progress = "";

    public bool WantsJson => json;

    public TextWriter Output => _output;

    public void Column(string message, bool obvious)
    {
        if (!json)
        {
            _output.WriteLine(message);
        }
        else if (!obvious)
        {
            Say(message);
        }
    }

    public void Warn(string message) => Say($"warning: {message}");

    public void Progress(double share)
    {
        int percent = (int)(Math.Clamp(share, 0, 1) * 100);
        string progress = $"[{new string('#', percent * BarWidth / 100),-BarWidth}] {percent,3} %";

        // On the same terminal as the results, the bar stays below them and is wiped before more are printed.
        if (!Console.IsErrorRedirected && (progress != _progress || !Console.IsOutputRedirected))
        {
            Settle();
            Console.Error.Write($"{_progress = progress}\r");
        }
    }

    /// <summary>Says something that is no result.</summary>
    public void Say(string message)
    {
        Settle();
        Console.Error.WriteLine(message);
    }

    public void Dispose()
    {
        Settle();
        _output.Dispose();
    }

    private void Settle()
    {
        if (_progress.Length > 0)
        {
            Console.Error.Write($"{new string(' ', _progress.Length)}\r");
            _progress = "";
        }

        _output.Flush();
    }
}
