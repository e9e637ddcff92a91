namespace FlowMeter.Hydraulics;

/// <summary>The cross-section of a round pipe.</summary>
public static class Circle
{
    /// <summary>The area in m² of a bore in metres.</summary>
    public static double Area(double bore) => Math.PI / 4 * bore * bore;
}
