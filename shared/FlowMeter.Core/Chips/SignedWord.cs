namespace FlowMeter.Core.Chips;

/// <summary>Reads 16-bit two's complement registers.</summary>
internal static class SignedWord
{
    public static int From(int highByte, int lowByte) => (highByte << 24 >> 16) | lowByte;
}
