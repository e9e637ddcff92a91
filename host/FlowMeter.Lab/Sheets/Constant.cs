using FlowMeter.Lab.Columns;
using FlowMeter.Lab.Files;

namespace FlowMeter.Lab.Sheets;

/// <summary>A size or the temperature: from an option, or from a column in which an empty cell means "as above".</summary>
internal sealed class Constant
{
    private readonly Table _table;
    private readonly Quantity? _column;
    private double? _last;

    private Constant(Table table, Quantity? column, double? given)
    {
        _table = table;
        _column = column;
        _last = given;
    }

    public bool IsKnown => _column is not null || _last is not null;

    /// <param name="table">The table.</param>
    /// <param name="field">What to read.</param>
    /// <param name="option">The user's value, which wins over a column.</param>
    /// <param name="needed">Whether a column that is unclear stops the reading, or is left alone.</param>
    public static Constant Take(Table table, Field field, double? option, bool needed = true)
    {
        if (table.GivesWayTo(field, option))
        {
            return new Constant(table, null, option);
        }

        try
        {
            return new Constant(table, table.Take(field), null);
        }
        catch (InputException) when (!needed)
        {
            return new Constant(table, null, null);
        }
    }

    public static Constant From(Table table, Quantity column) => new(table, column, null);

    public double? Read(Row row)
    {
        if (_column?.Read(row) is var (value, source))
        {
            Field field = source.Meaning.Field;
            bool mayBeZero = field == Field.Roughness || field == Field.RelativeRoughness || field == Field.EntryLength;
            return _last = value > 0 || field == Field.Temperature || (value == 0 && mayBeZero)
                ? value
                : throw new BadCellException($"the {field.Name} in {source} is not above zero");
        }

        if (_column is not null && _last is not null)
        {
            _table.Warnings.Once(
                $"above {_column.Best.Column.Index}", row.Line, $"{_column.Best} is empty here; an empty cell takes the value above it.");
        }

        return _last;
    }
}
