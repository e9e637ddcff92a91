using System.Net;
using System.Net.Sockets;
using FlowMeter.Dashboard.Access;
using FlowMeter.Dashboard.Mqtt;
using FlowMeter.Dashboard.Recording;
using FlowMeter.Dashboard.Storage;
using FlowMeter.Dashboard.Web;

namespace FlowMeter.Dashboard;

/// <summary>A running dashboard: MQTT in, SQLite, and the web page.</summary>
public sealed class DashboardServer : IAsyncDisposable
{
    private readonly Stack<Func<ValueTask>> _closers = new();

    private DashboardServer()
    {
    }

    /// <summary>The page's address for a browser on this computer.</summary>
    public Uri PageAddress { get; private set; } = null!;

    /// <summary>The broker's address for a meter on this computer, without user or password.</summary>
    public Uri BrokerAddress { get; private set; } = null!;

    /// <summary>Whether other computers can reach the page.</summary>
    public bool IsOpenToNetwork { get; private set; }

    /// <summary>Opens the database, starts or joins the broker, and serves the page.</summary>
    /// <exception cref="DashboardException">An option, a port, the database or the broker stands in the way.</exception>
    public static async Task<DashboardServer> StartAsync(DashboardOptions options, CancellationToken cancellation = default)
    {
        var server = new DashboardServer();
        try
        {
            await server.OpenAsync(options, cancellation);
            return server;
        }
        catch
        {
            await server.DisposeAsync();
            throw;
        }
    }

    /// <summary>Stops the page, the broker and the database, in that order.</summary>
    public async ValueTask DisposeAsync()
    {
        while (_closers.TryPop(out Func<ValueTask>? close))
        {
            await close();
        }
    }

    private async Task OpenAsync(DashboardOptions options, CancellationToken cancellation)
    {
        var urls = ListenUrls.Parse(options.Urls);
        IsOpenToNetwork = urls.IsOpenToNetwork;

        // A further name on loopback means a reverse proxy, which opens the page just as much.
        var gate = PasswordGate.For(options.Password, IsOpenToNetwork || options.HostNames.Count > 0, options.Time);

        Database database = Own(Database.Open(options.DataFolder));
        Recorder recorder = OwnAsync(new Recorder(database, options.Retention, options.Time));
        Socket[] pageSockets = [.. urls.Endpoints.Select(endpoint => Own(Ports.Listen(endpoint, options.MayChangePorts, "--urls")))];
        PageAddress = Ports.LocalAddress("http", pageSockets[0]);

        IMeterBus bus = options.Broker is { } login
            ? OwnAsync(new ExternalBroker(login, database.ClientId, recorder))
            : OwnAsync(new EmbeddedBroker(ListenForMeters(urls, options), recorder, gate));
        await bus.StartAsync(cancellation);
        BrokerAddress = bus.Address;

        var guard = new RequestGuard([.. urls.HostNames, .. options.HostNames], IsOpenToNetwork, gate);
        var site = new Site(recorder, new History(database), bus, options.Demo, options.Time);
        WebApplication web = OwnAsync(WebHost.Build(pageSockets, guard, site));
        await web.StartAsync(cancellation);
        _closers.Push(() => new ValueTask(web.StopAsync(CancellationToken.None)));
    }

    private List<Socket> ListenForMeters(ListenUrls urls, DashboardOptions options)
    {
        List<Socket> sockets = [];
        foreach (IPAddress address in urls.Interfaces)
        {
            int port = sockets is [{ LocalEndPoint: IPEndPoint first }, ..] ? first.Port : options.BrokerPort;
            sockets.Add(
                Own(Ports.Listen(new IPEndPoint(address, port), options.MayChangePorts, "--broker-port, or use that broker with --mqtt")));
        }

        return sockets;
    }

    private T Own<T>(T part)
        where T : IDisposable
    {
        _closers.Push(() =>
        {
            part.Dispose();
            return ValueTask.CompletedTask;
        });
        return part;
    }

    private T OwnAsync<T>(T part)
        where T : IAsyncDisposable
    {
        _closers.Push(part.DisposeAsync);
        return part;
    }
}
