using FlowMeter.Lab;
using FlowMeter.Lab.Sheets;

namespace FlowMeter.Cli.Serial;

/// <summary>Fetches a meter's points as a data sheet.</summary>
internal static class PointDownload
{
    /// <summary>Writes each point as it comes, so that an unplugged cable keeps those before it. Returns how many there are.</summary>
    public static int Run(MeterLink link, OutputFile file)
    {
        int count = link.AskCount("POINt:COUNt?");
        if (count == 0)
        {
            throw new CommandFailedException("The meter holds no points, so no file was written. POINt:RECord keeps a steady reading as one.");
        }

        int written = 0;
        using StreamWriter output = file.Create();
        try
        {
            PointSheet.Write(output, Points());
            return written;
        }
        catch (Exception failure) when (failure is CommandFailedException or InputException or OperationCanceledException)
        {
            string cause = failure is OperationCanceledException ? "Interrupted." : failure.Message;
            throw new CommandFailedException($"{cause} {file.Path} has {written} of the {count} points, and the meter still has them all.", failure);
        }

        IEnumerable<string> Points()
        {
            using var progress = new Progress();
            for (int number = 1; number <= count; number++)
            {
                progress.Show($"Downloading: point {number} of {count}");
                if (link.Run($"POINt:DATA? {number}") is { } json)
                {
                    yield return json;
                    written++;
                }
                else
                {
                    progress.Show("");
                    Console.Error.WriteLine($"warning: point {number} is left out: {link.TakeErrors()}");
                }
            }
        }
    }
}
