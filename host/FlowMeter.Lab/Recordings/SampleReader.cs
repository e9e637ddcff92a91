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

    private readonly Table table;
    private readonly Source time;
    private readonly Quantity? scale;
    private readonly Quantity? pressureCounts;
    private readonly DropReader? drop;
    private readonly Quantity? temperature;
    private readonly Column?[] zeros;
    private readonly Func<double> density;
    private double? clockOrigin;
    private double lastClock;

    public SampleReader(Table table, RigOptions rig)
    {
        this.table = table;
        zeros = [.. new[] { RecordingWriter.Tare, RecordingWriter.Zero, RecordingWriter.ZeroU95 }.Select(table.TakeNamed)];
        Quantity? times = table.Use(table.Find(Field.Time));
        time = times?.Best ?? throw table.Lacks("a recording needs a column of time, such as time_s, time_ms or a clock's.", Field.Time);

        // A logger may keep counts beside its own grams. Counts mean something only with a setup.
        bool isRaw = rig.SetupPath is not null;
        Quantity? Counts(Field counts, Field calibrated) => isRaw || table.Find(calibrated) is null ? table.Use(table.Find(counts)) : null;
        scale = Counts(Field.ScaleCounts, Field.Mass) ?? table.Take(Field.Mass);
        pressureCounts = Counts(Field.PressureCounts, Field.Drop);
        drop = pressureCounts is null ? DropReader.Take(table, rig) : null;
        temperature = table.GivesWayTo(Field.Temperature, rig.Temperature) ? null : table.Take(Field.Temperature);
        if (!isRaw && (ScaleIsRaw ? scale : pressureCounts) is { } raw)
        {
            throw table.Warnings.Failure(table.Header.Line, $"{raw.Best} holds raw counts, which need the meter's calibration. Give --setup FILE.");
        }

        if (!HasScale && !HasPressure && temperature is null)
        {
            throw table.Lacks("a recording needs mass_g, dp_pa or temperature_c, or scale_counts or pressure_counts.", Field.Mass);
        }

        if (!HasScale)
        {
            table.Warnings.Add(table.Header.Line, $"there is no mass, so there is no flow. {table.Suggest(Field.Mass)}".Trim());
        }

        Liquid liquid = rig.Liquid();
        double? celsius = rig.Temperature ?? table.Sample.Select(row => temperature?.Best.Peek(row, table.Cells)).FirstOrDefault(value => value is > 1 and < 80);
        liquid.SetTemperature(Scaled.From(celsius, Fixed.Thousand), 0);
        density = () => Scaled.To(liquid.DensityMilligramsPerCubicMetre, Fixed.Million) ?? throw new BadCellException("a head needs --density");
        WarnOfOddPace();
    }

    public bool HasScale => scale is not null;

    public bool HasPressure => pressureCounts is not null || drop is not null;

    public bool ScaleIsRaw => scale?.Best.Meaning.Field == Field.ScaleCounts;

    public bool PressureIsRaw => pressureCounts is not null;

    /// <summary>The samples of the rows that can be read; the others are reported.</summary>
    public IEnumerable<Sample> Read(IEnumerable<Row> rows)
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
                table.Warnings.Add(row.Line, $"skipped: {bad.Message}.");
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
        long Zero(int index) => zeros[index] is { } column ? Scaled.From(table.Cells.Read(row, column), Fixed.Million) : Fixed.Unknown;

        return new Sample(
            row.Line,
            Scaled.From(Seconds(row), Fixed.Million),
            ScaleIsRaw ? Counts(scale, row) : Scaled.From(scale?.Read(row)?.Value, Fixed.Billion),
            PressureIsRaw ? Counts(pressureCounts, row) : Scaled.From(drop?.Pascals(row, density), Fixed.Million),
            Scaled.From(temperature?.Read(row)?.Value, Fixed.Thousand),
            Zero(0),
            Zero(1),
            Zero(2));
    }

    // A clock's times count from the first sample, and on through midnight.
    private double Seconds(Row row)
    {
        if (ClockText.Parse(row[time.Column.Index]) is not { } clock)
        {
            return time.Read(row, table.Cells) ?? throw new BadCellException($"the time in {time} is empty");
        }

        double seconds = clock.Seconds - (clockOrigin ??= clock.Seconds);
        if (double.IsFinite(clock.PeriodSeconds))
        {
            seconds += Math.Round((lastClock - seconds) / clock.PeriodSeconds) * clock.PeriodSeconds;
        }

        return lastClock = seconds;
    }

    private void WarnOfOddPace()
    {
        double[] times = [.. table.Sample.Select(row => time.Peek(row, table.Cells)).OfType<double>()];
        double[] steps = [.. times.Zip(times.Skip(1), (before, after) => after - before).Where(step => step > 0).Order()];
        if (steps.Length < 5)
        {
            return;
        }

        if (steps[steps.Length * 3 / 4] is < ShortestIntervalSeconds or > LongestIntervalSeconds)
        {
            table.Warnings.Add(table.Header.Line, $"the samples are {steps[steps.Length / 2]:G3} s apart, and the meter needs 1 to 80 a second. "
                + $"If the time's unit is wrong, give it as in {time.Column.Option("time_ms")}.");
        }
        else if (steps[0] > 0.9 && steps.Length * 4 < times.Length)
        {
            table.Warnings.Add(table.Header.Line, $"{time} has whole seconds only, so many samples share a time and the flow is coarse.");
        }
    }
}
