using System.Globalization;
using System.Text.Json.Nodes;
using FlowMeter.Core.Commands;
using FlowMeter.Virtual;

namespace FlowMeter.Core.Tests.Commands;

/// <summary>What a script does at a meter's console.</summary>
internal static class Script
{
    public static void Do(this VirtualMeter meter, string line) => Assert.AreEqual("0,\"No error\"", meter.Send(line + ";:SYST:ERR?"), line);

    public static double Number(this VirtualMeter meter, string query) => double.Parse(meter.Send(query), CultureInfo.InvariantCulture);

    public static JsonNode Json(this VirtualMeter meter, string query) => JsonNode.Parse(meter.Send(query));

    public static void AssertRefused(this VirtualMeter meter, string line, int error, string cause)
    {
        string reply = meter.Send(line + ";:SYST:ERR?");
        Assert.StartsWith($"{error},", reply);
        Assert.Contains(cause, reply, StringComparison.OrdinalIgnoreCase);
    }

    public static string[] Setup(this Meter meter)
    {
        MeterConsole console = meter.Console;
        int count = int.Parse(console.Run("SYST:SET:COUN?").Reply, CultureInfo.InvariantCulture);
        return [.. Enumerable.Range(1, count).Select(n => console.Run($"SYST:SET? {n}").Reply)];
    }
}
