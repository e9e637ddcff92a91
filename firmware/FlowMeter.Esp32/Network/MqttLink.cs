using System;
using System.Threading;
using FlowMeter.Core.Ports;

namespace FlowMeter.Esp32.Network;

/// <summary>The network's thread. Each attempt is a session of its own, so that nothing late from an old one can reach the core.</summary>
internal sealed class MqttLink : INetworkPort
{
    // Wi-Fi is kept between attempts, which is what makes a reconnection quick, and left when none has come for this long.
    private const int WifiLingerMilliseconds = 120_000;
    private const int WatchMilliseconds = 1000;

    private readonly AutoResetEvent _wake = new(false);
    private readonly WifiStation _wifi = new();
    private readonly NetworkClock _clock = new();
    private MqttSession? _session;
    private Thread? _thread;
    private LinkFailure _waitingFor;

    public LinkState State => _session == null ? LinkState.Down : _session.State;

    /// <summary>During an attempt, what it is waiting for: the core may give it up before Wi-Fi does.</summary>
    public LinkFailure Failure => _session == null ? LinkFailure.None : State == LinkState.Connecting ? _waitingFor : _session.Failure;

    public long UtcMilliseconds => NetworkClock.UtcMilliseconds();

    public long Acknowledged => _session == null ? 0 : _session.Acknowledged;

    public void Connect(LinkRequest request)
    {
        Disconnect();
        _session = new MqttSession(_wake) { Request = request };
        if (_thread == null)
        {
            _thread = new Thread(Serve);
            _thread.Start();
        }

        _wake.Set();
    }

    public void Disconnect() => _session?.End(LinkFailure.None);

    public bool TryPublish(MqttMessage message) => _session != null && _session.TryPublish(message);

    public MqttMessage? Receive() => _session?.Receive();

    private void Serve()
    {
        while (true)
        {
            MqttSession session = _session!;
            if (session.State == LinkState.Connecting)
            {
                Run(session);
            }
            else if (!_wake.WaitOne(WifiLingerMilliseconds, false))
            {
                _wifi.Leave();
            }
        }
    }

    private void Run(MqttSession session)
    {
        try
        {
            Attempt(session);
            while (session.IsAlive())
            {
                _wake.WaitOne(WatchMilliseconds, false);
                _clock.Refresh();
            }
        }
        catch (Exception)
        {
            // Running out of memory, most likely. The core will try again.
            session.End(LinkFailure.Lost);
        }

        session.Close();
    }

    private void Attempt(MqttSession session)
    {
        // The request holds the certificate, which is too large to keep for the life of the link.
        LinkRequest request = session.Request!;
        session.Request = null;
        _waitingFor = LinkFailure.Wifi;
        if (!_wifi.TryJoin(request.WifiName, request.WifiPassword))
        {
            session.End(LinkFailure.Wifi);
        }

        _waitingFor = request.UseTls ? LinkFailure.Clock : LinkFailure.None;

        // Each of these can stop all threads, so neither is begun for a session that the core has ended meanwhile.
        if (session.State == LinkState.Connecting && !_clock.TrySet(request.TimeServer) && request.UseTls)
        {
            session.End(LinkFailure.Clock);
        }

        _waitingFor = LinkFailure.None;
        if (session.State == LinkState.Connecting)
        {
            session.Open(request);
        }
    }
}
