using FlowMeter.Core.Ports;

namespace FlowMeter.Core.Telemetry;

/// <summary>Each failure's cause and remedy. The texts are fixed, so no secret can get into them.</summary>
internal static class FailureWords
{
    public static string Of(LinkFailure failure) => failure switch
    {
        LinkFailure.None => "",
        LinkFailure.Wifi => "Cannot join the Wi-Fi network. Check its name and password, and that it is on 2.4 GHz.",
        LinkFailure.Clock => "TLS needs the date, and the time server does not answer. Check NETwork:TIME.",
        LinkFailure.Name => "The broker's name was not found. Check NETwork:BROKer, or give its address.",
        LinkFailure.Unreachable => "The broker does not answer. Check that it runs, and its address, port and TLS setting.",
        LinkFailure.Tls => "TLS failed. Check that the CA certificate is the broker's, and the broker's name and port.",
        LinkFailure.Credentials => "The broker refused the user or the password.",
        LinkFailure.Refused => "The broker refused the connection. Its log says why.",
        _ => "The connection to the broker was lost. If that keeps happening, check that no other meter has this ID.",
    };
}
