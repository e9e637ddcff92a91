using System.Diagnostics;

namespace FlowMeter.Cli.Tests.Serial;

/// <summary>A pair of pseudo-terminals that socat joins, with a virtual meter on the far end if one is asked for.</summary>
internal sealed class Cable : IDisposable
{
    private readonly Process _socat;
    private Process? _meter;

    private Cable(string socat) => _socat = Process.Start(socat, [$"pty,raw,echo=0,link={Port}", $"pty,raw,echo=0,link={FarEnd}"]);

    public TempFolder Folder { get; } = new();

    public string Port => Folder.PathOf("pc");

    public string FarEnd => Folder.PathOf("meter");

    /// <summary>The start of a console's command line, with time for a loaded machine.</summary>
    public string[] Console => ["console", "--port", Port, "--timeout", "120"];

    public static async Task<Cable> EmptyAsync()
    {
        var cable = new Cable(Needs.Program("socat"));
        await Eventually.HoldsAsync(() => Task.FromResult(File.Exists(cable.Port) && File.Exists(cable.FarEnd)), "socat has made its terminals");
        return cable;
    }

    public static async Task<Cable> ToMeterAsync(params string[] options)
    {
        Cable cable = await EmptyAsync();
        cable._meter = Tool.Start(["simulate", "--port", cable.FarEnd, "--speed", "50", .. options]);
        Assert.Contains("The virtual meter is on", await cable._meter.StandardError.ReadLineAsync());
        return cable;
    }

    /// <summary>Runs <c>flowmeter console</c>, which must succeed.</summary>
    public Tool.Outcome Run(string input, params string[] options)
    {
        Tool.Outcome outcome = Tool.RunWithInput(input, [.. Console, .. options]);
        Assert.AreEqual(0, outcome.ExitCode, outcome.Error);
        return outcome;
    }

    public void Unplug() => Stop(_socat);

    public void Dispose()
    {
        Stop(_meter);
        Unplug();
        _meter?.Dispose();
        _socat.Dispose();
        Folder.Dispose();
    }

    private static void Stop(Process? process)
    {
        process?.Kill();
        process?.WaitForExit();
    }
}
