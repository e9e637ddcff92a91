using System.Diagnostics;
using System.Text;
using FlowMeter.Core.Commands;
using FlowMeter.Lab;

namespace FlowMeter.Cli.Serial;

/// <summary>
/// Piped commands. Each is sent when the one before is done, since the meter has little room for input, and its answers go to
/// standard output. An error that the script has not itself taken off the meter's queue fails the command.
/// </summary>
internal sealed class Script(MeterLink link, InputPump input)
{
    /// <summary>A calibration point may wait this long for a quiet signal.</summary>
    private static readonly TimeSpan ShortestPatience = TimeSpan.FromMinutes(2);

    private readonly StringBuilder _partial = new();
    private readonly Stopwatch _running = new();

    /// <summary>For each of the script's errors in the meter's queue, the line that caused it.</summary>
    private readonly Queue<int> _errorLines = new();

    private int _earlierErrors = link.Errors;
    private int _lineNumber;
    private byte _latest;

    public int Commands { get; private set; }

    /// <summary>Runs to the end of the input.</summary>
    public void Run(CancellationToken interrupted)
    {
        while (input.Await(interrupted) is { } piece)
        {
            Take(piece);
            while (IsRunning())
            {
                Print(link.Receive());
            }
        }

        CheckErrors();
    }

    /// <summary>Sends the next command if it is time, without waiting, for a caller that receives. False when the script is over.</summary>
    public bool Step()
    {
        while (!IsRunning() && input.Take() is { } piece)
        {
            Take(piece);
        }

        return link.IsBusy || !input.HasEnded;
    }

    public static void Print(string? answer)
    {
        if (answer is not null)
        {
            Console.WriteLine(Encoding.UTF8.GetString(Encoding.Latin1.GetBytes(answer)));
        }
    }

    public void CheckErrors()
    {
        if (_errorLines.Count == 0)
        {
            return;
        }

        string first = Enumerable.Range(0, _earlierErrors + 1).Select(_ => link.Ask("SYSTem:ERRor?")).ToList()[^1];
        link.TakeErrors();
        string others = _errorLines.Count > 1 ? $" Further errors: line {string.Join(", ", _errorLines.Skip(1).Distinct())}." : "";
        throw new CommandFailedException($"Line {_errorLines.Peek()} of the input: {Printable.Of(first)}.{others}");
    }

    private bool IsRunning()
    {
        if (link.IsBusy)
        {
            return _running.Elapsed < ShortestPatience || _running.Elapsed < link.Timeout ? true : throw link.Silent();
        }

        // The queue gives up its oldest first.
        while (_earlierErrors + _errorLines.Count > link.Errors)
        {
            _ = _earlierErrors > 0 ? _earlierErrors-- : _errorLines.Dequeue();
        }

        while (_earlierErrors + _errorLines.Count < link.Errors)
        {
            _errorLines.Enqueue(_lineNumber);
        }

        return false;
    }

    private void Take(byte[] piece)
    {
        bool isRestOfLineEnd = _latest == '\r' && piece[0] == '\n';
        _latest = piece[^1];
        _partial.Append(Encoding.Latin1.GetString(piece).TrimEnd('\r', '\n'));
        if (_partial.Length > MeterConsole.LongestLine)
        {
            throw new CommandFailedException(
                $"Line {_lineNumber + 1} of the input is too long: a line may have {MeterConsole.LongestLine} characters.");
        }

        if (InputPump.EndsLine(piece) && !isRestOfLineEnd)
        {
            // An empty line would make the console interactive.
            string line = _partial.ToString().Trim();
            _partial.Clear();
            _lineNumber++;
            if (line != "" && line[0] != '#')
            {
                Commands++;
                _running.Restart();
                link.Begin(line);
            }
        }
    }
}
