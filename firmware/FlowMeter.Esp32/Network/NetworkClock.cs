using System;
using System.Net;
using System.Net.Sockets;
using FlowMeter.Core.Chips;
using nanoFramework.Runtime.Native;

namespace FlowMeter.Esp32.Network;

/// <summary>
/// Sets the board's date by SNTP, to the second. It asks the server itself: the Sntp package hands the network stack a pointer into
/// the server's name, a string that the garbage collector may move.
/// </summary>
internal sealed class NetworkClock
{
    // The board counts from 1970 until it is set, so any date from 2025 on was given to it.
    private const long EarliestSetMilliseconds = 1_735_689_600_000;
    private const int AnswerMicroseconds = 2_000_000;
    private const long RetryMicroseconds = 60_000_000;
    private const long RefreshMicroseconds = 3_600_000_000;

    private string? _serverName;
    private IPEndPoint? _server;
    private long _dueMicroseconds;

    /// <summary>The time since 1970, or −1 until the clock has been set.</summary>
    public static long UtcMilliseconds()
    {
        long milliseconds = (DateTime.UtcNow.Ticks - DateTime.UnixEpoch.Ticks) / TimeSpan.TicksPerMillisecond;
        return milliseconds >= EarliestSetMilliseconds ? milliseconds : -1;
    }

    /// <summary>
    /// Sets the clock if that is due, and says whether it knows the date. Looking the name up stops all threads, so it is never due
    /// twice in a minute.
    /// </summary>
    public bool TrySet(string serverName)
    {
        if (serverName != _serverName)
        {
            _serverName = serverName;
            _server = null;
            _dueMicroseconds = 0;
        }

        if (serverName.Length > 0 && Clock.Microseconds() >= _dueMicroseconds)
        {
            _server = LookUp(serverName) ?? _server;
            Ask();
        }

        return UtcMilliseconds() >= 0;
    }

    /// <summary>Keeps the clock right while the link is up. It looks no name up, so it holds no other thread.</summary>
    public void Refresh()
    {
        if (Clock.Microseconds() >= _dueMicroseconds)
        {
            Ask();
        }
    }

    private static IPEndPoint? LookUp(string name)
    {
        try
        {
            return new IPEndPoint(Dns.GetHostEntry(name).AddressList[0], TimeRequest.Port);
        }
        catch (SocketException)
        {
            return null;
        }
    }

    private static bool TrySetFrom(IPEndPoint server)
    {
        try
        {
            using var socket = new Socket(AddressFamily.InterNetwork, SocketType.Dgram, ProtocolType.Udp);
            var request = new TimeRequest(Clock.Microseconds());
            byte[] answer = new byte[TimeRequest.PacketBytes];
            socket.SendTo(request.Packet, server);
            return socket.Poll(AnswerMicroseconds, SelectMode.SelectRead)
                && request.TryRead(answer, socket.Receive(answer), out long unixSeconds)
                && Rtc.SetSystemTime(DateTime.FromUnixTimeSeconds(unixSeconds));
        }
        catch (SocketException)
        {
            return false;
        }
    }

    private void Ask()
    {
        bool set = _server != null && TrySetFrom(_server);
        _dueMicroseconds = Clock.Microseconds() + (set ? RefreshMicroseconds : RetryMicroseconds);
    }
}
