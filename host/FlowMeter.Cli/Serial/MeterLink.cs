using System.Diagnostics;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using FlowMeter.Core;
using FlowMeter.Lab;

namespace FlowMeter.Cli.Serial;

/// <summary>
/// A script's conversation with a meter. A command that fails or sets something answers nothing, so each line is followed by a
/// question whose answer marks the end of the line's own.
/// </summary>
internal sealed class MeterLink(SerialDevice device, TimeSpan timeout, CancellationToken interrupted)
{
    /// <summary>Far more than the longest answer. Beyond it, what comes is no meter's.</summary>
    private const int LongestLine = 16_384;

    private readonly byte[] _buffer = new byte[4096];
    private readonly Queue<string> _lines = new();
    private readonly StringBuilder _partial = new();
    private string _mark = "";
    private bool _heard;

    /// <summary>The answer to <c>*IDN?</c>.</summary>
    public string Identity { get; private set; } = "";

    /// <summary>Whether the line that was begun has not been finished.</summary>
    public bool IsBusy { get; private set; }

    /// <summary>The length of the meter's error queue after the latest line.</summary>
    public int Errors { get; private set; }

    public TimeSpan Timeout => timeout;

    /// <summary>Makes the console quiet, whatever an earlier user left it doing, and checks that it is a meter's.</summary>
    public void Greet()
    {
        var waited = Stopwatch.StartNew();
        for (int attempt = 1; Identity == ""; attempt++)
        {
            if (waited.Elapsed >= timeout)
            {
                throw _heard ? new($"What answers on {device.Name} is not a FlowMeter at 115200 baud, 8N1. Check the port.") : Silent();
            }

            // *WAI spoils a half-typed line, which a bare line end would carry out. The number of ones tells the attempts apart.
            Send("*WAI\n" + string.Concat(Enumerable.Repeat("*OPC?;", attempt)) + "*IDN?");
            string answer = $"(?<!1;)(?:1;){{{attempt}}}({Product.Name},.*)";
            TimeSpan end = TimeSpan.FromSeconds(Math.Min(timeout.TotalSeconds, waited.Elapsed.TotalSeconds + (1 << attempt)));
            while (Identity == "" && waited.Elapsed < end)
            {
                Identity = Regex.Match(NextLine() ?? "", answer).Groups[1].Value;
            }
        }

        _mark = $"1999.0;{Identity};";
        Run("SYSTem:STReam OFF");
    }

    public void Send(string line) => device.Write(Encoding.Latin1.GetBytes(line + "\n"));

    /// <summary>Sends a line, after which the link is busy until the meter has carried it out.</summary>
    public void Begin(string line)
    {
        Send(line + "\n*WAI;:SYST:VERS?;*IDN?;:SYST:ERR:COUN?");
        IsBusy = true;
    }

    /// <summary>The next line from the meter, or null if none comes within a moment.</summary>
    public string? Receive()
    {
        // A prompt may stand in front of the mark, after HELP.
        string? line = NextLine();
        if (IsBusy && line?.Split(_mark) is [_, string count] && int.TryParse(count, out int errors))
        {
            (IsBusy, Errors) = (false, errors);
            return null;
        }

        return line;
    }

    /// <summary>Carries out a line, and returns its last answer, if it has any.</summary>
    public string? Run(string line)
    {
        string? answer = null;
        Begin(line);
        for (var waited = Stopwatch.StartNew(); IsBusy; answer = Receive() ?? answer)
        {
            if (waited.Elapsed > timeout)
            {
                throw Silent();
            }
        }

        return answer;
    }

    /// <summary>The answer to a query that must have one.</summary>
    public string Ask(string query) => Run(query) ?? throw new CommandFailedException($"The meter refused {query}: {TakeErrors()}");

    public int AskCount(string query) =>
        Ask(query) is var answer && int.TryParse(answer, NumberStyles.None, CultureInfo.InvariantCulture, out int count)
            ? count
            : throw new CommandFailedException($"The meter's answer to {query} is {Printable.Quote(answer)}, not a number. Check the cable.");

    /// <summary>Empties the error queue, and returns the latest error.</summary>
    public string TakeErrors()
    {
        string latest = "it gave no reason";
        for (int left = Errors; left > 0; left--)
        {
            latest = Run("SYSTem:ERRor?") ?? latest;
        }

        return Printable.Of(latest);
    }

    public CommandFailedException Silent() =>
        new($"The meter on {device.Name} does not answer. Check its power, and that TX and RX are crossed. --timeout waits longer.");

    private string? NextLine()
    {
        interrupted.ThrowIfCancellationRequested();
        foreach (byte next in _buffer.AsSpan(0, _lines.Count > 0 ? 0 : device.Read(_buffer)))
        {
            _heard = true;
            if (next == '\n' || _partial.Length == LongestLine)
            {
                _lines.Enqueue(_partial.ToString());
                _partial.Clear();
            }
            else if (next != '\r')
            {
                _partial.Append((char)next);
            }
        }

        return _lines.TryDequeue(out string? line) ? line : null;
    }
}
