using System;

namespace FlowMeter.Core.Storage;

/// <summary>What the meter keeps in flash.</summary>
[Flags]
internal enum StoredParts
{
    None = 0,
    Settings = 1,
    Calibration = 2,
    Points = 4,
    Other = 8,
}
