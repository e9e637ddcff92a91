using System;

namespace FlowMeter.Core.Storage;

/// <summary>What the meter keeps in flash.</summary>
[Flags]
internal enum StoredParts
{
    None = 0,

    /// <summary>The settings and the calibration.</summary>
    Setup = 1,
    Points = 2,
    Certificate = 4,

    /// <summary>The guided run's place.</summary>
    Run = 8,
}
