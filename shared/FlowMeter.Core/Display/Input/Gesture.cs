namespace FlowMeter.Core.Display.Input;

/// <summary>What a finger did to a button.</summary>
internal enum Gesture
{
    /// <summary>Nothing new.</summary>
    None,

    /// <summary>It was pressed and let go.</summary>
    Press,

    /// <summary>It has been down for a while. Letting it go is then no press.</summary>
    Hold,

    /// <summary>It is still down.</summary>
    Repeat,
}
