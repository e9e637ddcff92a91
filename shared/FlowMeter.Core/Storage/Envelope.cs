using System;

namespace FlowMeter.Core.Storage;

/// <summary>
/// The frame of every stored file: "FM", the format's version, the content's length in two bytes, the content, and a CRC-32
/// of all that.
/// </summary>
internal static class Envelope
{
    private const int HeaderLength = 5;
    private const int ChecksumLength = 4;

    internal static byte[] Seal(int version, byte[] content)
    {
        int end = HeaderLength + content.Length;
        byte[] file = new byte[end + ChecksumLength];
        file[0] = (byte)'F';
        file[1] = (byte)'M';
        file[2] = (byte)version;
        file[3] = (byte)(content.Length & 255);
        file[4] = (byte)(content.Length >> 8);
        if (content.Length > 0)
        {
            Array.Copy(content, 0, file, HeaderLength, content.Length);
        }

        Array.Copy(BitConverter.GetBytes(Checksum(file, end)), 0, file, end, ChecksumLength);
        return file;
    }

    /// <summary>Whether a file is whole, and of this version.</summary>
    internal static bool IsSound(byte[]? file, int version)
    {
        if (file == null || file.Length < HeaderLength + ChecksumLength || file[0] != 'F' || file[1] != 'M' || file[2] != version)
        {
            return false;
        }

        int end = file.Length - ChecksumLength;
        return end == HeaderLength + file[3] + (file[4] << 8) && BitConverter.ToUInt32(file, end) == Checksum(file, end);
    }

    internal static FieldReader Open(byte[] file) => new(file, HeaderLength, file.Length - ChecksumLength);

    /// <summary>The CRC-32 of Ethernet and zip, four bits at a time, since a table for whole bytes would take a kilobyte.</summary>
    private static uint Checksum(byte[] bytes, int count)
    {
        uint[] table = new uint[16];
        for (int i = 0; i < 16; i++)
        {
            uint entry = (uint)i;
            for (int bit = 0; bit < 4; bit++)
            {
                entry = (entry & 1) == 0 ? entry >> 1 : (entry >> 1) ^ 0xEDB88320;
            }

            table[i] = entry;
        }

        uint crc = 0xFFFFFFFF;
        for (int i = 0; i < count; i++)
        {
            crc ^= bytes[i];
            crc = table[(int)(crc & 15)] ^ (crc >> 4);
            crc = table[(int)(crc & 15)] ^ (crc >> 4);
        }

        return ~crc;
    }
}
