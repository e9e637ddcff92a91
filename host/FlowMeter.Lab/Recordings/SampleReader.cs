using FlowMeter.Core.Numerics;
using FlowMeter.Core.Physics;
using FlowMeter.Lab.Columns;
using FlowMeter.Lab.Files;

namespace FlowMeter.Lab.Recordings;

/// <summary>Turns the rows of a recording's table into samples.</summary>
internal sealed class SampleReader
{
    private const double LongestIntervalSeconds = 2;
    private const double ShortestIntervalSeconds = 5e-4;

    private readonly Table _table;
    private readonly Source _time;
    private readonly Quantity? _scale;
    private readonly Quantity? _pressureCounts;
    private readonly DropReader? _drop;
    private readonly Quantity? _temperature;
    private readonly Column?[] _zeros;
    private readonly Func<double> _density;
    private readonly WholeSeconds? _wholeSeconds;
    private double? _clockOrigin;
    private double _lastClock;

    public SampleReader(Table table, RigOptions rig)
    {
        _table = table;
        _zeros = [.. new[] { RecordingWriter.Tare, RecordingWriter.Zero, RecordingWriter.ZeroU95 }.Select(table.TakeNamed)];
        Quantity? times = table.Use(table.Find(Field.Time));
        _time = times?.Best ?? throw table.Lacks("a recording needs a column of time, such as time_s, time_ms or a clock's.", Field.Time);

        // A logger may keep counts beside its own grams. Counts mean something only with a setup.
        bool isRaw = rig.SetupPath is not null;
        Quantity? Counts(Field counts, Field calibrated) => isRaw || table.Find(calibrated) is null ? table.Use(table.Find(counts)) : null;
        _scale = Counts(Field.ScaleCounts, Field.Mass) ?? table.Take(Field.Mass);
        _pressureCounts = Counts(Field.PressureCounts, Field.Drop);
        _drop = _pressureCounts is null ? DropReader.Take(table, rig) : null;
        _temperature = table.GivesWayTo(Field.Temperature, rig.Temperature) ? null : table.Take(Field.Temperature);
        if (!isRaw && (ScaleIsRaw ? _scale : _pressureCounts) is { } raw)
        {
            throw table.Warnings.Failure(
                table.Header.Line, $"{raw.Best} holds raw counts, which need the meter's calibration. Give --setup FILE.");
        }

        if (!HasScale && !HasPressure && _temperature is null)
        {
            throw table.Lacks("a recording needs mass_g, dp_pa or temperature_c, or scale_counts or pressure_counts.", Field.Mass);
        }

        if (!HasScale)
        {
            table.Warnings.Add(table.Header.Line, $"there is no mass, so there is no flow. {table.Suggest(Field.Mass)}".Trim());
        }

        Liquid liquid = rig.Liquid();
        double? celsius = rig.Temperature
            ?? table.Sample.Select(row => _temperature?.Best.Peek(row, table.Cells)).FirstOrDefault(value => value is > 1 and < 80);
        liquid.SetTemperature(Scaled.From(celsius, Fixed.Thousand), 0);
        _density = () => Scaled.To(liquid.DensityMilligramsPerCubicMetre, Fixed.Million) ?? throw new BadCellException("a head needs --density");
        double[] stamps = [.. table.Sample.Select(row => _time.Peek(row, table.Cells)).OfType<double>()];
        double period = table.Sample.Select(row => ClockText.Parse(row[_time.Column.Index])?.PeriodSeconds).FirstOrDefault() ?? double.NaN;
        for (int row = 1; row < stamps.Length; row++)
        {
            stamps[row] = Unwrapped(stamps[row], stamps[row - 1], period);
        }

        _wholeSeconds = WholeSeconds.Find(stamps);
        WarnOfOddPace(stamps);
    }

    public bool HasScale => _scale is not null;

    public bool HasPressure => _pressureCounts is not null || _drop is not null;

    public bool ScaleIsRaw => _scale?.Best.Meaning.Field == Field.ScaleCounts;

    public bool PressureIsRaw => _pressureCounts is not null;

    /// <summary>The samples of the rows that can be read; the others are reported.</summary>
    public IEnumerable<Sample> Read(IEnumerable<Row> rows) => _wholeSeconds?.Spread(Stamped(rows)) ?? Stamped(rows);

    private IEnumerable<Sample> Stamped(IEnumerable<Row> rows)
    {
        foreach (Row row in rows)
        {
            Sample sample;
            try
            {
                sample = Read(row);
            }
            catch (BadCellException bad)
            {
                _table.Warnings.Add(row.Line, $"skipped: {bad.Message}.");
                continue;
            }

            yield return sample;
        }
    }

    private static long Counts(Quantity? quantity, Row row) => quantity?.Read(row) is not var (value, source) ? Fixed.Unknown
        : Math.Abs(value) <= int.MaxValue ? (long)Math.Round(value)
        : throw new BadCellException($"{source} is too large for counts");

    private Sample Read(Row row)
    {
        long Zero(int index) => _zeros[index] is { } column ? Scaled.From(_table.Cells.Read(row, column), Fixed.Million) : Fixed.Unknown;

        return new Sample(
            row.Line,
            Scaled.From(Seconds(row), Fixed.Million),
            OrNoSample(row, Scale),
            OrNoSample(row, Pressure),
            OrNoSample(row, Temperature),
            Zero(0),
            Zero(1),
            Zero(2));
    }

    private long Scale(Row row) => ScaleIsRaw ? Counts(_scale, row) : Scaled.From(_scale?.Read(row)?.Value, Fixed.Billion);

    private long Pressure(Row row) => PressureIsRaw ? Counts(_pressureCounts, row) : Scaled.From(_drop?.Pascals(row, _density), Fixed.Million);

    private long Temperature(Row row) => Scaled.From(_temperature?.Read(row)?.Value, Fixed.Thousand);

    // A thermometer that logs "ERR" from some moment on must not take the flow with it.
    private long OrNoSample(Row row, Func<Row, long> read)
    {
        try
        {
            return read(row);
        }
        catch (BadCellException bad)
        {
            _table.Warnings.Add(row.Line, $"a sample is skipped: {bad.Message}.");
            return Fixed.Unknown;
        }
    }

    // A clock's times count from the first sample, and on through midnight.
    private double Seconds(Row row)
    {
        if (ClockText.Parse(row[_time.Column.Index]) is not { } clock)
        {
            return _time.Read(row, _table.Cells) ?? throw new BadCellException($"the time in {_time} is empty");
        }

        return _lastClock = Unwrapped(clock.Seconds - (_clockOrigin ??= clock.Seconds), _lastClock, clock.PeriodSeconds);
    }

    private static double Unwrapped(double seconds, double before, double period) =>
        double.IsFinite(period) ? seconds + (Math.Round((before - seconds) / period) * period) : seconds;

    private void WarnOfOddPace(double[] times)
    {
        if (_table.Sample is [var first, ..] && ClockText.Parse(first[_time.Column.Index]) is { IsShort: true } && times.All(double.IsInteger))
        {
            _table.Warnings.Add(first.Line, $"{Printable.Quote(first[_time.Column.Index])} is read as minutes and seconds.");
        }

        if (_wholeSeconds is not null)
        {
            _table.Warnings.Add(_table.Header.Line, $"{_time} has whole seconds only, so each second's samples are taken as evenly spaced.");
        }
        else if (times.All(double.IsInteger) && times.Zip(times.Skip(1)).Count(pair => pair.First == pair.Second) * 20 > times.Length)
        {
            _table.Warnings.Add(_table.Header.Line, $"{_time} has whole seconds only, so samples share a time and the flow is coarse.");
        }

        double[] steps = [.. times.Zip(times.Skip(1), (before, after) => after - before).Where(step => step > 0).Order()];
        if (steps.Length < 5)
        {
            return;
        }

        if (steps[steps.Length * 3 / 4] is < ShortestIntervalSeconds or > LongestIntervalSeconds)
        {
            _table.Warnings.Add(_table.Header.Line,
                $"the samples are {steps[steps.Length / 2]:G3} s apart, and the meter needs 1 to 80 a second. "
                + $"If the time's unit is wrong, give it as in {_time.Column.Option("time_ms")}.");
        }
    }
}
