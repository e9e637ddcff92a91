using FlowMeter.Cli.Serial;
using FlowMeter.Virtual;
using Microsoft.Win32.SafeHandles;

namespace FlowMeter.Cli.Simulate;

/// <summary>Joins the virtual meter's console to a script, a pipe, a terminal or a port, until the input ends or Ctrl+C comes.</summary>
internal sealed class Session : IDisposable
{
    /// <summary>Input waits outside while the meter has this much to read.</summary>
    private const int MostUnread = 4096;

    private readonly VirtualMeter _meter;
    private readonly SerialDevice? _port;
    private readonly CancellationTokenSource _stop;
    private readonly MemoryStream _written = new();
    private readonly Stream _standardOutput = OpenStandardOutput();

    public Session(VirtualMeter meter, SerialDevice? port, CancellationToken interrupted)
    {
        _meter = meter;
        _port = port;
        _stop = CancellationTokenSource.CreateLinkedTokenSource(interrupted);
        meter.Serial.Output = _written;
        meter.Ticked += Flush;
    }

    /// <summary>Runs at a speed, or without one in the way that suits the input.</summary>
    public async Task RunAsync(double? speed)
    {
        if (_port is { } port)
        {
            await Console.Error.WriteLineAsync($"The virtual meter is on {port.Name}. Ctrl+C stops it.");
            await RunTimedAsync(speed, Feeder(new InputPump(buffer => port.Read(buffer))));
        }
        else if (!Console.IsInputRedirected)
        {
            await Console.Error.WriteLineAsync("Press Enter for a prompt. HELP SIM explains the virtual rig, and Ctrl+D stops it.");
            await RunTimedAsync(speed, new Typist(new Keyboard(), _meter, _written).TypeOn);
            await Console.Error.WriteLineAsync();
        }
        else if (speed is not null)
        {
            await RunTimedAsync(speed, Feeder(InputPump.OfStandardInput()));
        }
        else
        {
            await Task.Run(RunScript);
        }
    }

    public void Dispose()
    {
        _stop.Dispose();
        _written.Dispose();
        _standardOutput.Dispose();
    }

    /// <summary>The console's own stream ignores a pipe whose reader has gone, and an endless script would then never end.</summary>
    private static Stream OpenStandardOutput()
    {
        if (Console.IsOutputRedirected && !OperatingSystem.IsWindows())
        {
            var output = new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);
            if (!output.CanSeek)
            {
                return output;
            }

            output.Dispose();
        }

        return Console.OpenStandardOutput();
    }

    // Each line is finished before the next is looked at, so the output does not depend on how the input arrives.
    private void RunScript()
    {
        var input = InputPump.OfStandardInput();
        try
        {
            while (input.Await(_stop.Token) is { } piece)
            {
                _meter.Serial.Type(piece);
                _meter.FinishCommands(_stop.Token);
                Flush();
            }
        }
        catch (OperationCanceledException) when (_stop.IsCancellationRequested)
        {
            Flush();
        }
    }

    /// <param name="speed">Simulated seconds in each real one.</param>
    /// <param name="feed">Gives the meter its input after each tick, and says whether to go on.</param>
    private Task RunTimedAsync(double? speed, Func<bool> feed) => new RealTimeRunner(_meter, speed ?? 1).RunAsync(
        _ =>
        {
            if (!feed())
            {
                _stop.Cancel();
            }
        },
        _stop.Token);

    private Func<bool> Feeder(InputPump input) => () =>
    {
        while (_meter.Serial.Unread < MostUnread && input.Take() is { } piece)
        {
            _meter.Serial.Type(piece);
        }

        return !(input.HasEnded && _meter.IsIdle);
    };

    private void Flush()
    {
        if (_written.Length == 0)
        {
            return;
        }

        ReadOnlySpan<byte> bytes = _written.GetBuffer().AsSpan(0, (int)_written.Length);
        if (_port is null)
        {
            _standardOutput.Write(bytes);
        }
        else
        {
            _port.Write(bytes);
        }

        _written.SetLength(0);
    }
}
