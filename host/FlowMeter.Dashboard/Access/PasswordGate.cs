using System.Net;
using System.Security.Cryptography;
using System.Text;

namespace FlowMeter.Dashboard.Access;

/// <summary>Checks the one password, for the page and the broker alike, and allows each address only a few guesses a minute.</summary>
internal sealed class PasswordGate
{
    public const int GuessesPerMinute = 20;
    private const int ShortestPassword = 8;
    private const int MostAddresses = 10_000;

    // A meter's console takes no more than this, and only ASCII.
    private const int LongestPassword = 128;

    private readonly byte[]? _digest;
    private readonly TimeProvider _time;
    private readonly Dictionary<IPAddress, int> _wrongGuesses = [];
    private DateTimeOffset _minuteBegan;

    private PasswordGate(string? password, TimeProvider time)
    {
        _digest = password is null ? null : Digest(password);
        _time = time;
    }

    public static PasswordGate For(string? password, bool openToNetwork, TimeProvider time) => password switch
    {
        null when openToNetwork => throw new DashboardException(
            "Opened to the network by --urls or --host-name, the dashboard needs a password. "
            + "Set FLOWMETER_PASSWORD, or name a file with --password-file."),
        not null when password.Length is < ShortestPassword or > LongestPassword || password.Any(letter => letter is < ' ' or > '~') =>
            throw new DashboardException($"The password must have {ShortestPassword} to {LongestPassword} characters, all plain ASCII."),
        _ => new PasswordGate(password, time),
    };

    public Admission Check(string? password, IPAddress? from)
    {
        if (_digest is null)
        {
            return Admission.Granted;
        }

        if (string.IsNullOrEmpty(password))
        {
            return Admission.Refused;
        }

        from ??= IPAddress.None;
        lock (_wrongGuesses)
        {
            if ((_time.GetUtcNow() - _minuteBegan).Duration() >= TimeSpan.FromMinutes(1))
            {
                _minuteBegan = _time.GetUtcNow();
                _wrongGuesses.Clear();
            }

            int guesses = _wrongGuesses.GetValueOrDefault(from);
            if (guesses >= GuessesPerMinute || _wrongGuesses.Count >= MostAddresses)
            {
                return Admission.TooManyGuesses;
            }

            if (CryptographicOperations.FixedTimeEquals(Digest(password), _digest))
            {
                return Admission.Granted;
            }

            _wrongGuesses[from] = guesses + 1;
            return Admission.Refused;
        }
    }

    // Digests are all of one length, so the time of a comparison does not give the password's away.
    private static byte[] Digest(string password) => SHA256.HashData(Encoding.UTF8.GetBytes(password));
}
