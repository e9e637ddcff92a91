using System.CommandLine;
using System.Globalization;
using FlowMeter.Cli.Serial;
using FlowMeter.Core;
using FlowMeter.Virtual;
using FlowMeter.Virtual.Network;

namespace FlowMeter.Cli.Simulate;

/// <summary><c>flowmeter simulate</c>: the virtual meter, with its console on standard input and output or on a serial port.</summary>
internal sealed class SimulateCommand : Command
{
    private const double SlowestSpeed = 0.01;
    private const double FastestSpeed = 100_000;

    private readonly LinkOptions _link = new();
    private readonly Option<string?> _state =
        new("--state") { HelpName = "DIR", Description = "The folder that is the meter's flash memory. What it holds wins over --blank." };
    private readonly Option<bool> _blank = new("--blank") { Description = "Start as a newly flashed meter, not as a calibrated one." };
    private readonly Option<string?> _seed =
        new("--seed") { HelpName = "N", Description = "Chooses the noise and the turbulent spots. [default: 1]" };
    private readonly Option<string?> _port = new("--port") { HelpName = "DEVICE", Description = "Put the console on this serial port." };

    private readonly Option<string?> _speed = new("--speed")
    {
        HelpName = "X",
        Description = "Let time run by itself, X times as fast as real time. Without it, piped input passes time only in SIMulate:WAIT and the like.",
    };

    public SimulateCommand()
        : base("simulate", "Run the virtual meter: the real firmware's core on a simulated rig.")
    {
        foreach (Option option in (Option[])[_state, _blank, _seed, _speed, .. _link.All, _port])
        {
            Options.Add(option);
        }

        SetAction(RunAsync);
    }

    private static VirtualMeter SwitchOn(VirtualMeterOptions options)
    {
        try
        {
            return new VirtualMeter(options);
        }
        catch (Exception failure) when (options.StateFolder is not null && failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new CommandFailedException($"--state: '{options.StateFolder}' is not a folder that can be written to. Choose another.", failure);
        }
    }

    private async Task RunAsync(ParseResult parsed, CancellationToken interrupted)
    {
        double? speed = ReadSpeed(parsed);
        Action<Meter> setNetwork = _link.Read(parsed);
        using var link = new MqttLink();
        var options = new VirtualMeterOptions { Seed = ReadSeed(parsed), Blank = parsed.GetValue(_blank), StateFolder = parsed.GetValue(_state) };
        using IDisposable? held = string.IsNullOrWhiteSpace(options.StateFolder) ? null : StateLock.Take(options.StateFolder);
        using SerialDevice? port = parsed.GetValue(_port) is { } name ? SerialDevice.Open(name) : null;
        VirtualMeter meter = SwitchOn(options with { Network = link });
        setNetwork(meter.Meter);
        using var session = new Session(meter, port, interrupted);
        var watch = new LinkWatch(meter, link, port is null && Console.IsInputRedirected ? speed : speed ?? 1, interrupted);
        await session.RunAsync(speed);
        watch.Finish();
    }

    private int ReadSeed(ParseResult parsed) => parsed.GetValue(_seed) is not { } text ? 1
        : int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out int seed) ? seed
        : throw new CommandFailedException($"--seed: '{text}' is not a whole number from {int.MinValue} to {int.MaxValue}.");

    private double? ReadSpeed(ParseResult parsed) => parsed.GetValue(_speed) is not { } text ? null
        : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double speed)
            && speed is >= SlowestSpeed and <= FastestSpeed ? speed
        : throw new CommandFailedException($"--speed: '{text}' is not a number from {SlowestSpeed} to {FastestSpeed}; 1 is real time.");
}
