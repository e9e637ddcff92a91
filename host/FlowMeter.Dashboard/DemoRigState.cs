namespace FlowMeter.Dashboard;

/// <summary>A virtual rig at one moment.</summary>
/// <param name="Frame">The 128×64 display in the SSD1306's order: eight bands of 128 bytes, the lowest bit on top.</param>
/// <param name="HeadMm">The height of the tank.</param>
/// <param name="ValveOpen">Whether water may flow.</param>
/// <param name="Fault">The fault that is switched on.</param>
/// <param name="Faults">The faults to choose from.</param>
public sealed record DemoRigState(ReadOnlyMemory<byte> Frame, double HeadMm, bool ValveOpen, string Fault, IReadOnlyList<string> Faults);
