using FlowMeter.Core.Measuring;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Physics;
using FlowMeter.Core.Readings;
using FlowMeter.Lab.Columns;
using FlowMeter.Lab.Files;

namespace FlowMeter.Lab.Sheets;

/// <summary>Reads a table of flows and pressure drops, and puts each row through the meter's core.</summary>
internal sealed class MeasurementReader : IRowReader
{
    private const double AgreeingShare = 0.1;

    private readonly Table _table;
    private readonly RigOptions _rig;
    private readonly SheetDefaults _defaults;
    private readonly FlowReader[] _flows;
    private readonly DropReader? _drop;
    private readonly Constant _bore;
    private readonly Constant _length;
    private readonly Constant _entry;
    private readonly Constant _pipeLength;
    private readonly Constant _roughness;
    private readonly Constant _temperature;
    private readonly Quantity? _tankHeight;
    private readonly Column? _step;
    private readonly MeterColumns _meter;
    private bool _isFirst = true;

    public MeasurementReader(Table table, FlowReader[] flows, RigOptions rig, SheetDefaults defaults)
    {
        (_table, _flows, _rig, _defaults) = (table, flows, rig, defaults);
        foreach (FlowReader flow in flows)
        {
            flow.MarkAsRead(table, standsIn: flow != flows[0]);
        }

        bool needsTemperature = rig.Density is null || rig.Viscosity is null;
        _drop = DropReader.Take(table, rig);
        _bore = Constant.Take(table, Field.Bore, rig.Bore);
        _length = TakeLength();
        _entry = Constant.Take(table, Field.EntryLength, rig.EntryLength, needed: false);
        _pipeLength = Constant.Take(table, Field.PipeLength, rig.PipeLength, needed: false);
        _roughness = Constant.Take(table, Field.Roughness, rig.Roughness, needed: false);
        _temperature = Constant.Take(table, Field.Temperature, rig.Temperature, needsTemperature);
        bool hasOneHeight = table.Header.Columns.Count(column => column.Meaning?.Field == Field.TankHeight) == 1;
        _tankHeight = hasOneHeight ? table.Use(table.Find(Field.TankHeight)) : null;
        _step = table.Header.Columns.FirstOrDefault(column => column.Meaning?.Field == Field.Step);
        table.Use(_step is null ? null : new Quantity([new Source(_step)], table.Cells));
        _meter = new MeterColumns(table);
        WarnOfWhatIsMissing(needsTemperature);
    }

    public string? Lack =>
        !_bore.IsKnown && _defaults.Pipe().BoreNanometres == Fixed.Unknown ? Lacking(Field.Bore, "Re or f", "5mm")
        : _drop is not null && !_length.IsKnown && _defaults.Pipe().LengthNanometres == Fixed.Unknown ? Lacking(Field.Length, "f", "1m")
        : null;

    public SheetRow? Read(Row row)
    {
        Pipe pipe = _defaults.Pipe(_bore.Read(row), _length.Read(row));
        long Size(Constant size, long otherwise) => size.Read(row) is { } metres ? Scaled.From(metres, Fixed.Billion) : otherwise;
        pipe.EntryNanometres = Size(_entry, pipe.EntryNanometres);
        pipe.RoughnessNanometres = Size(_roughness, pipe.RoughnessNanometres);
        long millicelsius = _temperature.Read(row) is { } celsius ? Scaled.From(celsius, Fixed.Thousand) : _defaults.TemperatureMillicelsius;
        Liquid liquid = _rig.Liquid();
        liquid.SetTemperature(millicelsius, 0);
        double? pascals = _drop?.Pascals(row, () => Scaled.To(liquid.DensityMilligramsPerCubicMetre, Fixed.Million)
            ?? throw new BadCellException("water is not liquid at this temperature. Check its unit"));

        Measurement[] measured = Flows(row, pascals is not null);
        if (measured is not [var measurement, ..])
        {
            return null;
        }

        _isFirst = false;
        foreach (Measurement each in measured)
        {
            each.PressureMicropascals = Scaled.From(pascals, Fixed.Million);
            each.PressureTolerancePpm = _defaults.PressureTolerancePpm;
            each.TemperatureMillicelsius = millicelsius;
            each.TemperatureToleranceMillikelvins = _defaults.TemperatureToleranceMillikelvins;
        }

        Reading reading = _meter.Calculate(row, measurement, pipe, liquid);
        WarnOfOddities(row, reading, measured.Skip(1).Select(other => ReadingCalculator.Calculate(other, pipe, liquid)));
        string? step = _step is null ? null : row[_step.Index].ToLowerInvariant().Trim('(', ')', '.');
        return new SheetRow(row.Line, reading, pipe)
        {
            Measurement = measurement,
            Liquid = liquid,
            Step = step is [>= 'a' and <= 'h' and char letter] ? letter : null,
            TankHeight = _tankHeight?.Best.Peek(row, _table.Cells) is >= 0 and < 1e4 and double height ? height : null,
            PipeLength = _pipeLength.Read(row) ?? _defaults.PipeLength,
            TargetRe = _meter.TargetRe(row),
            RelativeRoughness =
                pipe is { RoughnessNanometres: > 0, BoreNanometres: > 0 } ? (double)pipe.RoughnessNanometres / pipe.BoreNanometres : null,
        };
    }

    // Most sheets have one length, call it the pipe's, and mean the one between the taps.
    private Constant TakeLength()
    {
        var taps = Constant.Take(_table, Field.Length, _rig.Length, needed: _drop is not null);
        if (taps.IsKnown || _drop is null || _defaults.Pipe().LengthNanometres != Fixed.Unknown
            || _table.Take(Field.PipeLength) is not { Best.Rank: < Meaning.Clean } whole)
        {
            return taps;
        }

        _table.Warnings.Add(_table.Header.Line, $"{whole.Best} is taken as the length between the taps too. If that differs, give --length.");
        return Constant.From(_table, whole);
    }

    /// <summary>The row's flows, the one to report first. A bad cell gives way to another kind of flow.</summary>
    private Measurement[] Flows(Row row, bool hasDrop)
    {
        List<Measurement> measured = [];
        BadCellException? fault = null;
        foreach (FlowReader flow in _flows)
        {
            try
            {
                measured.AddRange(flow.Read(row, _defaults.ScaleTolerancePpm, _table.Warnings) is { } measurement ? [measurement] : []);
            }
            catch (BadCellException bad)
            {
                fault ??= measured.Count == 0 ? bad : null;
            }
        }

        if (fault is not null && measured is [{ Flow: > 0 }, ..])
        {
            _table.Warnings.Add(row.Line, $"{fault.Message}, so another column gives the flow.");
        }

        return measured.Count > 0 ? [.. measured]
            : _isFirst && hasDrop && IsShut(row) ? [new Measurement { FlowKind = FlowKind.Mass, Flow = 0 }]
            : fault is not null ? throw fault
            : hasDrop ? throw new BadCellException($"{_flows[0].Amount.Best} is empty")
            : _flows.Any(flow => flow.HasTime(row)) ? throw new BadCellException($"{_flows[^1].Amount.Best} is empty")
            : [];
    }

    // With the valve shut there is no amount and no time, a formula for the flow divides by nothing, and Δp is the least of all.
    private bool IsShut(Row row) => !_flows.Any(flow => flow.HasTime(row)) && _drop!.IsLeast(row)
        && _flows.SelectMany(flow => flow.Amount.Sources).SelectMany(source => source.Columns)
            .All(column => CellText.IsEmpty(row[column.Index]) || CellText.IsError(row[column.Index]));

    private void WarnOfOddities(Row row, Reading reading, IEnumerable<Reading> others)
    {
        long flow = reading.MassFlowMicrogramsPerSecond;
        if (flow > 0 && others.Select(other => (double)other.MassFlowMicrogramsPerSecond / flow)
            .FirstOrDefault(ratio => ratio > 0 && Math.Abs(ratio - 1) > AgreeingShare) is > 0 and double ratio)
        {
            Column used = _flows[0].Amount.Best.Column;
            _table.Warnings.Once("flows", row.Line, $"the sheet's other columns give {ratio:G3} times the flow of {used}, which is the one used. "
                + $"Check their units, or give {used.Option("ignore")}.");
        }

        if (flow > 0 && _drop is not null && reading.PressureMicropascals == Fixed.Unknown)
        {
            _table.Warnings.Add(row.Line, "the pressure drop is empty, so there is no f.");
        }

        if (flow == 0 && Scaled.To(reading.PressureMicropascals, Fixed.Million) is not (null or 0) and double pascals)
        {
            _table.Warnings.Once("zero", row.Line, $"there is no flow, yet Δp is {pascals:G5} Pa. If that is the zero offset, "
                + $"give --dp-zero={pascals + (_rig.PressureZero ?? 0):0.###}Pa to subtract it from every row.");
        }
    }

    private void WarnOfWhatIsMissing(bool needsTemperature)
    {
        int line = _table.Header.Line;
        if (_drop is null)
        {
            _table.Warnings.Add(line,
                $"there is no pressure drop (dp_pa, head_loss_m, or h1_mm with h2_mm), so there is no f. {_table.Suggest(Field.Drop)}".Trim());
        }

        if (needsTemperature && !_temperature.IsKnown && _defaults.TemperatureMillicelsius == Fixed.Unknown)
        {
            _table.Warnings.Add(line,
                $"there is no temperature, so water at 20 °C is assumed. Give --temperature.{Constants.Offer(_table, Field.Temperature)}");
        }

        if (_rig is { Density: null, Viscosity: null }
            && _table.Unread.FirstOrDefault(
                column => column.Meaning?.Field == Field.Density || column.Meaning?.Field == Field.Viscosity) is { } property)
        {
            _table.Warnings.Add(line, $"{property} is not read: the liquid is taken to be water. For another, give --density and --viscosity.");
        }
    }

    private string Lacking(Field field, string lost, string example) =>
        $"the {field.Name} is not known, so there is no {lost}. Give {field.Option}, as in {field.Option} {example}, "
            + $"or a column {field.CleanName}."
        + Constants.Offer(_table, field);
}
