namespace FlowMeter.Core.Points;

/// <summary>What the exercise adds to each point, however that is recorded.</summary>
internal interface IPointLabels
{
    /// <summary>The present step, 'a' to 'h', or '\0'.</summary>
    char Step { get; }

    /// <summary>The Reynolds number that is aimed at, or unknown.</summary>
    long TargetReynolds { get; }
}
