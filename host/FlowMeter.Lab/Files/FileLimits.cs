namespace FlowMeter.Lab.Files;

/// <summary>The most that a data sheet or a recording may hold. A file past a limit is refused.</summary>
public static class FileLimits
{
    /// <summary>The size of a text file.</summary>
    public const long TextBytes = 4096 * Megabyte;

    /// <summary>The size of a workbook, packed or unpacked.</summary>
    public const long WorkbookBytes = 100 * Megabyte;

    /// <summary>The rows times the columns that a worksheet uses, if only for their format.</summary>
    public const long WorksheetCells = 100_000_000;

    /// <summary>The size of a setup file.</summary>
    public const long SetupBytes = Megabyte;

    /// <summary>The length of a line or of a cell.</summary>
    public const int LineCharacters = 65_536;

    /// <summary>The columns of a row, up to the last that is filled.</summary>
    public const int Columns = 500;

    /// <summary>The filled lines above the header.</summary>
    public const int LinesAboveHeader = 500;

    /// <summary>The rows of a sheet that goes into a report, which holds them all in memory.</summary>
    public const int ReportRows = 10_000;

    internal const long Megabyte = 1 << 20;
}
