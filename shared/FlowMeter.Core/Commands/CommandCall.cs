using System.Collections;
using FlowMeter.Core.Commands.Parsing;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Settings;

namespace FlowMeter.Core.Commands;

/// <summary>
/// One use of a command: its parameters, and the ways to answer. Where a <c>Try…</c> method returns false it has already
/// reported the error. Parameters count from 0, and there are as many as the command's row allows.
/// </summary>
public sealed class CommandCall
{
    private readonly LineRun _run;
    private readonly ArrayList _parameters;
    private readonly long _startMicroseconds;

    internal CommandCall(LineRun run, ArrayList parameters, bool isQuery)
    {
        _run = run;
        _parameters = parameters;
        _startMicroseconds = run.NowMicroseconds;
        IsQuery = isQuery;
    }

    /// <summary>Whether the header ended in a question mark.</summary>
    public bool IsQuery { get; }

    /// <summary>The number of parameters.</summary>
    public int Count => _parameters.Count;

    /// <summary>Whether a person reads the answer.</summary>
    public bool IsInteractive => _run.IsInteractive;

    /// <summary>The time of the meter's present step.</summary>
    public long NowMicroseconds => _run.NowMicroseconds;

    /// <summary>How long the command has been waiting.</summary>
    public long ElapsedMicroseconds => _run.NowMicroseconds - _startMicroseconds;

    /// <summary>What goes on with the command at the next step.</summary>
    internal CommandHandler? Next { get; set; }

    /// <summary>Whether an earlier query on this line has answered.</summary>
    internal bool ReplyWaits => _run.Reply != null;

    /// <summary>Whether the line came over the serial port, and not from the program that hosts the meter.</summary>
    internal bool IsFromPort => _run.IsFromPort;

    /// <summary>A parameter as text, without its quotes.</summary>
    public string Text(int index)
    {
        string text = (string)_parameters[index]!;
        return text[0] == '"' ? text.Substring(1) : text;
    }

    /// <summary>Whether a parameter is this word, such as <c>DEFault</c>, in its short or long form and not in quotes.</summary>
    public bool Is(int index, string word) => Header.Matches(word.ToCharArray(), ((string)_parameters[index]!).ToUpper().ToCharArray());

    /// <summary>Reads a quantity with its suffix, or <c>MINimum</c> or <c>MAXimum</c>, in the kind's unit.</summary>
    public bool TryNumber(int index, ValueKind kind, long minimum, long maximum, out long value)
    {
        value = Is(index, "MINimum") ? minimum : Is(index, "MAXimum") ? maximum : Fixed.Unknown;
        if (value != Fixed.Unknown)
        {
            return true;
        }

        TypedNumber number = NumberAt(index);
        if (!number.IsValid)
        {
            Fail(ErrorCode.DataType, "A number is needed.");
        }
        else if (!Units.TryConvert(number, kind, out value))
        {
            Fail(ErrorCode.InvalidSuffix, Units.ListOf(kind) == "" ? "This number has no unit." : "The units are " + Units.ListOf(kind) + ".");
        }
        else if (value == Fixed.Unknown || value < minimum || value > maximum)
        {
            string hint = number.Suffix == "" && Units.DecimalsOf(kind) > 3 ? " A number without a unit is SI." : "";
            Fail(ErrorCode.OutOfRange, "The range is " + ValueText.Range(kind, minimum, maximum) + "." + hint);
        }
        else
        {
            return true;
        }

        return false;
    }

    /// <summary>Reads <c>ON</c>, <c>OFF</c> or a number, of which only 0 is off.</summary>
    public bool TrySwitch(int index, out bool on)
    {
        TypedNumber number = NumberAt(index);
        bool isNumber = number.IsValid && number.Suffix == "";
        on = isNumber ? number.Scale(1, 0) != 0 : Is(index, "ON");
        if (!isNumber && !on && !Is(index, "OFF"))
        {
            Fail(ErrorCode.DataType, "Give ON or OFF.");
            return false;
        }

        return true;
    }

    /// <summary>Reads one of some words, such as <c>SCALe|PRESsure</c>, and gives its place among them.</summary>
    public bool TryChoice(int index, string choices, out int choice)
    {
        string[] words = choices.Split('|');
        char[] typed = Text(index).ToUpper().ToCharArray();
        for (choice = 0; choice < words.Length; choice++)
        {
            if (Header.Matches(words[choice].ToCharArray(), typed))
            {
                return true;
            }
        }

        Fail(ErrorCode.OutOfRange, "The choices are " + choices + ".");
        return false;
    }

    /// <summary>Answers a query with one line of ASCII, as it is.</summary>
    public void Reply(string text) => _run.AddReply(text);

    /// <summary>Answers with value·10^−decimals, or with 9.91E37 if the value is unknown.</summary>
    public void ReplyNumber(long value, int decimals) => Reply(ValueText.Number(value, decimals));

    /// <summary>Answers with text in quotes.</summary>
    public void ReplyQuoted(string text) => Reply(ValueText.Quote(text));

    /// <summary>Tells a person something. A script sees nothing.</summary>
    public void Say(string words) => _run.Say(words);

    /// <summary>Reports an error, with its cause and remedy in sentences. They must not repeat a parameter, which may be a secret.</summary>
    public void Fail(ErrorCode code, string cause) => _run.Fail(code, cause);

    /// <summary>
    /// Makes the command take time: <paramref name="next"/> is called at the next step, and may wait again. Later commands wait
    /// behind it.
    /// </summary>
    public void Wait(CommandHandler next) => Next = next;

    internal TypedNumber NumberAt(int index) => new(Text(index).Trim().ToUpper());
}
