using FlowMeter.Core.Commands.Parsing;

namespace FlowMeter.Core.Commands;

/// <summary>A line of commands as it is carried out. A command that fails does not stop those after it.</summary>
public sealed class LineRun
{
    private readonly MeterConsole _console;
    private readonly LineParser _parser;

    /// <summary>The previous header up to its last colon, where the next one is looked for first.</summary>
    private string _path = "";

    private CommandCall? _waiting;

    internal LineRun(MeterConsole console, char[] line, bool isFromPort)
    {
        _console = console;
        _parser = new LineParser(line);
        IsFromPort = isFromPort;
    }

    /// <summary>False while a command waits for time to pass.</summary>
    public bool IsDone { get; private set; }

    /// <summary>The answers of the line's queries, joined by semicolons; null if there is none.</summary>
    public string? Reply { get; private set; }

    /// <summary>The line's first error.</summary>
    public ErrorCode Error { get; private set; }

    /// <summary>That error in words, with its cause; empty if there is none.</summary>
    public string ErrorWords { get; private set; } = "";

    internal bool IsFromPort { get; }

    internal bool IsInteractive => IsFromPort && _console.IsInteractive;

    internal long NowMicroseconds => _console.NowMicroseconds;

    /// <summary>Goes on until the line ends or a command has to wait.</summary>
    internal void Continue()
    {
        if (_waiting is { Next: { } next } call)
        {
            Invoke(call, next);
        }

        while (_waiting == null && _parser.MoveNext())
        {
            Start();
        }

        IsDone = _waiting == null;
    }

    /// <summary>Gives the parameters of the line's one command to a handler of the caller's choice.</summary>
    internal void ContinueWith(CommandHandler handler)
    {
        _parser.MoveNext();
        if (_parser.Fault != null || _parser.Parameters.Count > 1)
        {
            Fail(ErrorCode.Syntax, "Give one value, with a point for its decimals.");
        }
        else
        {
            Invoke(new CommandCall(this, _parser.Parameters, false), handler);
        }

        IsDone = _waiting == null;
    }

    internal void AddReply(string text) => Reply = Reply == null ? text : Reply + ";" + text;

    internal void Say(string words)
    {
        if (IsInteractive)
        {
            _console.Output.Say(words);
        }
    }

    internal void Fail(ErrorCode code, string cause)
    {
        if (Error == ErrorCode.None)
        {
            Error = code;
            ErrorWords = ErrorText.ForPeople(code, cause);
        }

        if (IsFromPort)
        {
            _console.Report(code, cause);
        }
    }

    private void Start()
    {
        if (_parser.Fault is { } fault)
        {
            Fail(ErrorCode.Syntax, fault);
            return;
        }

        string header = _parser.TypedHeader;
        if (Find(header) is not { } row)
        {
            Fail(ErrorCode.UndefinedHeader, "");
            return;
        }

        bool isQuery = header[header.Length - 1] == '?';
        ErrorCode error = row.CheckCount(_parser.Parameters.Count, isQuery);
        if (error == ErrorCode.None)
        {
            Invoke(new CommandCall(this, _parser.Parameters, isQuery), row.Handler);
        }
        else
        {
            Fail(error, IsInteractive || !IsFromPort ? "The form is " + (row.Header + " " + row.Parameters).Trim() : "");
        }
    }

    /// <summary>
    /// SCPI looks for a header beside the one before it. Many scripts forget the colon that leads back, so the root is tried
    /// too.
    /// </summary>
    private CommandDefinition? Find(string header)
    {
        bool fromRoot = header[0] == ':';
        header = fromRoot ? header.Substring(1) : header;
        CommandDefinition? row = fromRoot || _path == "" ? null : _console.Commands.Find(_path + header);
        header = row == null ? header : _path + header;
        row ??= _console.Commands.Find(header);
        if (row != null && header[0] != '*')
        {
            _path = header.Substring(0, header.LastIndexOf(':') + 1);
        }

        return row;
    }

    private void Invoke(CommandCall call, CommandHandler handler)
    {
        call.Next = null;
        handler(call);
        _waiting = call.Next == null ? null : call;
    }
}
