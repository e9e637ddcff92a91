using FlowMeter.Core.Commands;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Readings;
using FlowMeter.Core.Storage;

namespace FlowMeter.Core.Telemetry;

/// <summary>The link's state, and the CA certificate. The plain settings of the group are rows of the table of settings.</summary>
internal sealed class NetworkCommands : ICommandGroup, ISetupSource
{
    private const string None = "NONE";

    private readonly Meter _meter;
    private readonly Uplink _uplink;
    private CertificateEntry? _entry;

    public NetworkCommands(Meter meter)
    {
        _meter = meter;
        _uplink = meter.Uplink;
    }

    public int SetupLineCount => (int)Fixed.Max(1, _uplink.Authority.LineCount);

    public CommandDefinition? Row(int index) => index switch
    {
        0 => new("NETwork:CA[?]", "line", "Takes the CA's PEM certificate, one line a command, or NONE; asked, whether one is stored", Authority),
        1 => new("NETwork:STATe?", "", "OFF, CONNECTING, ONLINE or OFFLINE", State),
        2 => new("NETwork:FAILure?", "", "The link's last failure in words, with the remedy", Failure),
        3 => new("NETwork:COUNters?", "", "What has been sent, dropped and refused since the start, as JSON", Counters),
        4 => new("NETwork:TOPic?", "", "The start of this meter's topics", call => call.ReplyQuoted(Topics.Prefix + LinkSettings.IdOf(_meter))),
        _ => null,
    };

    public string SetupLine(int index) =>
        "NETwork:CA " + (_uplink.Authority.LineCount == 0 ? None : ValueText.Quote(_uplink.Authority.Line(index)));

    private void State(CommandCall call)
    {
        _uplink.FollowSettings();
        call.Reply(_uplink.Status switch
        {
            UplinkStatus.Off => "OFF",
            UplinkStatus.Connecting => "CONNECTING",
            UplinkStatus.Online => "ONLINE",
            _ => "OFFLINE",
        });
        if (_uplink.Status != UplinkStatus.Online && _uplink.FailureText != "")
        {
            call.Say(_uplink.FailureText);
        }
    }

    private void Failure(CommandCall call)
    {
        _uplink.FollowSettings();
        call.ReplyQuoted(_uplink.FailureText == "" ? "No failure" : _uplink.FailureText);
    }

    private void Counters(CommandCall call)
    {
        if (_uplink.AwaitsAcknowledgement)
        {
            // Otherwise the latest reading would always seem to wait.
            _uplink.Poll();
        }

        var text = new AsciiText(224);
        text.Append("{\"readings_waiting\":");
        text.AppendInteger(_uplink.ReadingsWaiting);
        ReadingJson.AppendMember(text, "points_waiting", _meter.Points.Waiting, 0);
        _uplink.Counters.AppendMembers(text);
        text.Append('}');
        call.Reply(text.ToString());
    }

    /// <summary>The stored certificate stays until the new one's last line has come and the whole has been checked.</summary>
    private void Authority(CommandCall call)
    {
        if (call.IsQuery)
        {
            call.ReplyNumber(_uplink.Authority.LineCount == 0 ? 0 : 1, 0);
            return;
        }

        string line = call.Text(0).Trim();
        CertificateEntry? entry = _entry;
        _entry = null;
        if (line == CaCertificate.FirstLine)
        {
            _entry = new CertificateEntry();
        }
        else if (call.Is(0, None))
        {
            Save(call, new byte[0]);
        }
        else if (entry == null)
        {
            call.Fail(ErrorCode.SettingsConflict, "A certificate's first line is " + CaCertificate.FirstLine + ".");
        }
        else if (line == CaCertificate.LastLine)
        {
            Complete(call, entry);
        }
        else if (!entry.TryAdd(line))
        {
            call.Fail(ErrorCode.DataType, "This is not a line of a PEM certificate. Start again from the first line.");
        }
        else if (entry.Base64.Length > CertificateEntry.MostCharacters)
        {
            call.Fail(ErrorCode.OutOfRange, "A certificate may have " + CertificateEntry.MostCharacters.ToString() + " characters.");
        }
        else
        {
            _entry = entry;
        }
    }

    private void Complete(CommandCall call, CertificateEntry entry)
    {
        if (entry.IsWhole())
        {
            Save(call, entry.Base64.ToBytes());
        }
        else
        {
            call.Fail(ErrorCode.OutOfRange, "The certificate is not whole: a line is missing or doubled. Start again from the first line.");
        }
    }

    private void Save(CommandCall call, byte[] base64)
    {
        if (_uplink.Authority.TrySave(base64))
        {
            call.Say(base64.Length == 0 ? "No certificate is stored now." : "The certificate is stored.");
        }
        else
        {
            call.Fail(ErrorCode.StorageFault, MeterStorage.FailureWords);
        }
    }
}
