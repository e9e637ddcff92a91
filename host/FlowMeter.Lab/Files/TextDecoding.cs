using System.Text;

namespace FlowMeter.Lab.Files;

/// <summary>Tells the encoding of a text file from its first bytes. A byte-order mark, which the reader looks for, wins over it.</summary>
internal static class TextDecoding
{
    // Text in Windows-1252 is hardly ever valid UTF-8, so the two can be told apart byte by byte, however late the first accent comes.
    private static readonly Encoding Utf8OrWindows = Encoding.GetEncoding("utf-8", EncoderFallback.ReplacementFallback, new WindowsFallback());

    public static Encoding Of(ReadOnlySpan<byte> start)
    {
        Span<int> zeros = [0, 0];
        for (int i = 0; i < start.Length; i++)
        {
            zeros[i % 2] += start[i] == 0 ? 1 : 0;
        }

        // In UTF-16 every other byte of a digit or a Latin letter is zero.
        return Math.Abs(zeros[0] - zeros[1]) <= start.Length / 4 ? Utf8OrWindows
            : zeros[1] > zeros[0] ? Encoding.Unicode
            : Encoding.BigEndianUnicode;
    }

    private sealed class WindowsFallback : DecoderFallback
    {
        public override int MaxCharCount => 4;

        public override DecoderFallbackBuffer CreateFallbackBuffer() => new Buffer();

        private sealed class Buffer : DecoderFallbackBuffer
        {
            private static readonly Encoding Windows = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

            private string _letters = "";
            private int _next;

            public override int Remaining => _letters.Length - _next;

            public override bool Fallback(byte[] bytesUnknown, int index)
            {
                (_letters, _next) = (Windows.GetString(bytesUnknown), 0);
                return true;
            }

            public override char GetNextChar() => Remaining > 0 ? _letters[_next++] : '\0';

            public override bool MovePrevious() => _next > 0 && --_next >= 0;
        }
    }
}
