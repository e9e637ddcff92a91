using System;
using FlowMeter.Core.Numerics;

namespace FlowMeter.Core.Display.Drawing;

/// <summary>
/// The frame, as eight rows of text. Text goes into a field, given by its row, its left edge and its width in pixels.
/// It replaces what the field held and never leaves it.
/// </summary>
internal sealed class Screen
{
    internal const int Width = 128;
    internal const int Columns = Width / SmallFont.Pitch;
    internal const int KeyRow = 7;

    internal readonly byte[] Frame = new byte[Width * 8];

    /// <summary>What <see cref="Print(int, int, int, Face)"/> prints next.</summary>
    internal readonly AsciiText Text = new(Columns + 11);

    /// <summary>Whether the frame has been drawn on since this was last cleared.</summary>
    internal bool Dirty;

    private const int Slots = 16;
    private const int KeyWidth = 43;

    private readonly byte[] _small = SmallFont.Build();
    private readonly byte[] _large = LargeFont.Build();

    /// <summary>Each of four bits, twice.</summary>
    private readonly byte[] _doubled = [0x00, 0x03, 0x0C, 0x0F, 0x30, 0x33, 0x3C, 0x3F, 0xC0, 0xC3, 0xCC, 0xCF, 0xF0, 0xF3, 0xFC, 0xFF];

    private readonly long[] _shown = new long[Slots];
    private int _slotsInUse;

    /// <summary>Blanks the frame, and forgets what it showed.</summary>
    internal void Clear()
    {
        Array.Clear(Frame, 0, Frame.Length);
        _slotsInUse = 0;
        Dirty = true;
    }

    /// <summary>
    /// Whether a field must be drawn again. A page gives each of its fields a slot, and a key that stands for what the field shows.
    /// </summary>
    internal bool Changed(int slot, long key)
    {
        if (_shown[slot] == key && (_slotsInUse & (1 << slot)) != 0)
        {
            return false;
        }

        _shown[slot] = key;
        _slotsInUse |= 1 << slot;
        return true;
    }

    /// <summary>Whether a slot's field has yet to be drawn.</summary>
    internal bool IsBlank(int slot) => (_slotsInUse & (1 << slot)) == 0;

    /// <summary>Notes that a slot's field has been drawn over.</summary>
    internal void Forget(int slot) => _slotsInUse &= ~(1 << slot);

    /// <summary>Prints a whole row.</summary>
    internal void Line(int row, string text) => Print(row, 0, Width, Face.Small, text);

    /// <summary>Prints text that stays as long as the page, in a field of its own size.</summary>
    internal void Label(int row, int x, string text) => Print(row, x, text.Length * SmallFont.Pitch, Face.Small, text);

    /// <summary>Prints <see cref="Text"/> and then a string.</summary>
    internal void Print(int row, int x, int width, Face face, string text)
    {
        Text.Append(text);
        Print(row, x, width, face);
    }

    /// <summary>Prints <see cref="Text"/> and empties it. Words that do not fit end in an ellipsis.</summary>
    internal void Print(int row, int x, int width, Face face)
    {
        byte[] text = Text.Bytes;
        int length = Text.Length;
        int at = (row * Width) + x;
        Array.Clear(Frame, at, width);
        if (face != Face.Small)
        {
            Array.Clear(Frame, at + Width, width);
        }

        if (face == Face.Large)
        {
            PrintLarge(text, length, at, at + width);
        }
        else
        {
            if (length > width / SmallFont.Pitch)
            {
                length = width / SmallFont.Pitch;
                text[length - 1] = (byte)Symbols.Ellipsis;
            }

            PrintSmall(text, length, at);
            if (face == Face.Tall)
            {
                Stretch(at, at + (length * SmallFont.Pitch));
            }
        }

        Text.Clear();
        Dirty = true;
    }

    /// <summary>Prints a number in <see cref="Text"/> at the right end of its field, next to its unit.</summary>
    internal void PrintRight(int row, int x, int width, Face face)
    {
        int length = Text.Length;
        int used = length * (face == Face.Large ? LargeFont.Pitch : SmallFont.Pitch);
        Array.Clear(Frame, (row * Width) + x, width);
        if (face == Face.Large)
        {
            Array.Clear(Frame, ((row + 1) * Width) + x, width);
            for (int i = 0; i < length; i++)
            {
                used -= Text.Bytes[i] == '.' ? LargeFont.Pitch - LargeFont.PointPitch : 0;
            }
        }

        Print(row, x + width - used, used, face);
    }

    /// <summary>Prints <see cref="Text"/> and then a string in the top row, with a rule up to the right edge.</summary>
    internal void Title(string text)
    {
        Text.Append(text);
        int x = (Text.Length * SmallFont.Pitch) + 3;
        Print(0, 0, Width, Face.Small);
        for (; x < Width; x++)
        {
            Frame[x] = 0x08;
        }
    }

    /// <summary>Names what the three buttons do, in up to six letters each, in the bottom row.</summary>
    internal void Keys(string left, string middle, string right)
    {
        Array.Clear(Frame, KeyRow * Width, Width);
        Key(0, left);
        Key(1, middle);
        Key(2, right);
        Frame[(KeyRow * Width) + KeyWidth - 1] = Frame[(KeyRow * Width) + (2 * KeyWidth) - 1] = 0xFF;
    }

    /// <summary>Lights a pixel.</summary>
    internal void Plot(int x, int y)
    {
        Frame[((y >> 3) * Width) + x] |= (byte)(1 << (y & 7));
        Dirty = true;
    }

    private void Key(int index, string name)
    {
        int width = name.Length * SmallFont.Pitch;
        Print(KeyRow, (index * KeyWidth) + ((KeyWidth - width) / 2), width, Face.Small, name);
    }

    private void PrintSmall(byte[] text, int length, int at)
    {
        byte[] glyphs = _small;
        byte[] frame = Frame;
        for (int i = 0; i < length; i++, at += SmallFont.Pitch)
        {
            int code = text[i];
            if (code != ' ')
            {
                code = code < Symbols.First || code > '~' ? '?' : code;
                Array.Copy(glyphs, (code - Symbols.First) * SmallFont.Pitch, frame, at, SmallFont.Pitch);
            }
        }
    }

    private void PrintLarge(byte[] text, int length, int at, int end)
    {
        for (int i = 0; i < length; i++)
        {
            int pitch = text[i] == '.' ? LargeFont.PointPitch : LargeFont.Pitch;
            if (at + pitch > end)
            {
                return;
            }

            int offset = LargeFont.Offset(text[i]);
            Array.Copy(_large, offset, Frame, at, pitch);
            Array.Copy(_large, offset + LargeFont.Pitch, Frame, at + Width, pitch);
            at += pitch;
        }
    }

    private void Stretch(int at, int end)
    {
        byte[] frame = Frame;
        for (; at < end; at++)
        {
            // One pixel down, to stand on the large font's line.
            int column = (_doubled[frame[at] & 15] << 1) | (_doubled[frame[at] >> 4] << 9);
            frame[at] = (byte)(column & 0xFF);
            frame[at + Width] = (byte)((column >> 8) & 0xFF);
        }
    }
}
