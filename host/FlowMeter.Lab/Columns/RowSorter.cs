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

        string first = row[0].Length > 0 ? row[0] : row.Filled.First();
        if (HasValues(row) && (char.IsAsciiDigit(first[0]) || !Summary().IsMatch(first)))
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
            table.Warnings.Add(row.Line, $"skipped: {Printable.Quote(Summary().IsMatch(first) ? first : cell)} is not a measurement.");
        }

        return null;
    }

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
        @"^(average|avg|mean|median|total|sum|std|st\.? ?dev|standard dev|sd|uncertaint(y|ies)|error|mittel(wert)?|summe|moyenne|promedio|media)\b",
        RegexOptions.IgnoreCase)]
    private static partial Regex Summary();
}
