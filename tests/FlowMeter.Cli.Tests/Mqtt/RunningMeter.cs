using System.Diagnostics;

namespace FlowMeter.Cli.Tests.Mqtt;

/// <summary><c>flowmeter simulate --id rig</c> with its input held open. Its time passes only when a line says so.</summary>
internal sealed class RunningMeter(params string[] arguments) : IDisposable
{
    private readonly Process _process = Tool.Start(["simulate", "--id", "rig", .. arguments]);

    /// <summary>Sends a line that ends in a query, and returns the answer.</summary>
    public async Task<string> AskAsync(string line)
    {
        await _process.StandardInput.WriteLineAsync(line);
        return await _process.StandardOutput.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(2));
    }

    /// <summary>Lets a second pass at a time until a query's answer has some text.</summary>
    public Task RunUntilAsync(string query, string part) => Eventually.HoldsAsync(
        async () => (await AskAsync($"SIM:WAIT 1;:{query}")).Contains(part, StringComparison.Ordinal), $"{query} gives {part}");

    public Task EndAsync()
    {
        _process.StandardInput.Close();
        return _process.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(2));
    }

    public void Kill() => _process.Kill();

    public void Dispose()
    {
        _process.Kill();
        _process.WaitForExit();
        _process.Dispose();
    }
}
