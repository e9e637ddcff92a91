using FlowMeter.Core.Numerics;
using FlowMeter.Core.Storage;

namespace FlowMeter.Core.Telemetry;

/// <summary>The certificate of the broker's CA. It is too large for the heap, so it lies in flash and is read for each use.</summary>
internal sealed class CaCertificate
{
    public const string FirstLine = "-----BEGIN CERTIFICATE-----";
    public const string LastLine = "-----END CERTIFICATE-----";

    private const int FormatVersion = 1;
    private const int LineLength = 64;

    /// <summary>Differs after every change.</summary>
    public int Revision;

    private readonly StoredFile _file;
    private int _length;

    public CaCertificate(MeterStorage storage)
    {
        _file = storage.Open("ca", FormatVersion, StoredParts.Certificate);
        _length = Load().Length;
    }

    /// <summary>The number of lines in its PEM form; 0 if there is none.</summary>
    public int LineCount => _length == 0 ? 0 : ((_length + LineLength - 1) / LineLength) + 2;

    /// <summary>A line of its PEM form, from 0.</summary>
    public string Line(int index)
    {
        if (index == 0 || index == LineCount - 1)
        {
            return index == 0 ? FirstLine : LastLine;
        }

        var text = new AsciiText(LineLength);
        AppendLine(text, Load(), (index - 1) * LineLength);
        return text.ToString();
    }

    /// <summary>Its PEM form; empty if there is none.</summary>
    public string ToPem()
    {
        if (_length == 0)
        {
            return "";
        }

        byte[] base64 = Load();
        var text = new AsciiText(base64.Length + 128);
        for (int start = 0; start < base64.Length; start += LineLength)
        {
            AppendLine(text, base64, start);
            text.Append('\n');
        }

        return FirstLine + "\n" + text.ToString() + LastLine + "\n";
    }

    /// <summary>Stores a certificate's base64, or with no bytes takes it away. False if the flash fails.</summary>
    public bool TrySave(byte[] base64)
    {
        var fields = new FieldWriter();
        fields.Write(base64);
        if (!_file.Save(fields))
        {
            return false;
        }

        _length = base64.Length;
        Revision++;
        return true;
    }

    private static void AppendLine(AsciiText text, byte[] base64, int start)
    {
        if (start < base64.Length)
        {
            text.Append(base64, start, (int)Fixed.Min(LineLength, base64.Length - start));
        }
    }

    private byte[] Load() => _file.Load() is { } fields ? fields.ReadBytes() : new byte[0];
}
