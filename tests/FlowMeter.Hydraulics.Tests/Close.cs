namespace FlowMeter.Hydraulics.Tests;

internal static class Close
{
    /// <summary>Asserts agreement to a share of the expected value.</summary>
    public static void To(double expected, double actual, double share = 5e-4) =>
        Assert.AreEqual(expected, actual, Math.Abs(expected) * share);
}
