using FlowMeter.Core.Measuring;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Physics;
using FlowMeter.Core.Readings;
using FlowMeter.Lab.Columns;
using FlowMeter.Lab.Files;

namespace FlowMeter.Lab.Sheets;

/// <summary>Reads a table that states Re and f, as published data does, and lets the meter's core judge each row.</summary>
internal sealed class ResultReader(Table table, Quantity reynolds, RigOptions rig, SheetDefaults defaults) : IRowReader
{
    private readonly Quantity? _friction = table.Take(Field.F);
    private readonly Constant _relativeRoughness = Constant.Take(table, Field.RelativeRoughness, null);
    private readonly Constant _bore = Constant.Take(table, Field.Bore, rig.Bore, needed: false);

    public string? Lack => null;

    public SheetRow? Read(Row row)
    {
        Pipe pipe = defaults.Pipe(_bore.Read(row));
        double? metres = Scaled.To(pipe.BoreNanometres, Fixed.Billion);
        double? roughness = (rig.Roughness / metres) ?? _relativeRoughness.Read(row);
        if (reynolds.Read(row) is not var (re, source))
        {
            return _friction?.Read(row) is null ? null : throw new BadCellException($"{reynolds.Best} is empty");
        }

        double? f = _friction?.Read(row)?.Value;
        if (re < 0 || f is < 0 or > 1e5)
        {
            throw new BadCellException(re < 0 ? $"{source} is negative" : $"{_friction!.Best} is no friction factor");
        }

        pipe.EntryNanometres = metres is null ? Fixed.Unknown : Scaled.From(rig.EntryLength, Fixed.Billion);
        var reading = new Reading
        {
            Steadiness = Steadiness.Steady,
            ReynoldsMicro = Scaled.From(re, Fixed.Million),
            FrictionPico = Scaled.From(re > 0 && f > 0 ? f : null, Fixed.Trillion),
        };
        RegimeJudge.Judge(reading, pipe, Scaled.From(roughness ?? 0, Fixed.Billion));
        if (reading.ExpectedFrictionPico > 0 && f * Fixed.Trillion / reading.ExpectedFrictionPico is > 0.2 and < 0.33)
        {
            table.Warnings.Once(
                "fanning", row.Line, $"f is about a quarter of theory's. If it is Fanning's, give {_friction!.Best.Column.Option("fanning")}.");
        }

        return new SheetRow(row.Line, reading, pipe) { RelativeRoughness = roughness };
    }
}
