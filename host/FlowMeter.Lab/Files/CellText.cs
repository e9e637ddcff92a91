using System.Text.RegularExpressions;

namespace FlowMeter.Lab.Files;

/// <summary>Sorts cells into values, text, and marks for "nothing here".</summary>
internal static partial class CellText
{
    public static bool IsEmpty(string cell) => cell.Length == 0 || (!char.IsAsciiDigit(cell[^1]) && Nothing().IsMatch(cell));

    public static bool IsValue(string cell) => NumberText.Parse(cell) is not null || ClockText.Parse(cell) is not null;

    /// <summary>Whether the cell holds words. A spreadsheet's error, such as #DIV/0!, stands where a value was meant to.</summary>
    public static bool IsText(string cell) => !IsEmpty(cell) && !IsValue(cell) && !IsError(cell);

    public static bool IsError(string cell) => cell is ['#', .., '!' or '?' or '#'];

    [GeneratedRegex(@"^(?:'?[-‐–—−_/.]{1,10}|#?n/?a|n\.a\.|nan|null|none|nil)$", RegexOptions.IgnoreCase)]
    private static partial Regex Nothing();
}
