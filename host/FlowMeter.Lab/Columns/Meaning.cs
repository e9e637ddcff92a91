using FlowMeter.Hydraulics.Units;

namespace FlowMeter.Lab.Columns;

/// <summary>What a header says that its column holds.</summary>
/// <param name="Field">The thing.</param>
/// <param name="Rank">How plainly the header says so; of two columns for one field the higher is read.</param>
internal sealed record Meaning(Field Field, int Rank)
{
    /// <summary>Only the unit speaks for it.</summary>
    public const int ByUnit = 10;

    /// <summary>The name is a general one, such as "h" or "pressure".</summary>
    public const int General = 20;

    /// <summary>The name leaves no doubt.</summary>
    public const int Named = 30;

    /// <summary>The header is the clean name.</summary>
    public const int Clean = 40;

    /// <summary>The user said so.</summary>
    public const int Chosen = 50;

    /// <summary>The unit; null if the header gives none that is known.</summary>
    public ColumnUnit? Unit { get; init; }

    public Side Side { get; init; }

    /// <summary>What turns the column's quantity into the field's: 2 for a radius, 4 for Fanning's f.</summary>
    public double Multiple { get; init; } = 1;

    public bool LacksUnit => Field.Dimension is not null && Unit is null;

    public bool IsHead => Field == Field.Drop && Unit?.Dimension == Dimension.Length;

    /// <summary>A clean name that the user could give the column.</summary>
    public string Example => Side == Side.Whole ? Field.CleanName
        : Field == Field.Drop ? $"h{(int)Side}_mm"
        : $"{(Side == Side.Plus ? "final" : "initial")}_{Field.CleanName}";

    public override string ToString()
    {
        string thing = (Side, IsHead) switch
        {
            (Side.Whole, true) => "head loss",
            (Side.Whole, _) => Multiple == 1 ? Field.Name : Field == Field.F ? "Fanning's friction factor" : "radius",
            _ when Field == Field.Drop => $"{(IsHead ? "head" : "pressure")} at the {(Side == Side.Plus ? "first" : "second")} tap",
            _ => $"{Field.Stem} at the {(Side == Side.Plus ? "end" : "start")}",
        };
        return Unit is null ? thing : $"{thing} in {Unit.Text switch { "pa" => "Pa", "c" => "°C", string text => Printable.Of(text) }}";
    }
}
