namespace FlowMeter.Core.Readings;

/// <summary>The kind of flow. The numbers are stored with points and must not change.</summary>
public enum Regime
{
    /// <summary>There is no flow, or Re is not known.</summary>
    None = 0,

    /// <summary>f follows 64/Re.</summary>
    Laminar = 1,

    /// <summary>Between the two laws.</summary>
    Transitional = 2,

    /// <summary>f follows Colebrook's equation.</summary>
    Turbulent = 3,
}
