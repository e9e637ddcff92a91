using FlowMeter.Lab;

namespace FlowMeter.Cli.Serial;

/// <summary>Moves a meter's settings and calibration to and from a setup file.</summary>
internal static class SetupTransfer
{
    public static List<string> Fetch(MeterLink link)
    {
        using var progress = new Progress();
        int count = link.AskCount("SYSTem:SETup:COUNt?");
        List<string> lines = [];
        while (lines.Count < count)
        {
            progress.Show($"Reading the setup: line {lines.Count + 1} of {count}");
            lines.Add(link.Ask($"SYSTem:SETup? {lines.Count + 1}"));
        }

        return lines;
    }

    public static void Save(List<string> lines, OutputFile file)
    {
        using StreamWriter output = file.Create();
        lines.ForEach(output.WriteLine);
    }

    /// <summary>A file's commands. They are tried on a meter in memory, so that a bad file changes nothing on the real one.</summary>
    public static List<(int Number, string Text)> Read(string path)
    {
        var setup = Setup.Load(path);
        setup.NewMeter(new RigOptions());
        List<(int Number, string Text)> commands = [.. setup.Commands];
        return commands.Count > 0 ? commands : throw new CommandFailedException($"--restore: {Printable.Of(path)} holds no commands.");
    }

    /// <summary>Sends a file's commands, by their line numbers, and stops at the first that the meter refuses.</summary>
    public static void Restore(MeterLink link, string path, IReadOnlyList<(int Number, string Text)> commands)
    {
        using var progress = new Progress();
        link.Run("CALibrate:ABORt;*CLS");
        foreach ((int index, (int number, string text)) in commands.Index())
        {
            progress.Show($"Restoring: line {index + 1} of {commands.Count}");
            link.Run(text);
            if (link.Errors > 0)
            {
                string error = link.TakeErrors();
                link.Run("CALibrate:ABORt;*CLS");
                throw new CommandFailedException(
                    $"{Printable.Of(path)}, line {number}: the meter answered {error}. Only the settings before that line are restored.");
            }
        }
    }
}
