namespace FlowMeter.Core.Commands;

/// <summary>One row of the table of commands.</summary>
public sealed class CommandDefinition
{
    /// <summary>Makes a row.</summary>
    /// <param name="header">
    /// As SCPI manuals write it: <c>SYSTem:ERRor[:NEXT]?</c>, with the short form in capitals and what may be left out in
    /// brackets. One that ends in <c>[?]</c> is both a command and, without parameters, a query.
    /// </param>
    /// <param name="parameters">Their names, such as <c>mass</c> or <c>part[,ON|OFF]</c>, from which the parser knows how many may come.</param>
    /// <param name="help">What it does, in a few words.</param>
    /// <param name="handler">What carries it out.</param>
    public CommandDefinition(string header, string parameters, string help, CommandHandler handler)
    {
        Header = header;
        Parameters = parameters;
        Help = help;
        Handler = handler;
    }

    /// <summary>The header's pattern.</summary>
    public string Header { get; }

    /// <summary>The parameters' names; a list that ends in "..." has no limit.</summary>
    public string Parameters { get; }

    /// <summary>What it does.</summary>
    public string Help { get; }

    internal CommandHandler Handler { get; }

    /// <summary>The setting that the row stands for, if any.</summary>
    internal Settings.SettingDefinition? Setting { get; set; }

    /// <summary>The error for this many parameters, if they are too few or too many.</summary>
    internal ErrorCode CheckCount(int count, bool isQuery)
    {
        int least = 0;
        int most = Setting == null || Setting.IsText ? 0 : 1;
        if (Parameters != "" && !(isQuery && Header.IndexOf("[?]") >= 0))
        {
            char[] names = Parameters.ToCharArray();
            bool optional = names[0] == '[';
            least = optional ? 0 : 1;
            most = 1;
            foreach (char c in names)
            {
                optional |= c == '[';
                least += c == ',' && !optional ? 1 : 0;
                most += c == ',' ? 1 : c == '.' ? MeterConsole.LongestLine : 0;
            }
        }

        return count < least ? ErrorCode.MissingParameter : count > most ? ErrorCode.ParameterNotAllowed : ErrorCode.None;
    }
}
