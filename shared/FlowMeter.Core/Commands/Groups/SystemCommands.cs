using FlowMeter.Core.Settings;

namespace FlowMeter.Core.Commands.Groups;

/// <summary>The error queue and the setup file.</summary>
internal sealed class SystemCommands : ICommandGroup
{
    private readonly MeterConsole _console;

    internal SystemCommands(MeterConsole console)
    {
        _console = console;
    }

    public CommandDefinition? Row(int index) => index switch
    {
        0 => new("SYSTem:ERRor[:NEXT]?", "", "Takes the oldest error off the queue", call => call.Reply(_console.Status.TakeError())),
        1 => new("SYSTem:ERRor:COUNt?", "", "The number of queued errors", call => call.ReplyNumber(_console.Status.ErrorCount, 0)),
        2 => new("SYSTem:VERSion?", "", "The version of SCPI", call => call.Reply("1999.0")),
        3 => new("SYSTem:SETup:COUNt?", "", "The number of lines in the setup file", call =>
            call.ReplyNumber(_console.Commands.SetupLineCount, 0)),
        4 => new("SYSTem:SETup?", "n", "Line n, from 1, of the setup file: settings and calibration, with no secret", SetupLine),
        _ => null,
    };

    private void SetupLine(CommandCall call)
    {
        if (call.TryNumber(0, ValueKind.Number, 1, _console.Commands.SetupLineCount, out long number))
        {
            call.Reply(_console.Commands.SetupLine((int)number - 1));
        }
    }
}
