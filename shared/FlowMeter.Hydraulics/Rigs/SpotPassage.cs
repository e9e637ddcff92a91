namespace FlowMeter.Hydraulics.Rigs;

/// <summary>One unbroken stretch of turbulence that has passed both taps of a <see cref="RunningPipe"/>.</summary>
/// <param name="StartSeconds">When its front reached the first tap.</param>
/// <param name="EndSeconds">When its tail left the second tap.</param>
/// <param name="Length">Its length then, m. Spots that touch are one longer stretch.</param>
public readonly record struct SpotPassage(double StartSeconds, double EndSeconds, double Length);
