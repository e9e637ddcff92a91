using FlowMeter.Hydraulics.Units;
using FlowMeter.Lab.Files;

namespace FlowMeter.Lab.Columns;

/// <summary>Turns the cells of one table into SI values.</summary>
internal sealed class CellReader(DecimalMarks marks, Warnings warnings)
{
    /// <summary>The cell's value, or null if it is empty.</summary>
    /// <exception cref="BadCellException">It holds something else.</exception>
    public double? Read(Row row, Column column)
    {
        string cell = column.Cell(row);
        if (CellText.IsEmpty(cell))
        {
            return null;
        }

        if (Interpret(cell, column, out double value, out bool inThousands) is { } problem)
        {
            throw new BadCellException($"{Printable.Quote(cell)} in {column} {problem}");
        }

        if (inThousands)
        {
            warnings.Once("thousands", row.Line, $"the mark in {Printable.Quote(cell)} is read as one between thousands, going by the other "
                + "numbers. If it marks decimals, give --decimal.");
        }

        return value;
    }

    /// <summary>The cell's value, or null if it has none. Nothing is reported.</summary>
    public double? Peek(Row row, Column column) => Interpret(column.Cell(row), column, out double value, out _) is null ? value : null;

    private string? Interpret(string cell, Column column, out double value, out bool inThousands)
    {
        (value, inThousands) = (0, false);
        Meaning meaning = column.Meaning ?? new Meaning(Field.Re, 0);
        if (NumberText.Parse(cell) is not { } number)
        {
            ClockText? clock = meaning.Field == Field.Time ? ClockText.Parse(cell) : null;
            value = clock?.Seconds ?? 0;
            return clock is null ? "is not a number" : null;
        }

        value = double.IsNaN(number.WithPoint) ? number.WithComma : number.WithPoint;
        if (number.IsAmbiguous)
        {
            if (marks.For(column.Index, cell) is not { } mark)
            {
                return $"could be {number.WithPoint} or {number.WithComma}. Give --decimal point or --decimal comma";
            }

            value = mark == '.' ? number.WithPoint : number.WithComma;
            inThousands = Math.Abs(value) >= 1000 && !marks.IsStated;
        }

        Unit? unit = number.Unit.Length > 0
            ? Array.Find(ColumnUnit.Find(number.Unit), own => own.Dimension == meaning.Unit?.Dimension)?.Scale
            : meaning.LacksUnit ? null : meaning.Unit?.Scale ?? new Unit(1);
        value = (unit?.ToSi(value) ?? 0) * meaning.Multiple;
        return unit is not null ? (Math.Abs(value) < 1e15 ? null : "is too large")
            : number.Unit.Length > 0 ? $"is not a number with a unit of {meaning.Unit?.Dimension.Name ?? "its column"}"
            : "has no unit";
    }
}
