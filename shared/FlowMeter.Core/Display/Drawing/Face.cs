namespace FlowMeter.Core.Display.Drawing;

/// <summary>How text is set.</summary>
internal enum Face
{
    /// <summary>One row high, 21 characters a line.</summary>
    Small,

    /// <summary>The small font at twice the height, for words that must be read from afar. It is slow, so not for numbers.</summary>
    Tall,

    /// <summary>Two rows high and bold, for numbers only.</summary>
    Large,
}
