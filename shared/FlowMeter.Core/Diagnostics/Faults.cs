using System;

namespace FlowMeter.Core.Diagnostics;

/// <summary>What the self-test can find. <c>*TST?</c> answers with the sum, so the bits must not change.</summary>
[Flags]
internal enum Faults
{
    None = 0,
    ScaleSilent = 1 << 0,
    ScaleStuck = 1 << 1,
    ScaleSaturated = 1 << 2,
    ScaleNoisy = 1 << 3,
    AdcSilent = 1 << 4,
    PressureOpen = 1 << 5,
    PressureRange = 1 << 6,
    PressureNoisy = 1 << 7,
    Thermometer = 1 << 8,
    Display = 1 << 9,
    Button = 1 << 10,
    SetupLost = 1 << 11,
    PointsLost = 1 << 12,
    CertificateLost = 1 << 13,
    FlashFailing = 1 << 14,
    SafeMode = 1 << 15,
    RunLost = 1 << 16,
}
