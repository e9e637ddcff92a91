namespace FlowMeter.Core.Commands;

/// <summary>Gathers bytes into a line. For a person it echoes them and obeys backspace.</summary>
internal sealed class LineEditor
{
    private const byte Interrupt = 3;
    private const byte Backspace = 8;
    private const byte EraseLine = 21;
    private const byte Escape = 27;
    private const byte Delete = 127;

    private readonly byte[] _line = new byte[MeterConsole.LongestLine];
    private readonly ConsoleOutput _output;
    private int _length;
    private int _echoed;

    /// <summary>The other half of a line's ending, which is skipped if it comes next.</summary>
    private int _partner = -1;

    /// <summary>How many bytes of an arrow key's sequence have come.</summary>
    private int _escaped;

    internal LineEditor(ConsoleOutput output)
    {
        _output = output;
    }

    /// <summary>Whether the line was too long, or held noise.</summary>
    internal ErrorCode Fault { get; private set; }

    /// <summary>Whether the line ended with a carriage return.</summary>
    internal bool EndedWithReturn { get; private set; }

    /// <summary>Whether a person ended the line with Ctrl+C.</summary>
    internal bool WasInterrupted { get; private set; }

    /// <summary>Whether the line so far begins with '*', as a script's first does.</summary>
    internal bool IsStarred => _length > 0 && _line[0] == '*';

    internal bool HasUnechoed => _echoed < _length;

    internal bool HasEchoed => _echoed > 0;

    /// <summary>Takes a byte, and says whether it ended the line.</summary>
    internal bool Add(byte next, bool interactive)
    {
        bool skipped = next == _partner;
        _partner = -1;
        if (skipped)
        {
            return false;
        }

        WasInterrupted = interactive && next == Interrupt;
        if (next is (byte)'\r' or (byte)'\n' || WasInterrupted)
        {
            EndedWithReturn = next == '\r';
            _partner = WasInterrupted ? -1 : EndedWithReturn ? '\n' : '\r';
            _escaped = 0;
            return true;
        }

        if (interactive && Edit(next))
        {
            return false;
        }

        if (_length == _line.Length)
        {
            Fault = ErrorCode.InputOverrun;
            return false;
        }

        bool noise = (next < ' ' && next != '\t') || next >= Delete;
        Fault = noise && Fault == ErrorCode.None ? ErrorCode.Syntax : Fault;
        _line[_length++] = noise ? (byte)'?' : next == '\t' ? (byte)' ' : next;
        return false;
    }

    /// <summary>Shows what has been typed since the last time, with stars for a password.</summary>
    internal void Echo()
    {
        int secret = SecretStart();
        _output.Write(_line, _echoed, secret - _echoed);
        for (_echoed = _echoed > secret ? _echoed : secret; _echoed < _length; _echoed++)
        {
            _output.Write("*");
        }
    }

    /// <summary>Notes that other text has come between, so that the whole line must be shown again.</summary>
    internal void ForgetEcho() => _echoed = 0;

    /// <summary>Hands over the line, and starts the next.</summary>
    internal char[] Take()
    {
        char[] line = new char[_length];
        for (int i = 0; i < line.Length; i++)
        {
            line[i] = (char)_line[i];
        }

        _length = _echoed = 0;
        Fault = ErrorCode.None;
        return line;
    }

    /// <summary>Where the parameter of a header with PASS in it begins, or else the line's end.</summary>
    private int SecretStart()
    {
        const int Pass = ('p' << 24) | ('a' << 16) | ('s' << 8) | 's';
        int lastFour = 0;
        bool seen = false;
        for (int i = 0; i < _length; i++)
        {
            lastFour = ((lastFour & 0xFFFFFF) << 8) | _line[i] | ' ';
            seen |= lastFour == Pass;
            if (seen && _line[i] is (byte)' ' or (byte)'"' or (byte)'\'')
            {
                return i + 1;
            }
        }

        return _length;
    }

    private bool Edit(byte next)
    {
        if (next == Escape || (_escaped == 1 && next is (byte)'[' or (byte)'O') || (_escaped > 1 && next < '@'))
        {
            _escaped = next == Escape ? 1 : 2;
            return true;
        }

        bool endsSequence = _escaped > 1;
        _escaped = 0;
        if (endsSequence || next is not (Backspace or Delete or EraseLine))
        {
            return endsSequence;
        }

        _length = next == EraseLine || _length == 0 ? 0 : _length - 1;
        Fault = _length == 0 ? ErrorCode.None : Fault;
        for (; _echoed > _length; _echoed--)
        {
            _output.Write("\b \b");
        }

        return true;
    }
}
