using FlowMeter.Core.Numerics;

namespace FlowMeter.Core.Telemetry;

/// <summary>A certificate in PEM form while it comes in line by line.</summary>
internal sealed class CertificateEntry
{
    /// <summary>3,000 bytes, which is twice a root with a 4096-bit RSA key.</summary>
    public const int MostCharacters = 4000;

    /// <summary>The base64 so far, without line ends.</summary>
    public readonly AsciiText Base64 = new(1400);

    /// <summary>Adds a line. False if it is not base64.</summary>
    public bool TryAdd(string line)
    {
        byte[] characters = AsciiText.BytesOf(line);
        foreach (byte character in characters)
        {
            if (ValueOf(character) < 0 && character != '=')
            {
                return false;
            }
        }

        Base64.Append(characters);
        return true;
    }

    /// <summary>Whether the text has the length that its own first bytes state, which shows a missing or doubled line.</summary>
    public bool IsWhole()
    {
        byte[] text = Base64.Bytes;
        int length = Base64.Length;
        if (length < 8 || length % 4 != 0)
        {
            return false;
        }

        int padding = text[length - 1] != '=' ? 0 : text[length - 2] != '=' ? 1 : 2;
        long start = 0;
        for (int i = 0; i < length - padding; i++)
        {
            if (text[i] == '=')
            {
                return false;
            }

            start = i < 8 ? (start * 64) + ValueOf(text[i]) : start;
        }

        // DER (ITU-T X.690): 0x30 opens a sequence, and 0x81 or 0x82 says that its length takes one byte or two.
        long kind = start >> 32;
        long stated = kind == 0x3082 ? 4 + ((start >> 16) & 0xFFFF) : kind == 0x3081 ? 3 + ((start >> 24) & 0xFF) : -1;
        return stated == (length / 4 * 3) - padding;
    }

    private static int ValueOf(int character) => character switch
    {
        >= 'A' and <= 'Z' => character - 'A',
        >= 'a' and <= 'z' => character - 'a' + 26,
        >= '0' and <= '9' => character - '0' + 52,
        '+' => 62,
        '/' => 63,
        _ => -1,
    };
}
