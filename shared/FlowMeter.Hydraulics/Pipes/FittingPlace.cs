namespace FlowMeter.Hydraulics.Pipes;

/// <summary>Where in its pipe a fitting sits. One at either end has its K for one direction of flow only.</summary>
public enum FittingPlace
{
    /// <summary>Anywhere between the ends.</summary>
    Along,

    /// <summary>Where the flow enters.</summary>
    Start,

    /// <summary>Where the flow leaves.</summary>
    End,
}
