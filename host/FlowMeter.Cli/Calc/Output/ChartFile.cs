namespace FlowMeter.Cli.Calc.Output;

/// <summary>Writes the file that <c>--chart</c> names.</summary>
internal static class ChartFile
{
    public static void Write(string path, string svg)
    {
        // This also keeps a slip of the hand from overwriting the system's own file.
        if (!path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase))
        {
            throw new CommandFailedException($"--chart: the chart is SVG, so end the name '{path}' with .svg.");
        }

        try
        {
            File.WriteAllText(path, svg);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new CommandFailedException($"--chart: {failure.Message} Choose a folder that exists and can be written to.", failure);
        }
    }
}
