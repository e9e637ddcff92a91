namespace FlowMeter.Lab.Files;

/// <summary>The cells of one line of a file.</summary>
internal sealed record Row(int Line, string[] Cells)
{
    /// <summary>A cell without the space around it; empty past the end of the row.</summary>
    public string this[int index] => index < Cells.Length ? Cells[index].Trim().Trim('\uFEFF', '\u200B', '\u001A') : "";

    /// <summary>The number of cells up to the last that is filled.</summary>
    public int Width
    {
        get
        {
            int width = Cells.Length;
            while (width > 0 && this[width - 1].Length == 0)
            {
                width--;
            }

            return width;
        }
    }

    public IEnumerable<string> Filled => Enumerable.Range(0, Cells.Length).Select(index => this[index]).Where(cell => cell.Length > 0);
}
