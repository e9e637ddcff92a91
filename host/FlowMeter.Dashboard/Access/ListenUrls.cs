using System.Net;
using System.Net.Sockets;

namespace FlowMeter.Dashboard.Access;

/// <summary>The addresses that the user asked the dashboard to listen on.</summary>
internal sealed record ListenUrls(IReadOnlyList<IPEndPoint> Endpoints, IReadOnlyList<string> HostNames)
{
    public bool IsOpenToNetwork => Endpoints.Any(endpoint => !IPAddress.IsLoopback(endpoint.Address));

    /// <summary>The fewest addresses that cover the endpoints' interfaces. One of IPv4 comes first, since meters have no other.</summary>
    public IEnumerable<IPAddress> Interfaces
    {
        get
        {
            IPAddress[] four = AddressesOf(AddressFamily.InterNetwork, IPAddress.Any);
            IPAddress[] six = AddressesOf(AddressFamily.InterNetworkV6, IPAddress.IPv6Any);
            return four.Length > 0 ? [.. four, .. six] : [Ports.IsWildcard(six[0]) ? IPAddress.Any : IPAddress.Loopback, .. six];
        }
    }

    public static ListenUrls Parse(string urls)
    {
        List<IPEndPoint> endpoints = [];
        List<string> names = [];
        foreach (string text in urls.Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries).DefaultIfEmpty(""))
        {
            string plain = text.Replace("//*", "//0.0.0.0", StringComparison.Ordinal).Replace("//+", "//0.0.0.0", StringComparison.Ordinal);
            if (!Uri.TryCreate(plain, UriKind.Absolute, out Uri? url) || url is not { Scheme: "http", PathAndQuery: "/", UserInfo: "" })
            {
                throw new DashboardException(
                    $"--urls: '{text}' is not an address such as {DashboardOptions.DefaultUrls}. "
                    + "For HTTPS or a path, put a reverse proxy in front.");
            }

            if (!IPAddress.TryParse(url.IdnHost, out IPAddress? address))
            {
                // As in ASP.NET Core, a name other than localhost means every interface.
                address = url.IsLoopback ? IPAddress.Loopback : IPAddress.Any;
                names.Add(url.IdnHost);
            }

            endpoints.Add(new IPEndPoint(address, url.Port));
        }

        return new ListenUrls([.. endpoints.Distinct()], names);
    }

    private IPAddress[] AddressesOf(AddressFamily family, IPAddress wildcard)
    {
        IPAddress[] all = [.. Endpoints.Select(endpoint => endpoint.Address).Where(address => address.AddressFamily == family).Distinct()];
        return all.Contains(wildcard) ? [wildcard] : all;
    }
}
