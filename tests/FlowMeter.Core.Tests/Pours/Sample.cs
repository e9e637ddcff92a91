namespace FlowMeter.Core.Tests.Pours;

/// <summary>One read of a balance.</summary>
internal readonly record struct Sample(double Seconds, double Grams, bool Bad = false);
