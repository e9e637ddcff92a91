using FlowMeter.Hydraulics;
using FlowMeter.Lab.Files;

namespace FlowMeter.Lab.Columns;

/// <summary>Decides which of a table's columns to read for a field, and refuses to choose between equals that disagree.</summary>
internal sealed class SourcePicker(Header header, IReadOnlyList<Row> sample, CellReader cells, Warnings warnings)
{
    private const double MercuryUnderWater = 12.55 / 13.6;
    private const double AgreeingShare = 0.05;
    private const double AgreeingKelvins = 2;
    private const double AgreeingShareOfTimings = 0.2;

    /// <summary>The sources of a field, the best first; none if the table lacks it.</summary>
    public Source[] Pick(Field field)
    {
        Column[] headed = [.. header.Columns.Where(column => column.Meaning?.Field == field && !HoldsOnlyText(column))];
        if (headed.Any(column => column.Meaning!.Rank == Meaning.Chosen))
        {
            // The partner of a chosen tap or weighing may still be known by its header.
            Side[] chosen = [.. headed.Where(column => column.Meaning!.Rank == Meaning.Chosen).Select(column => column.Meaning!.Side)];
            headed = [.. headed.Where(column => column.Meaning!.Rank == Meaning.Chosen
                || (column.Meaning.Side != Side.Whole && chosen is [not Side.Whole and var side] && column.Meaning.Side != side))];
        }

        Column[] columns = [.. headed.Where(column => !column.Meaning!.LacksUnit)];
        columns = [.. columns.Where(column => !IsTolerance(column, columns))];
        if (field == Field.Time && !columns.Any(column => column.Meaning!.Rank > Meaning.ByUnit))
        {
            columns = [.. columns.Union(headed.Where(column => sample.Any(row => ClockText.Parse(row[column.Index]) is not null)))];
        }

        Source[] sources =
            [.. Sources(field, columns).OrderByDescending(IsFilled).ThenByDescending(source => source.Rank).ThenBy(IsMercury)];

        // Two times may be a start and a stop, but three are repeats, and scatter as a stopwatch does.
        double share = field == Field.Time && sources.Length > 2 && sources.All(sources[0].IsRepeatedBy) ? AgreeingShareOfTimings : AgreeingShare;
        return sources is [{ Rank: < Meaning.Chosen - 1 } best, ..]
            ? [best, .. sources.Skip(1).Where(other => StandsIn(best, other, share))]
            : sources;
    }

    private static bool IsMercury(Source source) => source.Meaning.Unit?.IsMercury == true;

    // Lab courses also write Δh for the uncertainty of h. That is small, and the same in every row.
    private bool IsTolerance(Column column, Column[] columns)
    {
        double[] Sizes(Column of) =>
            [.. sample.Select(row => cells.Peek(row, of)).OfType<double>().Select(value => Size(new Source(of), value))];

        return column is { Header: ['Δ' or '∆' or 'δ', ..], Meaning.Rank: < Meaning.Chosen }
            && Sizes(column) is [double size, _, ..] own && own.All(each => each == size)
            && columns.Select(Sizes).Any(other => other.Distinct().Count() > 1 && other.All(each => each == 0 || each >= 5 * size));
    }

    private bool IsFilled(Source source) => sample.Any(row => source.Peek(row, cells) is not null);

    // A "low" and a "high" gauge that are never read together are two ranges, and not two taps.
    private IEnumerable<Source> Paired(Column plus, Column minus) =>
        plus.Meaning!.Field == Field.Drop && !IsFilled(new Source(plus, minus)) && IsFilled(new Source(plus)) && IsFilled(new Source(minus))
            ? [new Source(Whole(plus)), new Source(Whole(minus))]
            : [new Source(plus, minus)];

    private bool HoldsOnlyText(Column column) => column.Meaning!.Rank < Meaning.Clean
        && sample.Any(row => CellText.IsText(row[column.Index])) && !sample.Any(row => CellText.IsValue(row[column.Index]));

    private List<Source> Sources(Field field, Column[] columns)
    {
        ILookup<Side, Column> sides = columns.ToLookup(column => column.Meaning!.Side);
        (Column[] plus, Column[] minus) = ([.. sides[Side.Plus]], [.. sides[Side.Minus]]);
        List<Source> sources = [.. sides[Side.Whole].Select(column => new Source(column))];
        bool isStated = sources.Any(source => source.Rank >= Meaning.Named - 2);
        bool pairUp = plus.Length == minus.Length && plus.Zip(minus).All(pair => pair.First.Meaning!.IsHead == pair.Second.Meaning!.IsHead);
        if (field == Field.Drop && !isStated && plus.Length + minus.Length > 0
            && (!pairUp || sources.Any(source => HeaderText.Name(source.Column.Header) is [.., >= '3' and <= '9'])))
        {
            Column first = plus.Concat(minus).First();
            (string tap, string drop) = first.Meaning!.IsHead ? ("h", "head_loss") : ("p", "dp");
            throw warnings.Failure(header.Line, $"the taps in {Listed(columns)} do not make one pair. Name the two with "
                + $"{first.Option($"{tap}1")} and --column HEADER={tap}2, or a difference with {first.Option(drop)}.");
        }

        if (pairUp)
        {
            sources.AddRange(plus.Zip(minus, Paired).SelectMany(pair => pair));
        }
        else if (field != Field.Drop)
        {
            sources.AddRange(plus.Where(_ => sources.Count == 0).Select(column => new Source(Whole(column))).ToArray());
            if (minus is [var unused, ..] && sources is [var used, ..])
            {
                warnings.Add(header.Line,
                    $"{unused} is not subtracted from {used}. If it should be, give {used.Column.Option($"final_{field.Stem}")}.");
            }
        }

        return sources;
    }

    private static Column Whole(Column column) => column with { Meaning = column.Meaning! with { Side = Side.Whole } };

    private static string Listed(IEnumerable<Column> columns) => string.Join(" and ", columns.Take(8));

    /// <summary>Whether the other source can fill the best one's gaps: it says the same wherever both are filled.</summary>
    private bool StandsIn(Source best, Source other, double share)
    {
        // Two gauges under names that we cannot tell apart may be the two taps, however little they differ.
        bool mayBeTaps = best.Meaning.Field == Field.Drop && best.Rank <= Meaning.General && other.Rank == best.Rank
            && best.Meaning.Unit?.Scale == other.Meaning.Unit?.Scale;
        bool[] agrees =
        [
            .. from row in sample
               let one = best.Peek(row, cells)
               let two = other.Peek(row, cells)
               where one is not (null or 0) && two is not (null or 0)
               let size = Size(best, one!.Value)
               let allowed = best.Meaning.Field == Field.Temperature ? AgreeingKelvins : size * share
               let otherSize = Size(other, two!.Value)
               select mayBeTaps ? one == two
                   : Math.Abs(size - otherSize) <= Math.Max(allowed, LastDigit(row, other, two.Value))
                       || (IsMercury(other) && !IsMercury(best) && Math.Abs(size - (otherSize * MercuryUnderWater)) <= allowed),
        ];
        if (agrees.Count(agree => agree) * 4 >= agrees.Length * 3)
        {
            return other.Rank > Meaning.ByUnit || best.Rank == Meaning.ByUnit || (agrees.Length == 0 && IsFilled(other));
        }

        Field field = best.Meaning.Field;
        return other.Rank < best.Rank || (field == Field.Time && KeepStep(best, other)) ? false : throw warnings.Failure(
            header.Line,
            $"{best} and {other} could each be the {field.Name}, and they differ. Choose one with "
            + (best.Minus is null ? best.Column.Option(field.Stem) : other.Column.Option("ignore"))
            + (field.Option is null ? "; naming several takes their mean." : $", or give {field.Option}.") + AsPair(best, other));
    }

    private static string AsPair(Source one, Source other)
    {
        (Field field, string tap) = (one.Meaning.Field, one.Meaning.IsHead ? "h" : "p");
        return one.Minus is not null || other.Minus is not null || one.Meaning.Unit?.Scale != other.Meaning.Unit?.Scale ? ""
            : field == Field.Drop ? $" If they are the two taps, give {one.Column.Option($"{tap}1")} {other.Column.Option($"{tap}2")}."
            : field == Field.Mass || field == Field.Volume || field == Field.Time
                ? $" If they are before and after, give {one.Column.Option($"initial_{field.Stem}")} {other.Column.Option($"final_{field.Stem}")}."
            : "";
    }

    // A logger's two clocks may count from different moments.
    private bool KeepStep(Source one, Source other)
    {
        double? Span(Source time) => time.Peek(sample[^1], cells) - time.Peek(sample[0], cells);
        return sample.Count > 10 && Span(one) / Span(other) is > 0.99 and < 1.01;
    }

    private static double Size(Source source, double value) => Math.Abs(value) * (source.Meaning.IsHead ? Water.Density(20) * Earth.Gravity : 1);

    // A column converted to m³/s may keep only a digit or two.
    private static double LastDigit(Row row, Source source, double value) =>
        row[source.Column.Index] is ['0', '.' or ',', .. string decimals] && int.TryParse(decimals, out int digits) && digits > 0
            && source.Minus is null
            ? Size(source, value) / digits / 2
            : 0;
}
