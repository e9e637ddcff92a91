using FlowMeter.Lab.Files;

namespace FlowMeter.Lab.Columns;

/// <summary>One way to get a field from a row: a column, or the difference of two.</summary>
internal sealed record Source(Column Column, Column? Minus = null)
{
    public Meaning Meaning => Column.Meaning!;

    /// <summary>Two taps say more than one general column, but two weighings less than a stated amount.</summary>
    public int Rank => Meaning.Rank + (Minus is null ? 0 : Meaning.Field == Field.Drop ? 5 : -1);

    public IEnumerable<Column> Columns => Minus is null ? [Column] : [Column, Minus];

    /// <summary>Whether the other is the same thing measured again: "t2" beside "t1", or a second thermometer.</summary>
    public bool IsRepeatedBy(Source other) => Minus is null && other.Minus is null && Rank == other.Rank
        && Meaning.Unit?.Scale == other.Meaning.Unit?.Scale && !Column.HasTwin
        && (Meaning.Field == Field.Temperature || Unnumbered(Column).SequenceEqual(Unnumbered(other.Column)));

    public double? Read(Row row, CellReader cells) => (cells.Read(row, Column), Minus is null ? null : cells.Read(row, Minus)) switch
    {
        (var whole, _) when Minus is null => whole,
        (null, null) => null,
        ({ } plus, { } minus) => plus - minus,
        (var plus, _) => throw new BadCellException($"{(plus is null ? Column : Minus)} is empty"),
    };

    public double? Peek(Row row, CellReader cells) => cells.Peek(row, Column) - (Minus is null ? 0 : cells.Peek(row, Minus));

    public override string ToString() => Minus is null ? $"{Column}" : $"{Column} less {Minus}";

    private static IEnumerable<char> Unnumbered(Column column) => column.Header.ToUpperInvariant().Where(char.IsLetter);
}
