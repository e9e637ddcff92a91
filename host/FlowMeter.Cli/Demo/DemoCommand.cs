using System.CommandLine;
using FlowMeter.Cli.Dashboard;
using FlowMeter.Dashboard;
using FlowMeter.Virtual.Network;

namespace FlowMeter.Cli.Demo;

/// <summary><c>flowmeter demo</c>: the virtual meter on a running rig, an embedded broker and the dashboard, together.</summary>
internal sealed class DemoCommand : Command
{
    private readonly ServerOptions _server = new("a temporary one", defaultBrokerPort: 0);

    public DemoCommand()
        : base("demo", "Try it all without hardware: a virtual meter on a running rig, and its dashboard.")
    {
        foreach (Option option in _server.All)
        {
            Options.Add(option);
        }

        SetAction(RunAsync);
    }

    private static async Task ServeAsync(DashboardOptions options, CancellationToken interrupted)
    {
        using var link = new MqttLink();
        var rig = new DemoRig(link);
        options.Demo = rig;
        options.MayChangePorts = true;
        await using DashboardServer server = await ServerOptions.StartAsync(options, interrupted);

        using var stop = CancellationTokenSource.CreateLinkedTokenSource(interrupted);
        Task running = rig.RunAsync(server.BrokerAddress, options.Password, stop.Token);
        Console.WriteLine($"Dashboard: {new Uri(server.PageAddress, $"meters/{rig.MeterId}")}");
        Console.WriteLine($"Broker:    {server.BrokerAddress.OriginalString}");
        Console.WriteLine("Water is flowing. Open the dashboard to work the rig; Ctrl+C stops it.");
        Task showing = DemoScreen.ShowAsync(rig, stop.Token);

        // Should either fail, the other must not go on as if all were well.
        await Task.WhenAny(running, showing);
        await stop.CancelAsync();
        await Task.WhenAll(running, showing);
    }

    private async Task RunAsync(ParseResult parsed, CancellationToken interrupted)
    {
        DirectoryInfo scratch = Directory.CreateTempSubdirectory("flowmeter-demo-");
        try
        {
            await ServeAsync(_server.Read(parsed, _server.DataFolder(parsed) ?? scratch.FullName), interrupted);
        }
        catch (OperationCanceledException) when (interrupted.IsCancellationRequested)
        {
            Console.WriteLine("Stopped.");
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }
}
