namespace FlowMeter.DeviceCheck.Benches;

/// <summary>Bytes and text. The device's core library has no encodings.</summary>
internal static class Ascii
{
    /// <summary>The bytes as text, with a dot for each that does not print.</summary>
    public static string TextOf(byte[] bytes, int count)
    {
        char[] text = new char[count];
        for (int i = 0; i < count; i++)
        {
            text[i] = bytes[i] is >= 32 and < 127 ? (char)bytes[i] : '.';
        }

        return new string(text);
    }

    public static byte[] BytesOf(string text)
    {
        char[] characters = text.ToCharArray();
        byte[] bytes = new byte[characters.Length];
        for (int i = 0; i < bytes.Length; i++)
        {
            bytes[i] = (byte)characters[i];
        }

        return bytes;
    }

    /// <summary>A polynomial hash of all the bytes, modulo the prime 2³¹ − 1.</summary>
    public static string ChecksumOf(byte[] bytes)
    {
        long sum = 1;
        foreach (byte value in bytes)
        {
            sum = ((sum * 257) + value) % int.MaxValue;
        }

        return ((int)sum).ToString("X8");
    }
}
