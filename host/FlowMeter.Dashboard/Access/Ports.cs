using System.Net;
using System.Net.Sockets;

namespace FlowMeter.Dashboard.Access;

/// <summary>Takes the ports of the page and the broker.</summary>
internal static class Ports
{
    /// <summary>A listening socket. <paramref name="option"/> is what the user can change if it cannot be had.</summary>
    public static Socket Listen(IPEndPoint endpoint, bool mayChangePort, string option)
    {
        Socket? socket = null;
        try
        {
            socket = new Socket(endpoint.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
            socket.Bind(endpoint);
            socket.Listen();
            return socket;
        }
        catch (SocketException failure)
        {
            socket?.Dispose();
            bool taken = failure.SocketErrorCode is SocketError.AddressAlreadyInUse or SocketError.AccessDenied;
            if (taken && mayChangePort)
            {
                return Listen(new IPEndPoint(endpoint.Address, 0), mayChangePort: false, option);
            }

            throw new DashboardException(
                $"Cannot listen on {endpoint}: {failure.Message.TrimEnd('.')}. Choose another with {option}.", failure);
        }
    }

    /// <summary>The address by which a program on this computer reaches a listening socket.</summary>
    public static Uri LocalAddress(string scheme, Socket socket)
    {
        var endpoint = (IPEndPoint)socket.LocalEndPoint!;
        IPAddress loopback = endpoint.AddressFamily == AddressFamily.InterNetwork ? IPAddress.Loopback : IPAddress.IPv6Loopback;
        return new Uri($"{scheme}://{new IPEndPoint(IsWildcard(endpoint.Address) ? loopback : endpoint.Address, endpoint.Port)}");
    }

    public static bool IsWildcard(IPAddress address) => address.Equals(IPAddress.Any) || address.Equals(IPAddress.IPv6Any);
}
