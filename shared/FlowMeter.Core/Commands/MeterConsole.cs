using FlowMeter.Core.Numerics;
using FlowMeter.Core.Ports;

namespace FlowMeter.Core.Commands;

/// <summary>
/// The SCPI console. It starts quiet, for scripts. An empty line or HELP makes it interactive, and a line that begins with
/// '*' makes it quiet again.
/// </summary>
public sealed class MeterConsole
{
    /// <summary>The most characters that a line may have.</summary>
    public const int LongestLine = 256;

    internal readonly StatusModel Status = new();
    internal readonly ConsoleOutput Output;

    /// <summary>A flood of input gets only so much of each step, and the rest of the meter keeps its time.</summary>
    private const int MostLinesInAStep = 4;

    private const int MostReadsInAStep = 8;
    private const int InputBytes = 64;

    /// <summary>A line that begins with '*' and takes longer than this comes from a person, who wants to see it.</summary>
    private const long TypingMicroseconds = 250_000;

    private const string NoiseWords = "The line holds bytes that are not ASCII text. Check for 115200 baud, 8N1.";
    private const string OverrunWords = "A line may have 256 characters.";

    private readonly ISerialPort? _port;
    private readonly LineEditor _editor;
    private readonly byte[] _input = new byte[InputBytes];
    private int _inputAt;
    private int _inputLength;
    private LineRun? _portRun;
    private LineRun? _hostRun;
    private bool _interactive;
    private bool _prompted;
    private bool _drained = true;

    /// <summary>Whether only new input can give the console something to do.</summary>
    private bool _isAtRest;

    private long _now;
    private long _promptedAt;
    private long _starredSince = Fixed.Unknown;

    internal MeterConsole(ISerialPort? port)
    {
        _port = port;
        Output = new ConsoleOutput(port);
        _editor = new LineEditor(Output);
    }

    /// <summary>The commands.</summary>
    public CommandTable Commands { get; } = new();

    /// <summary>Whether there is a prompt, and echo.</summary>
    public bool IsInteractive => _interactive;

    /// <summary>Whether a command waits for time to pass.</summary>
    public bool IsWaiting => _portRun != null || _hostRun != null;

    /// <summary>
    /// Whether the latest step used up the input and finished every command. While neither idle nor waiting, step again at the
    /// same time.
    /// </summary>
    public bool IsIdle => _drained && !IsWaiting;

    internal long NowMicroseconds => _now;

    /// <summary>The questions that are being asked, if any.</summary>
    internal IDialog? Dialog { get; set; }

    /// <summary>What greets a person.</summary>
    internal CommandHandler? Greeting { get; set; }

    /// <summary>
    /// Carries out a line for the program that hosts the meter. Nothing goes to the serial line or the error queue. If the
    /// result is not done, later steps finish it, and until then a further line is refused.
    /// </summary>
    public LineRun Run(string line)
    {
        char[] characters = line.ToCharArray();
        bool noise = false;
        for (int i = 0; i < characters.Length; i++)
        {
            characters[i] = characters[i] == '\t' ? ' ' : characters[i];
            noise |= characters[i] is < ' ' or > '~';
        }

        bool tooLong = characters.Length > LongestLine;
        bool refused = tooLong || noise || _hostRun != null;
        var run = new LineRun(this, refused ? new char[0] : characters, false);
        if (refused)
        {
            run.Fail(
                tooLong ? ErrorCode.InputOverrun : noise ? ErrorCode.Syntax : ErrorCode.SettingsConflict,
                tooLong ? OverrunWords : noise ? "The line is not ASCII text." : "An earlier line has not finished.");
        }

        run.Continue();
        _hostRun = run.IsDone ? _hostRun : run;
        _isAtRest &= run.IsDone;
        return run;
    }

    internal void Step(long nowMicroseconds)
    {
        _now = nowMicroseconds;

        // Nearly every step finds the console at rest and the line silent, and ends here.
        if (_isAtRest && (_inputLength = _port!.Read(_input, 0, InputBytes)) == 0)
        {
            return;
        }

        if (_hostRun != null)
        {
            _hostRun.Continue();
            _hostRun = _hostRun.IsDone ? null : _hostRun;
        }

        if (_portRun != null)
        {
            _portRun.Continue();
            Finish(_portRun);
        }

        if (_port != null && _portRun == null)
        {
            ReadLines(_port);
        }

        _isAtRest = _port != null && IsIdle && !_interactive;
    }

    /// <summary>Queues an error for a script, or tells a person at once.</summary>
    internal void Report(ErrorCode code, string cause)
    {
        if (!_interactive)
        {
            Status.Add(code, cause);
            return;
        }

        Status.Note(code);
        Tell("Error: " + ErrorText.ForPeople(code, cause));
    }

    /// <summary>Tells a person something that was not asked for, on a line of its own.</summary>
    internal void Tell(string words)
    {
        if (_interactive)
        {
            Output.Write(_prompted ? ConsoleOutput.NewLine : "");
            Output.Say(words);
            _prompted = false;
            _editor.ForgetEcho();
        }
    }

    /// <summary>Turns to a person, if the call came over the serial line. Says whether it did.</summary>
    internal bool BecomeInteractive(CommandCall call)
    {
        _interactive |= call.IsFromPort;
        return call.IsFromPort;
    }

    private void ReadLines(ISerialPort port)
    {
        _drained = false;
        for (int reads = 0, lines = 0; reads < MostReadsInAStep && lines < MostLinesInAStep && _portRun == null;)
        {
            if (_inputAt == _inputLength)
            {
                reads++;
                _inputAt = 0;
                _inputLength = port.Read(_input, 0, _input.Length);
                if (_inputLength == 0)
                {
                    _drained = true;
                    break;
                }
            }

            if (_editor.Add(_input[_inputAt++], _interactive))
            {
                lines++;
                TakeLine();
            }
        }

        if (_interactive && _drained)
        {
            ShowTyping();
        }
    }

    private void ShowTyping()
    {
        if (_editor.IsStarred && !_editor.HasEchoed)
        {
            _starredSince = _starredSince == Fixed.Unknown ? _now : _starredSince;
            if (_now - _starredSince < TypingMicroseconds)
            {
                return;
            }
        }

        if (!_prompted || _editor.HasUnechoed)
        {
            Echo();
        }
    }

    private void Echo()
    {
        Output.Write(_prompted ? "" : Dialog == null ? "> " : Dialog.Prompt + " ");
        _promptedAt = _prompted ? _promptedAt : _now;
        _prompted = true;
        _editor.Echo();
    }

    private void TakeLine()
    {
        if (_interactive && (!_editor.IsStarred || _editor.HasEchoed))
        {
            Echo();
            Output.Write(ConsoleOutput.NewLine);
        }
        else if (_prompted && _promptedAt == _now)
        {
            // Piped input has the prompt in its output, and needs its answers on lines of their own. A script that comes
            // later has never seen the prompt, and would take this ending for an answer.
            Output.Write(ConsoleOutput.NewLine);
        }

        _prompted = false;
        _starredSince = Fixed.Unknown;
        _interactive &= !_editor.IsStarred;
        ErrorCode fault = _editor.Fault;
        char[] line = _editor.Take();
        if (Dialog is { } dialog && (!_interactive || _editor.WasInterrupted))
        {
            Dialog = null;
            dialog.Cancel();
        }

        if (fault != ErrorCode.None)
        {
            Report(fault, fault == ErrorCode.Syntax ? NoiseWords : OverrunWords);
        }
        else if (!_editor.WasInterrupted)
        {
            Start(line);
        }
    }

    private void Start(char[] line)
    {
        string text = line.Length == 0 ? "" : new string(line).Trim();
        CommandHandler? handler = null;
        if (text == "" && !_interactive)
        {
            _interactive = true;
            handler = Greeting;
        }
        else if (Dialog != null && text.IndexOf(':') < 0 && text.IndexOf('?') < 0 && text.IndexOf(';') < 0)
        {
            handler = Dialog.Answer;
        }

        var run = new LineRun(this, handler == null ? line : ("ANSWER " + text).ToCharArray(), true);
        if (handler == null)
        {
            run.Continue();
        }
        else
        {
            run.ContinueWith(handler);
        }

        Finish(run);
    }

    private void Finish(LineRun run)
    {
        _portRun = run.IsDone ? null : run;
        if (run.IsDone && run.Reply is { } reply)
        {
            // A terminal sends a carriage return, and needs one back.
            Output.Write(reply + (_interactive || _editor.EndedWithReturn ? ConsoleOutput.NewLine : "\n"));
        }
    }
}
