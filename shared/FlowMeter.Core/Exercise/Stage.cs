namespace FlowMeter.Core.Exercise;

/// <summary>Where the guided run stands. The numbers are stored and must not change.</summary>
internal enum Stage
{
    /// <summary>No run is under way.</summary>
    Off = 0,

    /// <summary>Step a: sketch the rig.</summary>
    Sketch = 1,

    /// <summary>Step b: estimate the tank's height without losses.</summary>
    Estimate = 2,

    /// <summary>Step c: set that height and measure Re.</summary>
    Check = 3,

    /// <summary>Step d: trim to the target.</summary>
    Trim = 4,

    /// <summary>Step e, the first laminar point.</summary>
    FirstLaminar = 5,

    /// <summary>Step e, the second.</summary>
    SecondLaminar = 6,

    /// <summary>Step e, the third.</summary>
    ThirdLaminar = 7,

    /// <summary>Step f: compare with the Moody chart.</summary>
    Compare = 8,

    /// <summary>Step g: turbulent spots.</summary>
    Spots = 9,

    /// <summary>Step h: turbulent flow.</summary>
    Turbulent = 10,

    /// <summary>All steps are done.</summary>
    Complete = 11,
}
