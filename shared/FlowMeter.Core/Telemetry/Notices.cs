using System;

namespace FlowMeter.Core.Telemetry;

/// <summary>The retained messages. They go out in the order of their bits.</summary>
[Flags]
internal enum Notices
{
    None = 0,
    Status = 1,
    Info = 2,
    Discovery = 4,
}
