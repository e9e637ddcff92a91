using System.Collections;

namespace FlowMeter.Core.Commands.Parsing;

/// <summary>Splits a line of printable ASCII into its commands, and each of them into a header and parameters.</summary>
internal sealed class LineParser
{
    private readonly char[] _line;
    private int _at;

    internal LineParser(char[] line)
    {
        _line = line;
    }

    /// <summary>The present command's header, in capitals, with its leading colon if it has one.</summary>
    internal string TypedHeader { get; private set; } = "";

    /// <summary>Its parameters. One that was in quotes has lost all but the first, which becomes '"' and marks it.</summary>
    internal ArrayList Parameters { get; } = new();

    /// <summary>What is wrong with its syntax, or null.</summary>
    internal string? Fault { get; private set; }

    /// <summary>Goes on to the next command. False at the end of the line.</summary>
    internal bool MoveNext()
    {
        while (_at < _line.Length && _line[_at] is ' ' or ';')
        {
            _at++;
        }

        if (_at == _line.Length)
        {
            return false;
        }

        Fault = null;
        Parameters.Clear();
        ReadHeader();
        SkipSpaces();
        bool more = !AtEndOfCommand();
        while (more)
        {
            SkipSpaces();
            Parameters.Add(_at < _line.Length && _line[_at] is '"' or '\'' ? ReadQuoted() : ReadPlain());
            more = !AtEndOfCommand();
            _at += more ? 1 : 0;
        }

        return true;
    }

    private void ReadHeader()
    {
        int start = _at;
        bool sound = true;
        for (char before = ' '; !AtEndOfCommand() && _line[_at] != ' '; before = _line[_at++])
        {
            char c = _line[_at];
            sound &= before != '?' && c switch
            {
                ':' => before != ':',
                '?' => Header.IsKeywordCharacter(before),
                '*' => before is ' ' or ':',
                _ => Header.IsKeywordCharacter(c),
            };
        }

        TypedHeader = new string(_line, start, _at - start).ToUpper();
        if (!sound || _line[_at - 1] == ':')
        {
            Fault = "A header is words joined by colons, with a space before its parameters.";
        }
    }

    private string ReadPlain()
    {
        int start = _at;
        int end = _at;
        for (; !AtEndOfCommand() && _line[_at] != ','; _at++)
        {
            end = _line[_at] == ' ' ? end : _at + 1;
        }

        if (end == start)
        {
            Fault = "A parameter is empty.";
            return "";
        }

        return new string(_line, start, end - start);
    }

    private string ReadQuoted()
    {
        char quote = _line[_at++];
        char[] text = new char[_line.Length - _at + 1];
        text[0] = '"';
        int length = 1;
        bool closed = false;
        while (!closed && _at < _line.Length)
        {
            // A doubled quote stands for one.
            char c = _line[_at++];
            closed = c == quote && (_at == _line.Length || _line[_at] != quote);
            if (!closed)
            {
                _at += c == quote ? 1 : 0;
                text[length++] = c;
            }
        }

        SkipSpaces();
        if (!closed || !(AtEndOfCommand() || _line[_at] == ','))
        {
            Fault = "A text in quotes must end with its quote.";
            _at = _line.Length;
        }

        return new string(text, 0, length);
    }

    private bool AtEndOfCommand() => _at == _line.Length || _line[_at] == ';';

    private void SkipSpaces()
    {
        while (_at < _line.Length && _line[_at] == ' ')
        {
            _at++;
        }
    }
}
