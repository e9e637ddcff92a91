using System.Text.Json;
using FlowMeter.Cli.Demo;

namespace FlowMeter.Cli.Tests.Dashboard;

[TestClass]
public sealed class DemoRigTests
{
    [TestMethod]
    public Task LeftAloneItEmptiesItsOwnVessel() => RunAsync(async rig =>
    {
        // By then 6.3 g/s have poured 6.3 kg, on a balance for 5 kg.
        await UntilAsync(rig, reading => Number(reading, "time_s") > 1000 && reading.GetProperty("steady").GetBoolean());
        await UntilAsync(rig, reading => Number(reading, "mass_g") < 4000 && Number(reading, "re") is > 1570 and < 1630);
    });

    [TestMethod]
    public Task TheControlsReachTheRigAndTheButtonsTheMeter() => RunAsync(async rig =>
    {
        Assert.IsNull(rig.Operate("valve", "off"));
        await UntilAsync(rig, reading => reading.GetProperty("regime").GetString() == "none" && Number(reading, "mass_g") > 50);
        double stoppedS = Number(rig.Reading(), "time_s");
        await UntilAsync(rig, reading => Number(reading, "time_s") > stoppedS + 10);
        Assert.IsNull(rig.Operate("press", "Tare"));
        await UntilAsync(rig, reading => Math.Abs(Number(reading, "mass_g")) < 1);
        Assert.IsNull(rig.Operate("empty", ""));
        await UntilAsync(rig, reading => Number(reading, "mass_g") < -50);

        Assert.IsNull(rig.Operate("fault", "scale-high"));
        Assert.AreEqual("scale-high", rig.Look().Fault);
        await UntilAsync(rig, reading => reading.GetProperty("flags").GetString().Contains("scale-missing", StringComparison.Ordinal));
        Assert.IsNull(rig.Operate("fault", "none"));
        await UntilAsync(rig, reading => double.IsFinite(Number(reading, "mass_g")));
    });

    [TestMethod]
    [DataRow("head", "NaN")]
    [DataRow("head", "-1")]
    [DataRow("head", "1001")]
    [DataRow("head", "")]
    [DataRow("valve", "ajar")]
    [DataRow("fault", "3")]
    [DataRow("press", "None")]
    [DataRow("flood", "")]
    public void ABadSettingIsRefused(string control, string value) => Assert.IsNotNull(new DemoRig(network: null).Operate(control, value));

    private static double Number(JsonElement reading, string key) =>
        reading.TryGetProperty(key, out JsonElement value) ? value.GetDouble() : double.NaN;

    private static Task UntilAsync(DemoRig rig, Func<JsonElement, bool> condition) =>
        Eventually.HoldsAsync(() => Task.FromResult(condition(rig.Reading())), "the reading is as expected");

    // With no network port the meter never uses the broker's address.
    private static async Task RunAsync(Func<DemoRig, Task> test)
    {
        var rig = new DemoRig(network: null, speed: 1000);
        using var stop = new CancellationTokenSource();
        Task running = rig.RunAsync(new Uri("mqtt://127.0.0.1:1"), password: null, stop.Token);
        try
        {
            await test(rig);
        }
        finally
        {
            await stop.CancelAsync();
            await running;
        }
    }
}
