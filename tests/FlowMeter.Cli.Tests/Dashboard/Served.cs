using System.Diagnostics;
using System.Text.RegularExpressions;

namespace FlowMeter.Cli.Tests.Dashboard;

/// <summary>A running <c>flowmeter dashboard</c> or <c>flowmeter demo</c>, and the addresses that it has printed.</summary>
internal sealed class Served : IDisposable
{
    private Served(Process process, string greeting)
    {
        Process = process;
        Page = new Uri(Regex.Match(greeting, @"http://\S+").Value);
        Broker = new Uri(Regex.Match(greeting, @"mqtt://\S+").Value);
        Http = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = Page };
    }

    public Process Process { get; }

    public Uri Page { get; }

    public Uri Broker { get; }

    public HttpClient Http { get; }

    public static Task<Served> DashboardAsync(TempFolder data, params string[] more) =>
        StartAsync(["dashboard", "--data", data.Path, "--urls", "http://127.0.0.1:0", "--broker-port", "0", .. more]);

    public static async Task<Served> StartAsync(params string[] arguments)
    {
        Process process = Tool.Start(arguments);
        process.StandardInput.Close();
        string greeting = "";
        while (!greeting.Contains("Ctrl+C", StringComparison.Ordinal))
        {
            string line = await process.StandardOutput.ReadLineAsync();
            greeting += $"{line ?? throw new InvalidOperationException(await process.StandardError.ReadToEndAsync())}\n";
        }

        return new Served(process, greeting);
    }

    public void Dispose()
    {
        Process.Kill();
        Process.WaitForExit();
        Process.Dispose();
        Http.Dispose();
    }
}
