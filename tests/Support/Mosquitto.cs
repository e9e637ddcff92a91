using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace FlowMeter.Tests.Support;

/// <summary>A real Mosquitto broker on a free loopback port. Its sessions survive <see cref="Stop"/> and <see cref="StartAsync"/>.</summary>
internal sealed class Mosquitto : IDisposable
{
    /// <summary>The one user of a broker that has a password.</summary>
    public const string User = "lab";

    private readonly string _program = Needs.Program("mosquitto");
    private readonly TempFolder _folder = new();
    private readonly string _settings;
    private Process _process;

    /// <param name="password">The password of <see cref="User"/>; null lets anybody in.</param>
    /// <param name="tls">Whether it speaks TLS, as <c>localhost</c> and 127.0.0.1, signed by <see cref="AuthorityPem"/>.</param>
    public Mosquitto(string password = null, bool tls = false)
    {
        List<string> lines = [$"user {Environment.UserName}", "persistence true", $"persistence_location {_folder.Path}/", "set_tcp_nodelay true"];
        if (password is null)
        {
            lines.Add("allow_anonymous true");
        }
        else
        {
            using var hashing = Process.Start(Needs.Program("mosquitto_passwd"), ["-c", "-b", _folder.PathOf("users"), User, password]);
            hashing.WaitForExit();
            lines.Add($"password_file {_folder.PathOf("users")}");
        }

        if (tls)
        {
            using X509Certificate2 authority = NewAuthority();
            using var key = RSA.Create(2048);
            AuthorityPem = authority.ExportCertificatePem();
            lines.Add($"certfile {_folder.Write("broker.crt", IssueForLoopback(authority, key))}");
            lines.Add($"keyfile {_folder.Write("broker.key", key.ExportPkcs8PrivateKeyPem())}");
        }

        _settings = string.Join('\n', lines);
    }

    public int Port { get; private set; }

    public string AuthorityPem { get; }

    /// <summary>A new certificate authority, which has signed nothing.</summary>
    public static X509Certificate2 NewAuthority()
    {
        using var key = RSA.Create(2048);
        var request = new CertificateRequest("CN=Test authority", key, HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1);
        request.CertificateExtensions.Add(X509BasicConstraintsExtension.CreateForCertificateAuthority());
        return request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-2), DateTimeOffset.UtcNow.AddDays(2));
    }

    /// <summary>Starts the broker, on the same port as before if it has run, and returns when it listens.</summary>
    public async Task<Mosquitto> StartAsync()
    {
        if (Port == 0)
        {
            using var probe = new TcpListener(IPAddress.Loopback, 0);
            probe.Start();
            Port = ((IPEndPoint)probe.LocalEndpoint).Port;
        }

        string file = _folder.Write("mosquitto.conf", $"listener {Port} 127.0.0.1\n{_settings}\n");
        _process = Process.Start(new ProcessStartInfo(_program, ["-c", file]) { RedirectStandardError = true });
        string log = "";
        while (!log.EndsWith(" running", StringComparison.Ordinal))
        {
            log += '\n' + (await _process.StandardError.ReadLineAsync() ?? throw new InvalidOperationException($"Mosquitto did not start:{log}"));
        }

        _ = _process.StandardError.ReadToEndAsync();
        return this;
    }

    /// <summary>Shuts the broker down in good order.</summary>
    public void Stop()
    {
        if (_process is { HasExited: false })
        {
            Signal.Send(_process, "TERM");
            _process.WaitForExit();
        }

        _process?.Dispose();
        _process = null;
    }

    public void Dispose()
    {
        Stop();
        _folder.Dispose();
    }

    private static string IssueForLoopback(X509Certificate2 authority, RSA key)
    {
        var names = new SubjectAlternativeNameBuilder();
        names.AddDnsName("localhost");
        names.AddIpAddress(IPAddress.Loopback);
        var request = new CertificateRequest("CN=localhost", key, HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1);
        request.CertificateExtensions.Add(names.Build());
        using X509Certificate2 issued = request.Create(authority, DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1), [1]);
        return issued.ExportCertificatePem();
    }
}
