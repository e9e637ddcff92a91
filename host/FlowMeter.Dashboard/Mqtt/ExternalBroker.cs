using System.Security.Cryptography.X509Certificates;
using FlowMeter.Dashboard.Messages;
using FlowMeter.Dashboard.Recording;
using MQTTnet;
using MQTTnet.Exceptions;
using MQTTnet.Formatter;
using MQTTnet.Protocol;

namespace FlowMeter.Dashboard.Mqtt;

/// <summary>A lasting session with somebody else's broker, which keeps the meters' messages while the dashboard is away.</summary>
internal sealed class ExternalBroker : IMeterBus
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(15);

    private readonly CancellationTokenSource _closing = new();
    private readonly IMqttClient _client = new MqttClientFactory().CreateMqttClient();
    private readonly MqttClientOptions _options;
    private Task _watching = Task.CompletedTask;
    private volatile bool _mustReconnect;

    public ExternalBroker(BrokerLogin login, string clientId, Recorder recorder)
    {
        (Address, _options) = Configure(login, clientId);
        _client.ApplicationMessageReceivedAsync += async received =>
        {
            if (!await recorder.AcceptAsync(received.ApplicationMessage.Topic, received.ApplicationMessage.Payload))
            {
                // A broker sends an unacknowledged message again only on a new connection.
                received.ProcessingFailed = true;
                _mustReconnect = true;
            }
        };
    }

    public Uri Address { get; }

    public string? Problem { get; private set; }

    public async Task StartAsync(CancellationToken cancellation)
    {
        if (await ConnectAsync(cancellation) is { } problem)
        {
            cancellation.ThrowIfCancellationRequested();
            throw new DashboardException($"--mqtt: {problem}");
        }

        _watching = WatchAsync(_closing.Token);
    }

    public async Task<bool> PublishAsync(MqttApplicationMessage message, CancellationToken cancellation)
    {
        try
        {
            return (await _client.PublishAsync(message, cancellation)).IsSuccess;
        }
        catch (MqttCommunicationException)
        {
            return false;
        }
    }

    public async ValueTask DisposeAsync()
    {
        await _closing.CancelAsync();
        await _watching;
        await _client.TryDisconnectAsync();
        _client.Dispose();
        _closing.Dispose();
    }

    private static (Uri Address, MqttClientOptions Options) Configure(BrokerLogin login, string clientId)
    {
        int port = login.Port ?? (login.Tls ? 8883 : 1883);
        MqttClientOptionsBuilder options = new MqttClientOptionsBuilder()
            .WithTcpServer(login.Host, port)
            .WithProtocolVersion(MqttProtocolVersion.V311)
            .WithClientId(clientId)
            .WithCleanSession(false)
            .WithTimeout(Patience)
            .WithTlsOptions(new MqttClientTlsOptions
            {
                UseTls = login.Tls,
                TargetHost = login.Host,
                TrustChain = login.Authorities,
                RevocationMode = X509RevocationMode.NoCheck,
            });
        if (login.User is not null)
        {
            options.WithCredentials(login.User, login.Password);
        }

        string host = login.Host.Contains(':', StringComparison.Ordinal) ? $"[{login.Host}]" : login.Host;
        return (new Uri($"{(login.Tls ? "mqtts" : "mqtt")}://{host}:{port}"), options.Build());
    }

    private async Task WatchAsync(CancellationToken closing)
    {
        while (!closing.IsCancellationRequested)
        {
            if (_mustReconnect || !_client.IsConnected)
            {
                _mustReconnect = false;
                Problem ??= $"The connection to the broker at {Address.Authority} is lost.";
                Problem = await ConnectAsync(closing);
                _mustReconnect |= Problem is not null;
            }

            await Task.Delay(TimeSpan.FromSeconds(1), closing).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    /// <returns>What went wrong, or null.</returns>
    private async Task<string?> ConnectAsync(CancellationToken cancellation)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        patience.CancelAfter(Patience);
        try
        {
            await _client.TryDisconnectAsync();
            MqttClientConnectResult connected = await _client.ConnectAsync(_options, patience.Token);
            if (connected.ResultCode != MqttClientConnectResultCode.Success)
            {
                return $"The broker at {Address.Authority} refused the dashboard ({connected.ResultCode}). "
                    + "Check the user and FLOWMETER_MQTT_PASSWORD.";
            }

            var topics = new MqttClientSubscribeOptionsBuilder();
            foreach (string kind in MeterTopic.FromMeters)
            {
                topics.WithTopicFilter(new MeterTopic("+", kind).ToString(), MqttQualityOfServiceLevel.AtLeastOnce);
            }

            MqttClientSubscribeResult subscribed = await _client.SubscribeAsync(topics.Build(), patience.Token);
            return subscribed.Items.All(topic => topic.ResultCode <= MqttClientSubscribeResultCode.GrantedQoS2)
                ? null
                : $"The broker at {Address.Authority} does not let this user read flowmeter/#. Check its access rules.";
        }
        catch (Exception failure)
            when (failure is MqttCommunicationException or MqttProtocolViolationException or OperationCanceledException or InvalidOperationException)
        {
            string cause = failure is OperationCanceledException ? "no answer" : failure.GetBaseException().Message.TrimEnd('.');
            return $"Cannot reach the broker at {Address.Authority}: {cause}. "
                + "Check its address and that it is running, and for TLS check --mqtt-ca.";
        }
    }
}
