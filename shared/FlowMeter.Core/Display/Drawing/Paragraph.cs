namespace FlowMeter.Core.Display.Drawing;

/// <summary>Sets text in lines of the screen's width. It breaks at spaces and at '\n', and inside a word only if that fills a line.</summary>
internal static class Paragraph
{
    /// <summary>The number of lines that a text takes.</summary>
    internal static int CountLines(string text)
    {
        char[] characters = text.ToCharArray();
        int lines = 0;
        for (int start = 0; start < characters.Length; lines++)
        {
            start = NextLine(characters, LineEnd(characters, start));
        }

        return lines;
    }

    /// <summary>Fills some rows with a text. If it is too long for them, it ends in an ellipsis.</summary>
    internal static void Print(Screen screen, int row, int rows, string text)
    {
        if (Print(screen, row, rows, text, 0))
        {
            screen.Text.Append(Symbols.Ellipsis);
            screen.Print(row + rows - 1, (Screen.Columns - 1) * SmallFont.Pitch, SmallFont.Pitch, Face.Small);
        }
    }

    /// <summary>Fills some rows with a text from one of its lines on, and tells whether more of it follows.</summary>
    internal static bool Print(Screen screen, int row, int rows, string text, int firstLine)
    {
        char[] characters = text.ToCharArray();
        int start = 0;
        for (int line = -firstLine; line < rows; line++)
        {
            int end = LineEnd(characters, start);
            if (line >= 0)
            {
                for (int i = start; i < end; i++)
                {
                    screen.Text.Append(characters[i]);
                }

                screen.Print(row + line, 0, Screen.Width, Face.Small);
            }

            start = NextLine(characters, end);
        }

        return start < characters.Length;
    }

    private static int LineEnd(char[] text, int start)
    {
        int end = start + Screen.Columns;
        for (int i = start; i <= start + Screen.Columns; i++)
        {
            if (i == text.Length || text[i] == '\n')
            {
                return i;
            }

            end = text[i] == ' ' ? i : end;
        }

        return end;
    }

    private static int NextLine(char[] text, int end) => end < text.Length && text[end] <= ' ' ? end + 1 : end;
}
