namespace FlowMeter.Core.Commands.Groups;

/// <summary>HELP, written from the table of commands.</summary>
internal sealed class HelpCommands : ICommandGroup
{
    private readonly MeterConsole _console;

    internal HelpCommands(MeterConsole console)
    {
        _console = console;
    }

    public CommandDefinition? Row(int index) =>
        index == 0 ? new("HELP[?]", "[group]", "Lists the commands, or explains one group or ALL; makes the console interactive", Help) : null;

    /// <summary>A header's first word; the common commands are one group.</summary>
    internal static string GroupOf(string header)
    {
        return header[0] == '*' ? "*" : header.Split(':', '[', '?')[0];
    }

    private static void Explain(CommandCall call, CommandDefinition row)
    {
        call.Say(row.Header + (row.Parameters == "" ? "" : " " + row.Parameters));
        call.Say("    " + row.Help + (row.Setting == null ? "." : ". " + SettingCommands.LimitsOf(row.Setting) + "."));
    }

    private void Help(CommandCall call)
    {
        if (!_console.BecomeInteractive(call))
        {
            return;
        }

        if (call.Count == 0)
        {
            call.Say("To begin: CALibrate guides you through the calibration, MEASure:JSON? gives a reading, "
                + "and SYSTem:DIAGnose? checks every part.");
            call.Say("The capitals are enough, in any case. Values take a unit: RIG:BORE 5mm. [?] marks what can also be asked for. "
                + "A line that begins with * makes the console quiet, for scripts.");
            call.Say("");
            ListNext(call, 0, "|");
        }
        else
        {
            // A group's first letters name it, and so does any of its commands.
            string topic = call.Text(0).Trim().ToUpper();
            topic = topic == "" || topic == "ALL" ? "" : GroupOf(topic);
            ExplainNext(call, topic, 0, false);
        }
    }

    /// <summary>Lists one group in a step, since the serial line is slow and measuring must go on.</summary>
    private void ListNext(CommandCall call, int from, string listed)
    {
        CommandTable table = _console.Commands;
        while (from < table.Count && listed.IndexOf("|" + GroupOf(table.Row(from).Header) + "|") >= 0)
        {
            from++;
        }

        if (from == table.Count)
        {
            call.Say("");
            call.Say("HELP RIG explains that group, and HELP ALL every command.");
            return;
        }

        string group = GroupOf(table.Row(from).Header);
        string line = "";
        for (int i = from; i < table.Count; i++)
        {
            if ((group == "*" || table.BeginAlike(from, i)) && table.Row(i).Header is { } header && GroupOf(header) == group)
            {
                line += " " + (line == "" || group == "*" || header.IndexOf(':') < 0 ? header : header.Substring(group.Length));
            }
        }

        call.Say(" " + line);
        call.Wait(next => ListNext(next, from + 1, listed + group + "|"));
    }

    private void ExplainNext(CommandCall call, string topic, int from, bool found)
    {
        const int RowsInAStep = 4;
        CommandTable table = _console.Commands;
        for (int shown = 0; from < table.Count && shown < RowsInAStep; from++)
        {
            CommandDefinition row = table.Row(from);
            if (topic == "" || row.Header.ToUpper().StartsWith(topic))
            {
                Explain(call, row);
                found = true;
                shown++;
            }
        }

        if (from < table.Count)
        {
            call.Wait(next => ExplainNext(next, topic, from, found));
        }
        else if (!found)
        {
            call.Fail(ErrorCode.OutOfRange, "There is no such group. HELP lists them.");
        }
    }
}
