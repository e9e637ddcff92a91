using System.Text;
using FlowMeter.Core.Display.Drawing;

namespace FlowMeter.Panel.Tests;

/// <summary>
/// Reads a frame as a person would, from its pixels alone. Columns that are no whole glyph come out as <see cref="Blot"/>,
/// so clipped or overlapping text shows. Text two rows high is reported in its upper row.
/// </summary>
internal static class FrameReader
{
    public const char Blot = '▒';

    private const string SymbolNames = "✓✗▶…±°Δ▲";

    /// <summary>By their first three columns, the tall ones first.</summary>
    private static readonly ILookup<int, Glyph> Glyphs =
        AllGlyphs().OrderByDescending(glyph => glyph.Lower is not null).ToLookup(glyph => KeyOf(glyph.Upper, 0));

    public static string[] Rows(byte[] frame)
    {
        byte[] rest = (byte[])frame.Clone();
        return [.. Enumerable.Range(0, 8).Select(row => ReadRow(rest, row))];
    }

    private static string ReadRow(byte[] frame, int row)
    {
        var text = new StringBuilder();
        int end = 0;
        for (int x = 0; x < 128;)
        {
            int at = (row * 128) + x;
            Glyph glyph = x < 125 ? Glyphs[KeyOf(frame, at)].FirstOrDefault(candidate => Matches(frame, at, candidate)) : null;
            if (glyph is null && frame[at] == 0)
            {
                x++;
                continue;
            }

            text.Append(x - end >= 2 ? " " : "");
            text.Append(glyph?.Character ?? (row == 0 && frame[at] == 0x08 ? '─' : row == 7 && frame[at] == 0xFF ? '|' : Blot));
            if (glyph?.Lower is not null)
            {
                Array.Clear(frame, at + 128, glyph.Lower.Length);
            }

            end = x += glyph?.Upper.Length ?? 1;
        }

        return string.Join(' ', text.ToString().TrimEnd('─').Replace("|", " | ").Split(' ', StringSplitOptions.RemoveEmptyEntries));
    }

    private static int KeyOf(byte[] columns, int at) => columns[at] | (columns[at + 1] << 8) | (columns[at + 2] << 16);

    private static bool Matches(byte[] frame, int at, Glyph glyph) =>
        (at % 128) + glyph.Upper.Length <= 128
        && frame.AsSpan(at).StartsWith(glyph.Upper)
        && (glyph.Lower is null || (at < 7 * 128 && frame.AsSpan(at + 128).StartsWith(glyph.Lower)));

    private static IEnumerable<Glyph> AllGlyphs()
    {
        byte[] large = LargeFont.Build();
        foreach (char code in "0123456789-.e" + Symbols.Tick)
        {
            int at = LargeFont.Offset(code);
            int width = code == '.' ? LargeFont.PointPitch : LargeFont.Pitch;
            yield return new Glyph(NameOf(code), large[at..][..width], large[(at + LargeFont.Pitch)..][..width]);
        }

        foreach ((int index, byte[] columns) in SmallFont.Build().Chunk(SmallFont.Pitch).Index())
        {
            char name = NameOf((char)(Symbols.First + index));
            if (name is not ' ' and not '|')
            {
                yield return new Glyph(name, columns, null);
                yield return new Glyph(name, [.. columns.Select(bits => Tall(bits, 0))], [.. columns.Select(bits => Tall(bits, 8))]);
            }
        }
    }

    private static char NameOf(char code) => code < ' ' ? SymbolNames[code - Symbols.First] : code;

    private static byte Tall(int bits, int top) => (byte)Enumerable.Range(0, 8).Sum(y => (((bits << 1) >> ((top + y + 1) / 2)) & 1) << y);

    private sealed record Glyph(char Character, byte[] Upper, byte[] Lower);
}
