namespace FlowMeter.Benchmarks;

/// <summary>Prints measured figures and keeps count of the targets that they meet.</summary>
internal sealed class Figures(TextWriter output)
{
    public int Met { get; private set; }

    public int Missed { get; private set; }

    public int Skipped { get; private set; }

    /// <summary>A figure that has no target.</summary>
    public void Show(string name, string value) => output.WriteLine($"{name,-68} {value}");

    /// <summary>A figure beside its target.</summary>
    public void Check(string name, string value, string target, bool met)
    {
        Show(name, $"{value}  (target {target}: {(met ? "met" : "MISSED")})");
        Met += met ? 1 : 0;
        Missed += met ? 0 : 1;
    }

    /// <summary>A figure that this machine cannot measure.</summary>
    public void Skip(string name, string reason)
    {
        Show(name, $"not measured: {reason}");
        Skipped++;
    }
}
