using FlowMeter.Lab.Files;

namespace FlowMeter.Lab.Columns;

/// <summary>A column of a table.</summary>
/// <param name="Index">Its place, from 0.</param>
/// <param name="Header">Its header, with several lines joined.</param>
/// <param name="Meaning">What it holds; null if that is not known.</param>
internal sealed record Column(int Index, string Header, Meaning? Meaning)
{
    /// <summary>Whether the user told us to leave it alone.</summary>
    public bool Ignored { get; init; }

    /// <summary>Whether another column has the same header, so that only its number names it.</summary>
    public bool HasTwin { get; init; }

    /// <summary>Whether the next column holds each value's unit, as in a balance's log.</summary>
    public bool HasUnitBeside { get; init; }

    /// <summary>Whether the header is one of the documented names, which need no interpreting.</summary>
    public bool IsClean => Meaning?.Rank == Meaning.Clean || (Meaning?.Rank < Meaning.Chosen && Header is "head_loss_m" or "h1_mm" or "h2_mm");

    /// <summary>The column's cell in a row, with its unit if that stands beside it.</summary>
    public string Cell(Row row) =>
        HasUnitBeside && NumberText.Parse(row[Index]) is { Unit: "" } && !CellText.IsEmpty(row[Index + 1])
            ? $"{row[Index]} {row[Index + 1]}"
            : row[Index];

    /// <summary>The option that gives the column a meaning, ready to type.</summary>
    public string Option(string meaning) =>
        HasTwin || Header.Length is 0 or > 40 || Header.Any(letter => letter is '"' or '$' or '`' or '!' or '\\' || char.IsControl(letter))
            ? $"--column {Index + 1}={meaning}"
            : $"--column \"{Header}={meaning}\"";

    public override string ToString() => Header.Length > 0 ? $"column {Index + 1} {Printable.Quote(Header)}" : $"column {Index + 1}";
}
