using System.Globalization;
using System.Text;
using System.Text.Json;
using FlowMeter.Virtual.Board;
using Spectre.Console;
using Spectre.Console.Rendering;

namespace FlowMeter.Cli.Demo;

/// <summary>What the demo shows on standard output: the meter's display on a terminal, and plain lines anywhere else.</summary>
internal static class DemoScreen
{
    // The greeting above the picture, the picture's border, and the cursor's line.
    private const int OtherRows = 7;

    /// <summary>Ends only by cancellation.</summary>
    public static Task ShowAsync(DemoRig rig, CancellationToken stop) =>
        Console.IsOutputRedirected || !AnsiConsole.Profile.Capabilities.Ansi ? WriteLinesAsync(rig, stop) : DrawAsync(rig, stop);

    private static async Task WriteLinesAsync(DemoRig rig, CancellationToken stop)
    {
        while (true)
        {
            Console.WriteLine(Summary(rig));
            await Task.Delay(TimeSpan.FromSeconds(5), stop);
        }
    }

    private static Task DrawAsync(DemoRig rig, CancellationToken stop)
    {
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        return AnsiConsole.Live(Text.Empty).StartAsync(async live =>
        {
            string? shown = null;
            while (true)
            {
                string? picture = FrameText.Fit(rig.Look().Frame, AnsiConsole.Profile.Width - 4, AnsiConsole.Profile.Height - OtherRows);
                string next = picture ?? Summary(rig);
                if (next != shown)
                {
                    live.UpdateTarget(picture is null ? new Text(next) : (IRenderable)new Panel(new Text(picture)).RoundedBorder());
                    shown = next;
                }

                await Task.Delay(100, stop);
            }
        });
    }

    private static string Summary(DemoRig rig)
    {
        JsonElement reading = rig.Reading();
        string Number(string key, string format) =>
            reading.TryGetProperty(key, out JsonElement value) ? value.GetDouble().ToString(format, CultureInfo.InvariantCulture) : "-";

        string steady = reading.TryGetProperty("steady", out JsonElement isSteady) && isSteady.GetBoolean() ? "steady" : "not steady";
        return $"{Number("time_s", "F0"),5} s  {Number("mass_flow_g_s", "F2")} g/s  Re {Number("re", "F0")}  f {Number("f", "F4")}  "
            + $"{reading.GetProperty("regime")}  {steady}  {reading.GetProperty("flags")}".TrimEnd();
    }
}
