using System.IO.Ports;

namespace FlowMeter.Cli.Serial;

/// <summary>A serial port at 115200 8N1. Whatever goes wrong with it ends the command with a message that says what to do.</summary>
internal sealed class SerialDevice : IDisposable
{
    private const int LookMilliseconds = 200;

    private readonly SerialPort _port;
    private readonly IDisposable? _claim;

    private SerialDevice(SerialPort port, IDisposable? claim)
    {
        _port = port;
        _claim = claim;
    }

    public string Name => _port.PortName;

    public static string[] List() => [.. SerialPort.GetPortNames().Distinct().Order(StringComparer.Ordinal)];

    /// <summary>The ports that there are, as a sentence.</summary>
    public static string Choices() => List() is { Length: > 0 } names
        ? $"This computer has {string.Join(", ", names)}."
        : "This computer has no serial port now; is the meter's cable plugged in?";

    public static SerialDevice Open(string name)
    {
        if (OperatingSystem.IsWindows() ? !List().Contains(name, StringComparer.OrdinalIgnoreCase) : !Exists(name))
        {
            throw new CommandFailedException($"--port: there is no port '{name}'. {Choices()}");
        }

        IDisposable? claim = PortClaim.Take(name);
        var port = new SerialPort(name, 115_200, Parity.None, 8, StopBits.One) { ReadTimeout = LookMilliseconds };
        try
        {
            port.Open();
            return new SerialDevice(port, claim);
        }
        catch (Exception failure) when (failure is UnauthorizedAccessException or IOException or ArgumentException or InvalidOperationException)
        {
            port.Dispose();
            claim?.Dispose();
            throw failure is UnauthorizedAccessException && claim is null
                ? PortClaim.Busy(name)
                : new CommandFailedException($"--port: {name} does not work as a serial port. {Choices()}", failure);
        }
    }

    /// <summary>Takes what has arrived, or waits a moment for something. 0 means that nothing came.</summary>
    public int Read(byte[] buffer)
    {
        try
        {
            return _port.Read(buffer, 0, buffer.Length);
        }
        catch (TimeoutException)
        {
            // Some drivers only fall silent when their device goes.
            return OperatingSystem.IsWindows() || Exists(Name) ? 0 : throw Unplugged(null);
        }
        catch (Exception failure) when (IsLoss(failure))
        {
            throw Unplugged(failure);
        }
    }

    public void Write(ReadOnlySpan<byte> bytes)
    {
        try
        {
            _port.BaseStream.Write(bytes);
        }
        catch (Exception failure) when (IsLoss(failure))
        {
            throw Unplugged(failure);
        }
    }

    public void Dispose()
    {
        try
        {
            _port.Dispose();
        }
        catch (Exception failure) when (IsLoss(failure))
        {
            // A port that is gone cannot be closed, and need not be.
        }

        _claim?.Dispose();
    }

    // A link outlives the device that it points to.
    private static bool Exists(string name) =>
        Path.Exists(name) && (new FileInfo(name).LinkTarget is null || File.ResolveLinkTarget(name, returnFinalTarget: true)!.Exists);

    private static bool IsLoss(Exception failure) =>
        failure is IOException or InvalidOperationException or UnauthorizedAccessException or OperationCanceledException;

    private CommandFailedException Unplugged(Exception? cause) => new($"{Name} was unplugged. Plug it in and run the command again.", cause);
}
