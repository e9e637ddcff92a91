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

    private readonly Table table;
    private readonly RigOptions rig;
    private readonly SheetDefaults defaults;
    private readonly FlowReader[] flows;
    private readonly DropReader? drop;
    private readonly Constant bore;
    private readonly Constant length;
    private readonly Constant entry;
    private readonly Constant pipeLength;
    private readonly Constant roughness;
    private readonly Constant temperature;
    private readonly Quantity? tankHeight;
    private readonly Column? step;
    private readonly MeterColumns meter;
    private bool isFirst = true;

    public MeasurementReader(Table table, FlowReader[] flows, RigOptions rig, SheetDefaults defaults)
    {
        (this.table, this.flows, this.rig, this.defaults) = (table, flows, rig, defaults);
        foreach (FlowReader flow in flows)
        {
            flow.MarkAsRead(table, standsIn: flow != flows[0]);
        }

        bool needsTemperature = rig.Density is null || rig.Viscosity is null;
        drop = DropReader.Take(table, rig);
        bore = Constant.Take(table, Field.Bore, rig.Bore);
        length = TakeLength();
        entry = Constant.Take(table, Field.EntryLength, rig.EntryLength, needed: false);
        pipeLength = Constant.Take(table, Field.PipeLength, rig.PipeLength, needed: false);
        roughness = Constant.Take(table, Field.Roughness, rig.Roughness, needed: false);
        temperature = Constant.Take(table, Field.Temperature, rig.Temperature, needsTemperature);
        tankHeight = table.Header.Columns.Count(column => column.Meaning?.Field == Field.TankHeight) == 1 ? table.Use(table.Find(Field.TankHeight)) : null;
        step = table.Header.Columns.FirstOrDefault(column => column.Meaning?.Field == Field.Step);
        table.Use(step is null ? null : new Quantity([new Source(step)], table.Cells));
        meter = new MeterColumns(table);
        WarnOfWhatIsMissing(needsTemperature);
    }

    public string? Lack =>
        !bore.IsKnown && defaults.Pipe().BoreNanometres == Fixed.Unknown ? Lacking(Field.Bore, "Re or f", "5mm")
        : drop is not null && !length.IsKnown && defaults.Pipe().LengthNanometres == Fixed.Unknown ? Lacking(Field.Length, "f", "1m")
        : null;

    public SheetRow? Read(Row row)
    {
        Pipe pipe = defaults.Pipe(bore.Read(row), length.Read(row));
        long Size(Constant size, long otherwise) => size.Read(row) is { } metres ? Scaled.From(metres, Fixed.Billion) : otherwise;
        pipe.EntryNanometres = Size(entry, pipe.EntryNanometres);
        pipe.RoughnessNanometres = Size(roughness, pipe.RoughnessNanometres);
        long millicelsius = temperature.Read(row) is { } celsius ? Scaled.From(celsius, Fixed.Thousand) : defaults.TemperatureMillicelsius;
        Liquid liquid = rig.Liquid();
        liquid.SetTemperature(millicelsius, 0);
        double? pascals = drop?.Pascals(row, () => Scaled.To(liquid.DensityMilligramsPerCubicMetre, Fixed.Million)
            ?? throw new BadCellException("water is not liquid at this temperature. Check its unit"));

        Measurement[] measured = Flows(row, pascals is not null);
        if (measured is not [var measurement, ..])
        {
            return null;
        }

        isFirst = false;
        foreach (Measurement each in measured)
        {
            each.PressureMicropascals = Scaled.From(pascals, Fixed.Million);
            each.PressureTolerancePpm = defaults.PressureTolerancePpm;
            each.TemperatureMillicelsius = millicelsius;
            each.TemperatureToleranceMillikelvins = defaults.TemperatureToleranceMillikelvins;
        }

        Reading reading = meter.Calculate(row, measurement, pipe, liquid);
        WarnOfOddities(row, reading, measured.Skip(1).Select(other => ReadingCalculator.Calculate(other, pipe, liquid)));
        return new SheetRow(row.Line, reading, pipe)
        {
            Measurement = measurement,
            Liquid = liquid,
            Step = step is not null && row[step.Index].ToLowerInvariant().Trim('(', ')', '.') is [>= 'a' and <= 'h' and char letter] ? letter : null,
            TankHeight = tankHeight?.Best.Peek(row, table.Cells) is >= 0 and < 1e4 and double height ? height : null,
            PipeLength = pipeLength.Read(row) ?? defaults.PipeLength,
            TargetRe = meter.TargetRe(row),
            RelativeRoughness = pipe is { RoughnessNanometres: > 0, BoreNanometres: > 0 } ? (double)pipe.RoughnessNanometres / pipe.BoreNanometres : null,
        };
    }

    // Most sheets have one length, call it the pipe's, and mean the one between the taps.
    private Constant TakeLength()
    {
        var taps = Constant.Take(table, Field.Length, rig.Length, needed: drop is not null);
        if (taps.IsKnown || drop is null || defaults.Pipe().LengthNanometres != Fixed.Unknown
            || table.Take(Field.PipeLength) is not { Best.Rank: < Meaning.Clean } whole)
        {
            return taps;
        }

        table.Warnings.Add(table.Header.Line, $"{whole.Best} is taken as the length between the taps too. If that differs, give --length.");
        return Constant.From(table, whole);
    }

    /// <summary>The row's flows, the one to report first. A bad cell gives way to another kind of flow.</summary>
    private Measurement[] Flows(Row row, bool hasDrop)
    {
        List<Measurement> measured = [];
        BadCellException? fault = null;
        foreach (FlowReader flow in flows)
        {
            try
            {
                measured.AddRange(flow.Read(row, defaults.ScaleTolerancePpm, table.Warnings) is { } measurement ? [measurement] : []);
            }
            catch (BadCellException bad)
            {
                fault ??= measured.Count == 0 ? bad : null;
            }
        }

        if (fault is not null && measured is [{ Flow: > 0 }, ..])
        {
            table.Warnings.Add(row.Line, $"{fault.Message}, so another column gives the flow.");
        }

        // A first row that has only a Δp is the reading with the valve shut; a formula there divides by a time of zero.
        bool isBlank = flows.All(flow => flow.Amount.Sources.SelectMany(source => source.Columns)
            .All(column => CellText.IsEmpty(row[column.Index]) || CellText.IsError(row[column.Index])));
        return measured.Count > 0 ? [.. measured]
            : isBlank && hasDrop && isFirst ? [new Measurement { FlowKind = FlowKind.Mass, Flow = 0 }]
            : fault is not null ? throw fault
            : hasDrop ? throw new BadCellException($"{flows[0].Amount.Best} is empty")
            : flows.Any(flow => flow.HasTime(row)) ? throw new BadCellException($"{flows[^1].Amount.Best} is empty")
            : [];
    }

    private void WarnOfOddities(Row row, Reading reading, IEnumerable<Reading> others)
    {
        long flow = reading.MassFlowMicrogramsPerSecond;
        if (flow > 0 && others.Select(other => (double)other.MassFlowMicrogramsPerSecond / flow)
            .FirstOrDefault(ratio => ratio > 0 && Math.Abs(ratio - 1) > AgreeingShare) is > 0 and double ratio)
        {
            Column used = flows[0].Amount.Best.Column;
            table.Warnings.Once("flows", row.Line, $"the sheet's other columns give {ratio:G3} times the flow of {used}, which is the one used. "
                + $"Check their units, or give {used.Option("ignore")}.");
        }

        if (flow == 0 && Scaled.To(reading.PressureMicropascals, Fixed.Million) is not (null or 0) and double pascals)
        {
            table.Warnings.Once("zero", row.Line, $"there is no flow, yet Δp is {pascals:G5} Pa. If that is the zero offset, "
                + $"give --dp-zero={pascals + (rig.PressureZero ?? 0):0.###}Pa to subtract it from every row.");
        }
    }

    private void WarnOfWhatIsMissing(bool needsTemperature)
    {
        int line = table.Header.Line;
        if (drop is null)
        {
            table.Warnings.Add(line, $"there is no pressure drop (dp_pa, head_loss_m, or h1_mm with h2_mm), so there is no f. {table.Suggest(Field.Drop)}".Trim());
        }

        if (needsTemperature && !temperature.IsKnown && defaults.TemperatureMillicelsius == Fixed.Unknown)
        {
            table.Warnings.Add(line, $"there is no temperature, so water at 20 °C is assumed. Give --temperature.{Constants.Offer(table, Field.Temperature)}");
        }

        if (rig is { Density: null, Viscosity: null }
            && table.Unread.FirstOrDefault(column => column.Meaning?.Field == Field.Density || column.Meaning?.Field == Field.Viscosity) is { } property)
        {
            table.Warnings.Add(line, $"{property} is not read: the liquid is taken to be water. For another, give --density and --viscosity.");
        }
    }

    private string Lacking(Field field, string lost, string example) =>
        $"the {field.Name} is not known, so there is no {lost}. Give {field.Option}, as in {field.Option} {example}, or a column {field.CleanName}."
        + Constants.Offer(table, field);
}
