using System.CommandLine;
using FlowMeter.Hydraulics.Units;
using FlowMeter.Lab;

namespace FlowMeter.Cli.Serial;

/// <summary><c>flowmeter console</c>: a terminal to a meter, and the jobs that move files to and from it.</summary>
internal sealed class ConsoleCommand : Command
{
    private const double DefaultTimeoutSeconds = 5;
    private const double LongestSeconds = 1e8;

    private readonly Option<string?> _port =
        new("--port") { HelpName = "DEVICE", Description = "The meter's serial port, such as /dev/ttyUSB0 or COM4." };
    private readonly Option<bool> _list = new("--list") { Description = "List this computer's serial ports." };
    private readonly Option<string?> _backup = FileOption("--backup", "Save the settings and the calibration as a setup file.");
    private readonly Option<string?> _restore = FileOption("--restore", "Give the meter a setup file's settings and calibration.");
    private readonly Option<string?> _download = FileOption("--download", "Save the recorded points as a data sheet for 'analyze'.");
    private readonly Option<string?> _record =
        FileOption("--record", "Save the raw samples for 'replay' until Ctrl+C, with a setup file beside them.");
    private readonly QuantityOption _duration = new("--duration", Dimension.Time, "End the recording after this time.");
    private readonly Option<bool> _overwrite = new("--overwrite") { Description = "Replace a file that exists." };
    private readonly QuantityOption _timeout =
        new("--timeout", Dimension.Time, $"How long to wait for an answer. [default: {DefaultTimeoutSeconds} s]");

    public ConsoleCommand()
        : base("console", "Talk to a meter on a serial port: type, pipe a script, back up, restore, download points or record.")
    {
        foreach (Option option in (Option[])[_port, _list, _backup, _restore, _download, _record, _duration, _overwrite, _timeout])
        {
            Options.Add(option);
        }

        SetAction((parsed, interrupted) => Task.Run(() => Run(parsed, interrupted), CancellationToken.None));
    }

    private delegate void Job(SerialDevice device, MeterLink link, CancellationToken interrupted);

    private static Option<string?> FileOption(string name, string description) => new(name) { HelpName = "FILE", Description = description };

    private static double? Seconds(ParseResult parsed, QuantityOption option) =>
        parsed.GetValue(option) is var seconds and (null or (> 0 and <= LongestSeconds))
            ? seconds
            : throw new CommandFailedException($"{option.Name}: the time must be above zero and at most {LongestSeconds:F0} s.");

    private static void List()
    {
        string[] names = SerialDevice.List();
        Array.ForEach(names, Console.WriteLine);
        if (names.Length == 0)
        {
            Console.Error.WriteLine(SerialDevice.Choices());
        }
    }

    private static void Talk(SerialDevice device, MeterLink link, CancellationToken interrupted)
    {
        if (Console.IsInputRedirected)
        {
            new Script(link, InputPump.OfStandardInput()).Run(interrupted);
            return;
        }

        Console.Error.WriteLine($"Connected to {Printable.Of(link.Identity)} on {device.Name}. Ctrl+D or Ctrl+C leaves.");
        LiveTerminal.Run(device, interrupted);
    }

    private static Job Backup(OutputFile file) => (_, link, _) =>
    {
        SetupTransfer.Save(SetupTransfer.Fetch(link), file);
        Console.Error.WriteLine($"Saved the settings and the calibration in {file.Path}. Passwords are not in it.");
    };

    private static Job Restore(string path, IReadOnlyList<(int Number, string Text)> commands) => (_, link, _) =>
    {
        SetupTransfer.Restore(link, path, commands);
        Console.Error.WriteLine($"Restored {path}. Passwords are as they were.");
    };

    private static Job Download(OutputFile file) => (_, link, _) =>
        Console.Error.WriteLine($"Points saved in {file.Path}: {PointDownload.Run(link, file)}. The meter keeps them until POINt:CLEar.");

    private void Run(ParseResult parsed, CancellationToken interrupted)
    {
        Option[] jobs = [_list, _backup, _restore, _download, _record];
        Option[] given = [.. jobs.Where(option => parsed.GetResult(option) is { Implicit: false })];
        if (given.Length > 1)
        {
            throw new CommandFailedException($"{given[0].Name} and {given[1].Name} are separate jobs. Run one after the other.");
        }

        if (parsed.GetValue(_list))
        {
            List();
            return;
        }

        string port = parsed.GetValue(_port) ?? throw new CommandFailedException($"--port is needed. {SerialDevice.Choices()}");
        var timeout = TimeSpan.FromSeconds(Seconds(parsed, _timeout) ?? DefaultTimeoutSeconds);
        try
        {
            Job job = Prepare(parsed);
            using var device = SerialDevice.Open(port);
            var link = new MeterLink(device, timeout, interrupted);
            link.Greet();
            job(device, link, interrupted);
        }
        catch (InputException failure)
        {
            throw new CommandFailedException(failure.Message, failure);
        }
        catch (OperationCanceledException) when (interrupted.IsCancellationRequested)
        {
            throw new CommandFailedException("Interrupted before the work was done.");
        }
    }

    /// <summary>Checks the files before the meter is touched.</summary>
    private Job Prepare(ParseResult parsed)
    {
        OutputFile Output(Option option, string path) => new(option.Name, path, parsed.GetValue(_overwrite));

        double? duration = Seconds(parsed, _duration);
        return parsed.GetValue(_record) is { } path ? new RecordJob(Output(_record, path), Output(_record, path + ".setup"), duration).Run
            : duration is not null ? throw new CommandFailedException("--duration is for --record.")
            : parsed.GetValue(_backup) is { } backup ? Backup(Output(_backup, backup))
            : parsed.GetValue(_restore) is { } setup ? Restore(setup, SetupTransfer.Read(setup))
            : parsed.GetValue(_download) is { } sheet ? Download(Output(_download, sheet))
            : Talk;
    }
}
