using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using FlowMeter.Core;
using FlowMeter.Core.Settings;

namespace FlowMeter.Virtual.Network;

/// <summary>
/// Sets a meter's network as its console would. Each method throws <see cref="FormatException"/> for what the meter does
/// not take, with a message for the user that never repeats a password.
/// </summary>
public static class NetworkSetup
{
    private const string NotSaved = "The meter's flash is full or failing, so the setting cannot be stored.";

    /// <summary>Gives the meter a broker, and switches its network on.</summary>
    /// <param name="meter">The meter, which keeps the user and the password that it has for this host unless others are given.</param>
    /// <param name="host">The broker's name or address.</param>
    /// <param name="port">Its port, if that is not the usual one.</param>
    /// <param name="tls">Whether to encrypt the link.</param>
    /// <param name="user">The user at the broker.</param>
    /// <param name="password">That user's password.</param>
    public static void SetBroker(Meter meter, string host, int? port, bool tls, string? user, string? password)
    {
        string storedHost = meter.Settings.GetText(Setting.Broker);
        string storedUser = storedHost is "" || storedHost == host ? meter.Settings.GetText(Setting.BrokerUser) : "";
        user ??= storedUser;
        password ??= user == storedUser && user != "" ? meter.Settings.GetText(Setting.BrokerPassword) : "";

        Require(Takes(Setting.Broker, host), $"The host must be a name or an IPv4 address of up to {Longest(Setting.Broker)} characters.");
        Require(Takes(Setting.BrokerUser, user), $"The user may have up to {Longest(Setting.BrokerUser)} ASCII characters.");
        Require(Takes(Setting.BrokerPassword, password), $"The password may have up to {Longest(Setting.BrokerPassword)} ASCII characters.");
        bool saved = meter.Settings.TrySetText(Setting.BrokerPassword, password)
            && meter.Settings.TrySetText(Setting.BrokerUser, user)
            && meter.Settings.TrySetText(Setting.Broker, host)
            && meter.Settings.TrySet(Setting.BrokerPort, port ?? 0)
            && meter.Settings.TrySet(Setting.Tls, tls ? 1 : 0)
            && meter.Settings.TrySet(Setting.NetworkEnabled, 1);
        Require(saved, NotSaved);
    }

    /// <summary>Gives the meter the ID that names it in topics.</summary>
    public static void SetId(Meter meter, string id)
    {
        Require(id.Length > 0 && Takes(Setting.MeterId, id), $"An ID goes into MQTT topics, so it has 1 to {Longest(Setting.MeterId)} letters, digits, - and _.");
        Require(meter.Settings.TrySetText(Setting.MeterId, id), NotSaved);
    }

    /// <summary>Gives the meter the one certificate in a PEM text as its broker's CA.</summary>
    public static void SetAuthority(Meter meter, string pem)
    {
        X509Certificate2Collection authorities = [];
        try
        {
            authorities.ImportFromPem(pem);
        }
        catch (CryptographicException failure)
        {
            throw new FormatException("The certificate is damaged.", failure);
        }

        Require(authorities.Count == 1, $"The meter takes one certificate in PEM form, the CA's, and this holds {authorities.Count}.");
        foreach (string line in authorities[0].ExportCertificatePem().Split('\n'))
        {
            string refusal = meter.Console.Run($"NETwork:CA \"{line}\"").ErrorWords;
            Require(refusal.Length == 0, refusal);
        }
    }

    /// <summary>Tries a text on settings that are kept nowhere, so that a refusal leaves the meter as it was.</summary>
    private static bool Takes(Setting setting, string text) => new MeterSettings().TrySetText(setting, text);

    private static long Longest(Setting setting) => SettingTable.Of(setting).Maximum;

    private static void Require(bool holds, string otherwise)
    {
        if (!holds)
        {
            throw new FormatException(otherwise);
        }
    }
}
