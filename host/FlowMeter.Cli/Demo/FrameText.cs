namespace FlowMeter.Cli.Demo;

/// <summary>The meter's 128×64 frame as lines of text, pixel for pixel.</summary>
internal static class FrameText
{
    private const int Width = 128;
    private const int Height = 64;

    // The bit of each dot in a Braille character, by row and column.
    private static readonly int[][] BrailleDots = [[0, 3], [1, 4], [2, 5], [6, 7]];

    /// <summary>The clearest picture that fits, or null if none does.</summary>
    public static string? Fit(ReadOnlyMemory<byte> frame, int columns, int rows)
    {
        int Pixel(int x, int y) => (frame.Span[x + (Width * (y / 8))] >> (y % 8)) & 1;
        char HalfBlock(int x, int y) => " ▀▄█"[Pixel(x, y) + (2 * Pixel(x, y + 1))];
        char Braille(int x, int y) =>
            (char)(0x2800 + BrailleDots.Select((bits, row) => (Pixel(x, y + row) << bits[0]) + (Pixel(x + 1, y + row) << bits[1])).Sum());

        string? Draw(int cellWidth, int cellHeight, Func<int, int, char> cell) => columns < Width / cellWidth || rows < Height / cellHeight
            ? null
            : string.Join('\n', Enumerable.Range(0, Height / cellHeight).Select(row =>
                string.Concat(Enumerable.Range(0, Width / cellWidth).Select(column => cell(column * cellWidth, row * cellHeight)))));

        return Draw(1, 2, HalfBlock) ?? Draw(2, 4, Braille);
    }
}
