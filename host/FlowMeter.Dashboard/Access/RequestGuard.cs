using System.Net;
using System.Text;

namespace FlowMeter.Dashboard.Access;

/// <summary>Stands before every request: keeps other sites' pages out, and asks for the password where something would change.</summary>
internal sealed class RequestGuard
{
    /// <summary>A form cannot send this header, and another site's script needs a consent that is never given.</summary>
    public const string ActionHeader = "X-FlowMeter";

    private readonly HashSet<string> _hostNames;
    private readonly PasswordGate _gate;

    public RequestGuard(IEnumerable<string> hostNames, bool openToNetwork, PasswordGate gate)
    {
        string[] own = openToNetwork ? [Environment.MachineName, $"{Environment.MachineName}.local", Dns.GetHostName()] : [];
        _hostNames = new HashSet<string>(["localhost", .. own, .. hostNames], StringComparer.OrdinalIgnoreCase);
        _gate = gate;
    }

    public Task InvokeAsync(HttpContext context, RequestDelegate next)
    {
        IHeaderDictionary headers = context.Response.Headers;
        headers.ContentSecurityPolicy = "default-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";
        if (Refusal(context) is not { } refusal)
        {
            return next(context);
        }

        return Results.Text(refusal.Reason, statusCode: refusal.Status).ExecuteAsync(context);
    }

    private (int Status, string Reason)? Refusal(HttpContext context)
    {
        HttpRequest request = context.Request;

        // Another site can point its own name at this computer (DNS rebinding), but it cannot own a bare address.
        if (!IPAddress.TryParse(request.Host.Host, out _) && !_hostNames.Contains(request.Host.Host.TrimEnd('.')))
        {
            return (
                StatusCodes.Status421MisdirectedRequest,
                "The dashboard does not go by this name. Use its IP address, or start it with --host-name.");
        }

        bool reads = HttpMethods.IsGet(request.Method) || HttpMethods.IsHead(request.Method);
        bool followsLink = reads && request.Headers["Sec-Fetch-Dest"] == "document";
        if (IsFromAnotherSite(request) && !followsLink)
        {
            return (StatusCodes.Status403Forbidden, "Another site's page may not use the dashboard.");
        }

        if (reads)
        {
            return null;
        }

        if (!request.Headers.ContainsKey(ActionHeader))
        {
            return (StatusCodes.Status403Forbidden, $"An action needs the header {ActionHeader}.");
        }

        // No challenge is sent and no cookie set, so a browser never adds the password to a request by itself.
        return _gate.Check(PasswordOf(request), context.Connection.RemoteIpAddress) switch
        {
            Admission.Granted => null,
            Admission.TooManyGuesses => (StatusCodes.Status429TooManyRequests, "Too many wrong passwords. Try again in a minute."),
            _ => (StatusCodes.Status401Unauthorized, "This needs the dashboard's password."),
        };
    }

    private static bool IsFromAnotherSite(HttpRequest request) =>
        request.Headers["Sec-Fetch-Site"].ToString() is not ("" or "same-origin" or "none")
        || (request.Headers.Origin.ToString() is { Length: > 0 } origin
            && !(Uri.TryCreate(origin, UriKind.Absolute, out Uri? url)
                && url.Authority.Equals(request.Host.Value, StringComparison.OrdinalIgnoreCase)));

    private static string? PasswordOf(HttpRequest request)
    {
        if (request.Headers.Authorization.ToString().Split(' ') is not ["Basic", string encoded])
        {
            return null;
        }

        byte[] login = new byte[encoded.Length];
        return Convert.TryFromBase64String(encoded, login, out int length)
            ? Encoding.UTF8.GetString(login, 0, length).Split(':', 2).ElementAtOrDefault(1)
            : null;
    }
}
