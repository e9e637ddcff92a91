namespace FlowMeter.Core.Display.Drawing;

/// <summary>The small font's glyphs beyond ASCII. They take the codes just below the space, so that text stays one byte a character.</summary>
internal static class Symbols
{
    internal const char First = Tick;
    internal const char Tick = '\u0018';
    internal const char Ellipsis = '\u001B';
    internal const char PlusMinus = '\u001C';
    internal const string Good = "\u0018";
    internal const string Bad = "\u0019";
    internal const string Pointer = "\u001A";
    internal const string Degree = "\u001D";
    internal const string Delta = "\u001E";
    internal const string Cursor = "\u001F";
}
