using System;

namespace FlowMeter.Core.Ports;

/// <summary>The meter's buttons.</summary>
[Flags]
public enum Buttons
{
    /// <summary>No button.</summary>
    None = 0,

    /// <summary>The left one.</summary>
    Page = 1,

    /// <summary>The middle one.</summary>
    Tare = 2,

    /// <summary>The right one.</summary>
    Zero = 4,
}
