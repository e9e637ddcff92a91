using System;
using System.Device.Wifi;
using System.Net.NetworkInformation;
using System.Threading;

namespace FlowMeter.Esp32.Network;

/// <summary>
/// Joins a Wi-Fi network. It uses the adapter itself, because WifiNetworkHelper writes the password to the flash at every attempt, from
/// where the image would join the network at each start, also with the meter's network off.
/// </summary>
internal sealed class WifiStation
{
    private const int AddressPolls = 75;
    private const int PollMilliseconds = 200;

    private WifiAdapter? _adapter;
    private string? _name;
    private string? _password;

    /// <summary>Waits up to 35 s, without holding other threads. Once it has joined, the image rejoins by itself after a drop.</summary>
    public bool TryJoin(string name, string password)
    {
        try
        {
            if (name == _name && password == _password && HasAddress())
            {
                return true;
            }

            Leave();
            _adapter ??= WifiAdapter.FindAllAdapters()[0];

            // The native side mistakes Manual for its own flag that saves the password.
            if (_adapter.Connect(name, WifiReconnectionKind.Automatic, password).ConnectionStatus != WifiConnectionStatus.Success)
            {
                return false;
            }

            _name = name;
            _password = password;
            for (int poll = 0; poll < AddressPolls && !HasAddress(); poll++)
            {
                Thread.Sleep(PollMilliseconds);
            }

            return HasAddress();
        }
        catch (Exception)
        {
            return false;
        }
    }

    public void Leave()
    {
        _name = null;
        _adapter?.Disconnect();
    }

    private bool HasAddress() => NetworkInterface.GetAllNetworkInterfaces()[_adapter!.NetworkInterface].IPv4Address != "0.0.0.0";
}
