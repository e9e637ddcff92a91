using System.Diagnostics;

namespace FlowMeter.Tests.Support;

/// <summary>Waits for what another thread or process will do, however slow the machine.</summary>
internal static class Eventually
{
    public static async Task HoldsAsync(Func<Task<bool>> condition, string what)
    {
        var waited = Stopwatch.StartNew();
        while (!await condition())
        {
            Assert.IsLessThan(TimeSpan.FromMinutes(2), waited.Elapsed, $"Gave up waiting until {what}.");
            await Task.Delay(50);
        }
    }
}
