using System.Net.Sockets;
using FlowMeter.Dashboard.Recording;
using MQTTnet.Adapter;
using MQTTnet.Diagnostics.Logger;
using MQTTnet.Formatter;
using MQTTnet.Implementations;
using MQTTnet.Server;

namespace FlowMeter.Dashboard.Mqtt;

/// <summary>Hands connections to MQTTnet. Its own listener limits neither their number nor the size of a packet.</summary>
internal sealed class BrokerListener(IReadOnlyList<Socket> sockets, DropCounts dropped) : IMqttServerAdapter
{
    private const int MostConnections = 2 * Recorder.MostMeters;

    private readonly CancellationTokenSource _stopping = new();
    private Task _accepting = Task.CompletedTask;
    private int _connections;

    public Func<IMqttChannelAdapter, Task>? ClientHandler { get; set; }

    public Task StartAsync(MqttServerOptions options, IMqttNetLogger logger)
    {
        _accepting = Task.WhenAll(sockets.Select(socket => AcceptAsync(socket, logger)));
        return Task.CompletedTask;
    }

    public async Task StopAsync()
    {
        await _stopping.CancelAsync();
        await _accepting;
    }

    public void Dispose() => _stopping.Dispose();

    private async Task AcceptAsync(Socket listener, IMqttNetLogger logger)
    {
        while (!_stopping.IsCancellationRequested)
        {
            try
            {
                Socket client = await listener.AcceptAsync(_stopping.Token);
                _ = Task.Run(() => ServeAsync(client, logger));
            }
            catch (Exception failure) when (failure is SocketException or OperationCanceledException)
            {
                // Out of file handles, perhaps; trying again at once would spin.
                await Task.Delay(100, _stopping.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }
    }

    private async Task ServeAsync(Socket client, IMqttNetLogger logger)
    {
        try
        {
            if (Interlocked.Increment(ref _connections) <= MostConnections && ClientHandler is { } serve)
            {
                client.NoDelay = true;
                var stream = new PacketLimitStream(client, dropped.CountOversized);
                var channel = new MqttTcpChannel(stream, client.LocalEndPoint, client.RemoteEndPoint, null);
                var formatter = new MqttPacketFormatterAdapter(new MqttBufferWriter(1024, 65535));
                using var adapter = new NamingAdapter(new MqttChannelAdapter(channel, formatter, logger));
                await serve(adapter);
            }
        }
        finally
        {
            Interlocked.Decrement(ref _connections);
            client.Dispose();
        }
    }
}
