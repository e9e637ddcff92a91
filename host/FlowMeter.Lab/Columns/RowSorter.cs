using System.Text.RegularExpressions;
using FlowMeter.Lab.Files;

namespace FlowMeter.Lab.Columns;

/// <summary>Tells a table's data from the notes, sums and repeated headers among it.</summary>
internal sealed partial class RowSorter(Table table, char? delimiter)
{
    private readonly int[] _used = [.. table.Used];
    private readonly int _width = table.Header.Columns.Count;

    public bool HasValues(Row row)
    {
        foreach (int index in _used)
        {
            if (CellText.IsValue(row[index]))
            {
                return true;
            }
        }

        return false;
    }

    public bool RepeatsHeader(Row row) => table.Above.Any(line => line.Line >= table.Header.Line && line.Filled.SequenceEqual(row.Filled));

    /// <summary>The row with each cell under its header, or null if it is no data. Whatever may have been meant as data is reported.</summary>
    public Row? AsData(Row row)
    {
        if (delimiter == ' ' ? row.Width != _width && HasValues(row) : delimiter is ',' or ';' && row.Cells.Length > _width && row.Width > _width)
        {
            if (delimiter == ' ' || Realigned(row) is not { } realigned)
            {
                table.Warnings.Add(row.Line, $"skipped: it has {row.Width} cells, but the header has {_width}. "
                    + "Put a cell that holds the delimiter in quotes, or add the missing header.");
                return null;
            }

            row = realigned;
        }

        string? label = SummaryLabel(row);
        if (label is null && HasValues(row))
        {
            return row;
        }

        if (RepeatsHeader(row))
        {
            table.Warnings.Once(
                "repeat", row.Line, "the header comes again; the rows below are read with the same options. To read a part, give --lines.");
        }
        else if (_used.Select(index => row[index]).FirstOrDefault(cell => !CellText.IsEmpty(cell) && !CellText.IsError(cell)) is { } cell)
        {
            table.Warnings.Add(row.Line, $"skipped: {Printable.Quote(label ?? cell)} is not a measurement.");
        }

        return null;
    }

    // The label stands in front of the figures, or by itself in a column that starts empty; a remark may say "mean of two".
    private string? SummaryLabel(Row row)
    {
        bool isFirst = true;
        for (int index = 0; index < row.Cells.Length; index++)
        {
            string cell = row[index];
            if (cell.Length > 0 && char.IsLetter(cell[0]) && Summary().Match(cell) is { Success: true } word
                && (isFirst || (word.Length == cell.TrimEnd(':', '.').Length && table.Sample is [var top, ..] && top[index].Length == 0))
                && (!word.Groups["extreme"].Success || OnlyRepeats(row)))
            {
                return cell;
            }

            isFirst &= cell.Length == 0;
        }

        return null;
    }

    // "Max" may as well be a valve's setting, but a column's greatest value already stands above.
    private bool OnlyRepeats(Row row) => _used.All(index => !CellText.IsValue(row[index])
        || table.Sample.Any(other => other.Line < row.Line && other[index] == row[index]));

    // Delimiters in an unquoted remark push the cells after it to the right. Surplus cells that no remark explains may be decimals.
    private Row? Realigned(Row row)
    {
        int surplus = row.Width - _width;
        for (int index = 0; index <= _width; index++)
        {
            if (_used.Length > 0 && index > _used[^1] && CellText.IsText(row[index])
                && (index >= _width - 1 || !CellText.IsValue(row[row.Width - 1])))
            {
                return index < _width || !table.Sample.Any(other => CellText.IsText(other[_width - 1])) ? row : null;
            }

            if (!_used.Contains(index) && index < _width && CellText.IsText(row[index])
                && Enumerable.Range(index + 1, surplus).All(part => !CellText.IsValue(row[part])))
            {
                return row with { Cells = [.. row.Cells[..(index + 1)], .. row.Cells[(index + 1 + surplus)..]] };
            }
        }

        return HasValues(row) && delimiter == ',' ? null : row;
    }

    [GeneratedRegex(
        """
        ^(averages?|avg|mean|median|total|sum|std|st\.?\ ?dev|standard\ (dev\w*|error)|sd|varian[cz]\w?|uncertaint(y|ies)|error
        |slope|intercept|r(\^2|²)|mittel(wert)?|durchschnitt|standardabw\w*|summe|steigung|moyenne|[eé]cart|somme|pente
        |promedio|m[eé]dia|desv\w*|suma|pendiente|(?<extreme>m[ií]n(imum|imo)?|m[aá]x(imum|imo)?))\b
        """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Summary();
}
