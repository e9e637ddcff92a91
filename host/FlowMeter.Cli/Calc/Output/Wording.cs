using FlowMeter.Hydraulics;
using FlowMeter.Hydraulics.Pipes;

namespace FlowMeter.Cli.Calc.Output;

/// <summary>The words that <c>calc</c> and <c>solve</c> share.</summary>
internal static class Wording
{
    public static string Regime(FlowRegion region) => region switch
    {
        FlowRegion.None => "none",
        FlowRegion.Laminar => "laminar",
        FlowRegion.Transition => "transitional",
        _ => "turbulent",
    };

    public static string Region(FlowRegion region) => region switch
    {
        FlowRegion.PartlyRough => "partly rough",
        FlowRegion.FullyRough => "fully rough",
        _ => region.ToString().ToLowerInvariant(),
    };

    /// <summary>Where a pipe's f comes from; null at rest.</summary>
    public static string? Law(Conduit pipe, PipeFlow flow) => flow.Region switch
    {
        FlowRegion.None => null,
        _ when pipe.FixedF is not null => "fixed",
        FlowRegion.Laminar => "Hagen-Poiseuille",
        FlowRegion.Transition => "blend",
        _ => "Colebrook",
    };

    public static void Warn(TextWriter error, IEnumerable<string> warnings)
    {
        foreach (string warning in warnings.Distinct())
        {
            error.WriteLine($"warning: {warning}");
        }
    }
}
