using FlowMeter.Cli.Calc.Output;
using FlowMeter.Hydraulics.Networks;

namespace FlowMeter.Cli.Solve;

/// <summary>A solution as text.</summary>
internal static class SolutionRows
{
    public static string Json(Solution solution) => RowPrinter.Json(
        solution.Pipes.Select(state => Pipe(state).Table("losses", "", Losses(state).Select(loss =>
                new Row().Text("name", "", loss.Name).Number("k", "", loss.K).Number("loss", "", loss.Head, Measure.Metres))))
            .Concat(solution.Nodes.Select(Node))
            .Concat(solution.Pumps.Select(Pump)));

    public static string Tables(Solution solution) => RowPrinter.List(new Row()
        .Number("density", "Density", solution.System.Fluid.Density, Measure.Density)
        .Number("viscosity", "Viscosity", solution.System.Fluid.Viscosity, Measure.Viscosity)
        .Table("pipes", "Pipes", solution.Pipes.Select(Pipe))
        .Table("losses", "Losses in pipes with fittings", solution.Pipes.Where(state => state.Pipe.Fittings.Count > 0).SelectMany(state =>
            Losses(state).Select(loss => new Row()
                .Text("pipe", "Pipe", state.Pipe.Name)
                .Text("name", "Cause", loss.Name)
                .Number("k", "K or fL/d", loss.K)
                .Number("loss", "Loss", loss.Head, Measure.Metres))))
        .Table("nodes", "Nodes", solution.Nodes.Select(Node))
        .Table("pumps", "Pumps", solution.Pumps.Select(Pump)));

    private static IEnumerable<(string Name, double? K, double Head)> Losses(PipeState state) =>
    [
        ("friction", state.Flow.F * state.Pipe.Conduit.Length / state.Pipe.Conduit.Section.Diameter, state.Flow.FrictionLoss),
        .. state.Pipe.Fittings.Select(fitting => (fitting.Name, (double?)fitting.K, state.LossIn(fitting))),
    ];

    private static Row Ends(string kind, string label, Link link) =>
        new Row().Text(kind, label, link.Name).Text("from", "From", link.From.Name).Text("to", "To", link.To.Name);

    private static Row Pipe(PipeState state) => Ends("pipe", "Pipe", state.Pipe)
        .Number("flow", "Flow", state.Flow.Flow, Measure.Flow)
        .Number("velocity", "Velocity", state.Flow.Velocity, Measure.Velocity)
        .Number("re", "Re", state.Flow.Reynolds)
        .Text("regime", "", Wording.Regime(state.Flow.Region))
        .Number("f", "f (Darcy)", state.Flow.F)
        .Text("law", "Law", Wording.Law(state.Pipe.Conduit, state.Flow))
        .Number("head_loss", "Loss", state.Flow.HeadLoss, Measure.Metres)
        .Number("power_lost", "", state.Flow.PowerLost, Measure.Power);

    private static Row Node(NodeState state) => new Row()
        .Text("node", "Node", state.Node.Name)
        .Text("kind", "Kind", state.Node.GetType().Name.ToLowerInvariant())
        .Number("elevation", "Height", state.Node.Elevation, Measure.Metres)
        .Number("head", "Total head", state.Head, Measure.Metres)
        .Number("pressure", "Gauge pressure", state.Pressure, Measure.Pressure)
        .Number("outflow", "Outflow", state.Outflow, Measure.Flow);

    private static Row Pump(PumpState state) => Ends("pump", "Pump", state.Pump)
        .Number("flow", "Flow", state.Flow, Measure.Flow)
        .Number("head", "Head", state.Head, Measure.Metres)
        .Number("power", "Power to the fluid", state.Power, Measure.Power)
        .Number("shaft_power", "At the shaft", state.ShaftPower, Measure.Power);
}
