using FlowMeter.Hydraulics;
using FlowMeter.Lab.Files;

namespace FlowMeter.Lab.Columns;

/// <summary>Reads the pressure drop, whether it is kept as a pressure, as a head or as a manometer's deflection.</summary>
internal sealed class DropReader
{
    private readonly Table _table;
    private readonly Quantity _drop;
    private readonly RigOptions _rig;
    private readonly double _sign = 1;

    private DropReader(Table table, Quantity drop, RigOptions rig)
    {
        _table = table;
        _drop = drop;
        _rig = rig;
        Source best = drop.Best;
        if (best.Rank < Meaning.Named - 2 && best.Minus is null && best.Rank > Meaning.ByUnit)
        {
            table.Warnings.Add(
                table.Header.Line, $"{best} is taken as the difference between the taps. If it is not, give {best.Column.Option("ignore")}.");
        }

        if (rig.ManometerDensity is null && drop.Sources.FirstOrDefault(source => source.Meaning.Unit!.IsMercury) is { } mercury)
        {
            table.Warnings.Add(table.Header.Line, $"{mercury} is read as a pressure. If it is the deflection of mercury under water, "
                + "the pressure is 7 % less: give --manometer 13546.");
        }

        if (rig.ManometerDensity is null && best.Meaning.IsHead
            && table.Above.FirstOrDefault(row => row.Line < table.Header.Line && row.Filled.Any(ColumnUnit.NamesMercury)) is { } note)
        {
            table.Warnings.Add(
                note.Line, $"this names mercury, but {best} is read as a head of the flowing liquid. If it is mercury, give --manometer 13546.");
        }

        // Which leg of a U-tube is called the first is anyone's choice, and some write p2 − p1.
        double[] values = [.. table.Sample.Select(row => best.Peek(row, table.Cells)).OfType<double>().Where(value => value != 0)];
        bool isOurs = best.Minus is null && best.Rank >= Meaning.Clean;
        if (!isOurs && values.Length > 1 && values.Count(value => value < 0) >= Math.Max(2, values.Length - 1))
        {
            table.Warnings.Add(table.Header.Line, $"{best} is negative throughout, so the taps are taken the other way round.");
            _sign = -1;
        }
    }

    public static DropReader? Take(Table table, RigOptions rig) => table.Take(Field.Drop) is { } drop ? new DropReader(table, drop, rig) : null;

    /// <summary>Whether the row's pressure drop is well below that of the table's other rows, as a zero offset is.</summary>
    public bool IsLeast(Row row)
    {
        Source source = _drop.Read(row)!.Value.From;
        double Size(Row one) => Math.Abs(source.Peek(one, _table.Cells) ?? double.PositiveInfinity);
        return _table.Sample.Where(other => other.Line != row.Line).All(other => Size(row) < 0.7 * Size(other) || Size(row) == 0);
    }

    /// <summary>The row's pressure drop, or null if it has none.</summary>
    /// <param name="row">The row.</param>
    /// <param name="density">Gives the flowing liquid's density, if it is needed.</param>
    public double? Pascals(Row row, Func<double> density)
    {
        if (_drop.Read(row) is not var (value, source))
        {
            return null;
        }

        // Beside a column of mercury, any other is a plain head of the flowing liquid.
        bool isMercury = source.Meaning.Unit!.IsMercury;
        bool isDeflection = _rig.ManometerDensity is not null
            && (isMercury || (source.Meaning.IsHead && !_drop.Sources.Any(other => other.Meaning.Unit!.IsMercury)));
        double metres = isMercury ? value / ColumnUnit.PascalsPerMetreOfMercury : value;
        double pascals = isDeflection ? metres * Math.Abs(_rig.ManometerDensity!.Value - density()) * Earth.Gravity
            : source.Meaning.IsHead ? value * density() * Earth.Gravity : value;
        return (_sign * pascals) - (_rig.PressureZero ?? 0);
    }
}
