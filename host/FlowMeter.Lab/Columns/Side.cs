namespace FlowMeter.Lab.Columns;

/// <summary>A column's part in a difference, such as h1 − h2 or the full vessel less the empty one.</summary>
internal enum Side
{
    Whole,
    Plus,
    Minus,
}
