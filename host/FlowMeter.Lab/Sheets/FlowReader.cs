using FlowMeter.Core.Measuring;
using FlowMeter.Core.Numerics;
using FlowMeter.Lab.Columns;
using FlowMeter.Lab.Files;

namespace FlowMeter.Lab.Sheets;

/// <summary>One way in which a sheet gives the flow: stated, or as an amount with a time.</summary>
/// <param name="amount">The flow or the amount; the time, where the amount is given.</param>
/// <param name="time">The time that an amount took.</param>
/// <param name="given">The amount of every row, from an option.</param>
internal sealed class FlowReader(Quantity amount, Quantity? time, (Field Field, double Value)? given = null)
{
    private const double StopwatchSeconds = 0.2;
    private const double StatedShare = 0.01;

    public Quantity Amount => amount;

    public bool HasTime(Row row) =>
        time?.Sources.Any(source => CellText.IsValue(row[source.Column.Index])
            && NumberText.Parse(row[source.Column.Index])?.WithPoint != 0) == true;

    /// <summary>The ways that a table offers, the best first. They are marked as read.</summary>
    public static FlowReader[] Take(Table table, RigOptions rig)
    {
        if ((rig.Mass ?? rig.Volume) is { } each)
        {
            Quantity times = table.Find(Field.Time) ?? throw table.Lacks("--volume and --mass need a column with each run's time.", Field.Time);
            return [new FlowReader(times, times, (rig.Mass is null ? Field.Volume : Field.Mass, each))];
        }

        // An amount that only stands in for a stated flow must not stop the sheet by being unclear.
        List<FlowReader> ways = [];
        bool IsSettled() => ways.Any(way => way.Amount.Best.Rank > Meaning.ByUnit);
        Quantity? Find(Field field)
        {
            try
            {
                return table.Find(field);
            }
            catch (InputException) when (IsSettled())
            {
                return null;
            }
        }

        foreach (Field field in (Field[])[.. Field.StatedFlows, Field.Mass, Field.Volume])
        {
            bool isStated = Field.StatedFlows.Contains(field);
            if (Find(field) is { } quantity && (isStated ? null : Find(Field.Time)) is var time && (isStated || time is not null))
            {
                ways.Add(new FlowReader(quantity, time));
            }
        }

        int Standing(FlowReader way) => way.Amount.Best.Rank >= Meaning.Chosen - 1 ? 2 : way.Amount.Best.Rank > Meaning.ByUnit ? 1 : 0;
        return [.. ways.Where(way => Standing(way) == ways.Max(Standing))];
    }

    public bool LooksLikeRecording(Table table)
    {
        double[] times = [.. table.Sample.Select(row => time?.Best.Peek(row, table.Cells)).OfType<double>()];
        return times.Length > 40 && times[^1] > times[0] && times.Zip(times.Skip(1)).All(pair => pair.Second - pair.First is >= 0 and < 1.5);
    }

    public void MarkAsRead(Table table, bool standsIn)
    {
        table.Use(amount, standsIn ? $"{amount.Best.Meaning}, where a row has no better flow" : null);
        table.Use(time);
    }

    /// <summary>A measurement that holds the row's flow, or null if the row has none of this kind.</summary>
    /// <exception cref="BadCellException">A cell is no number, or the time is missing.</exception>
    public Measurement? Read(Row row, long scaleTolerancePpm, Warnings warnings)
    {
        if (amount.Read(row) is not var (value, source))
        {
            return null;
        }

        if (value < 0)
        {
            throw new BadCellException($"{source} is negative");
        }

        (Field field, value) = given is var (givenField, givenValue) ? (givenField, value > 0 ? givenValue : 0) : (source.Meaning.Field, value);
        double share = field == Field.Mass ? scaleTolerancePpm / 1e6 : StatedShare;
        if (time is not null && value > 0)
        {
            (double seconds, Source clock) = time.Read(row) ?? throw new BadCellException($"{time.Best} is empty");
            if (ClockText.Parse(row[clock.Column.Index]) is { IsShort: true })
            {
                warnings.Once("stopwatch", row.Line, $"{Printable.Quote(row[clock.Column.Index])} is read as minutes and seconds.");
            }

            value /= seconds > 0 ? seconds : throw new BadCellException($"the time in {clock} is not above zero");
            share = Math.Min(double.Hypot(share, StopwatchSeconds / seconds), 100);
        }

        (FlowKind kind, double perSi) = field == Field.Mass ? (FlowKind.Weighed, 1e9)
            : field == Field.MassFlow ? (FlowKind.Mass, 1e9)
            : field == Field.Velocity ? (FlowKind.Velocity, 1e12)
            : (FlowKind.Volume, 1e15);
        return new Measurement { FlowKind = kind, Flow = Scaled.From(value, perSi), FlowTolerancePpm = Scaled.From(share, Fixed.Million) };
    }
}
