namespace FlowMeter.Lab.Charts;

/// <summary>How a series is drawn.</summary>
public enum SeriesStyle
{
    /// <summary>A solid line.</summary>
    Line,

    /// <summary>A dashed line.</summary>
    Dashed,

    /// <summary>A thin grey line in the background.</summary>
    Guide,

    /// <summary>Markers with their error bars.</summary>
    Points,

    /// <summary>Large red rings, for the point of the moment.</summary>
    Highlight,
}
