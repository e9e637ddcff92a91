using System.Buffers;
using System.Net.Sockets;
using System.Security.Authentication;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Threading.Channels;
using FlowMeter.Core.Ports;
using MQTTnet;
using MQTTnet.Formatter;
using MQTTnet.Protocol;

namespace FlowMeter.Virtual.Network;

/// <summary>One attempt to connect, and the link that it makes. All its work is done on the thread pool.</summary>
internal sealed class MqttSession : IDisposable
{
    private const int LongestIncomingBytes = 64;
    private const int QueueLength = 8;

    private readonly CancellationTokenSource _ending = new();
    private readonly Channel<MqttMessage> _outgoing = Channel.CreateBounded<MqttMessage>(QueueLength);
    private readonly Channel<MqttMessage> _incoming = Channel.CreateBounded<MqttMessage>(QueueLength);
    private readonly Action _changed;
    private volatile LinkState _state = LinkState.Connecting;
    private volatile LinkFailure _failure;
    private long _acknowledged;

    /// <summary>Starts the attempt after a delay, and calls back whenever the state or the count of acknowledgements changes.</summary>
    public MqttSession(LinkRequest request, TimeSpan delay, Action changed)
    {
        _changed = changed;
        CancellationToken ending = _ending.Token;
        _ = Task.Run(() => RunAsync(request, delay, ending), CancellationToken.None);
    }

    public LinkState State => _state;

    public LinkFailure Failure => _failure;

    public long Acknowledged => Interlocked.Read(ref _acknowledged);

    public bool TryPublish(MqttMessage message) => _state == LinkState.Up && _outgoing.Writer.TryWrite(message);

    public MqttMessage? Receive() => _incoming.Reader.TryRead(out MqttMessage? message) ? message : null;

    public void Dispose()
    {
        _ending.Cancel();
        _ending.Dispose();
    }

    private static MqttClientOptions Options(LinkRequest request)
    {
        var tls = new MqttClientTlsOptions { UseTls = request.UseTls, TargetHost = request.Host, RevocationMode = X509RevocationMode.NoCheck };
        if (request.UseTls && request.CaCertificate.Length > 0)
        {
            tls.TrustChain = [X509Certificate2.CreateFromPem(request.CaCertificate)];
        }

        MqttClientOptionsBuilder options = new MqttClientOptionsBuilder()
            .WithTcpServer(request.Host, request.Port)
            .WithTlsOptions(tls)
            .WithProtocolVersion(MqttProtocolVersion.V311)
            .WithClientId(request.ClientId)
            .WithCleanSession()
            .WithKeepAlivePeriod(TimeSpan.FromSeconds(LinkRequest.KeepAliveSeconds))
            .WithWillTopic(request.WillTopic)
            .WithWillPayload(LinkRequest.WillPayload)
            .WithWillQualityOfServiceLevel(MqttQualityOfServiceLevel.AtLeastOnce)
            .WithWillRetain();
        if (request.User.Length > 0)
        {
            options.WithCredentials(request.User, request.Password.Length > 0 ? request.Password : null);
        }

        return options.Build();
    }

    private static LinkFailure Cause(Exception? failure) => failure switch
    {
        null => LinkFailure.Unreachable,
        AuthenticationException or CryptographicException => LinkFailure.Tls,
        SocketException { SocketErrorCode: SocketError.HostNotFound or SocketError.TryAgain or SocketError.NoData } => LinkFailure.Name,
        _ => Cause(failure.InnerException),
    };

    private async Task RunAsync(LinkRequest request, TimeSpan delay, CancellationToken ending)
    {
        try
        {
            await Task.Delay(delay, ending);

            // Disposing the client closes its socket without MQTT's farewell, so the broker sends the will.
            using IMqttClient client = new MqttClientFactory().CreateMqttClient();
            client.ApplicationMessageReceivedAsync += received => Keep(received.ApplicationMessage);
            client.DisconnectedAsync += _ => Task.FromResult(_outgoing.Writer.TryComplete());
            _failure = await ConnectAsync(client, request, ending);
            if (_failure == LinkFailure.None)
            {
                _state = LinkState.Up;
                _changed();
                await CarryAsync(client, ending);
                _failure = LinkFailure.Lost;
            }
        }
        catch (Exception failure)
        {
            // Whatever went wrong, the meter needs only to hear that the link is down.
            _failure = _state == LinkState.Up ? LinkFailure.Lost : Cause(failure);
        }

        _state = LinkState.Down;
        _changed();
    }

    private static async Task<LinkFailure> ConnectAsync(IMqttClient client, LinkRequest request, CancellationToken ending)
    {
        MqttClientConnectResultCode result = (await client.ConnectAsync(Options(request), ending)).ResultCode;
        if (result != MqttClientConnectResultCode.Success)
        {
            return result is MqttClientConnectResultCode.BadUserNameOrPassword or MqttClientConnectResultCode.NotAuthorized
                ? LinkFailure.Credentials
                : LinkFailure.Refused;
        }

        // A broker that denies a subscription may still take the readings.
        var topics = new MqttClientSubscribeOptionsBuilder();
        foreach (string topic in request.Subscriptions)
        {
            topics.WithTopicFilter(topic);
        }

        await client.SubscribeAsync(topics.Build(), ending);
        return LinkFailure.None;
    }

    /// <summary>Sends each message without waiting for the one before to be acknowledged, until the link breaks.</summary>
    private async Task CarryAsync(IMqttClient client, CancellationToken ending)
    {
        Task<bool> counted = Task.FromResult(true);
        await foreach (MqttMessage message in _outgoing.Reader.ReadAllAsync(ending))
        {
            counted = CountAsync(counted, client.PublishBinaryAsync(message.Topic, message.Payload, MqttQualityOfServiceLevel.AtLeastOnce, message.Retain, ending));
        }
    }

    private async Task<bool> CountAsync(Task<bool> earlier, Task sending)
    {
        await sending.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (!await earlier || !sending.IsCompletedSuccessfully)
        {
            _outgoing.Writer.TryComplete();
            return false;
        }

        Interlocked.Increment(ref _acknowledged);
        _changed();
        return true;
    }

    private Task Keep(MqttApplicationMessage message)
    {
        if (message.Payload.Length <= LongestIncomingBytes)
        {
            _incoming.Writer.TryWrite(new MqttMessage(message.Topic, message.Payload.ToArray(), message.Retain));
        }

        return Task.CompletedTask;
    }
}
