using FlowMeter.Hydraulics.Pipes;

namespace FlowMeter.Hydraulics.Networks;

/// <summary>Finds where a solution of the equations is not what a real system would do.</summary>
internal static class SolutionReview
{
    public static void RefuseBoiling(Solution solution)
    {
        Fluid fluid = solution.System.Fluid;
        double limit = fluid.VapourPressure - Earth.AtmospherePascals;
        if (solution.Nodes.Where(state => state.Node is Junction && state.Pressure < limit).MinBy(state => state.Pressure) is { } worst)
        {
            throw new HydraulicsException(
                $"This flow is not possible: at {worst.Node} the pressure would be {(limit - worst.Pressure) / fluid.SpecificWeight:G3} m of "
                + $"head below the vapour pressure ({fluid.VapourPressure / 1000:G3} kPa absolute), so the liquid would boil and its column "
                + "break. Lower that point, widen the pipes before it, or draw less.");
        }
    }

    public static IEnumerable<string> Warnings(Solution solution)
    {
        IEnumerable<string> Pipes(Func<Pipe, PipeFlow, bool> test) =>
            solution.Pipes.Where(state => test(state.Pipe, state.Flow)).Select(state => $"{state.Pipe}");

        IEnumerable<string> Pumps(Func<PumpState, bool> test) => solution.Pumps.Where(test).Select(state => $"{state.Pump}");

        string?[] warnings =
        [
            About(
                solution.Nodes.Where(state => state.Node is Junction && state.Pressure < -1e-3).OrderBy(state => state.Pressure)
                    .Select(state => $"{state.Node} at {state.Pressure / 1000:G4} kPa"),
                "the pressure is below the atmosphere's. The pipe must be primed and airtight there."),
            About(
                solution.Nodes.Where(state => state.Pressure is null).Select(state => $"{state.Node}"),
                "there is no elevation, so the pressure is neither given nor checked."),
            About(
                Pipes((pipe, flow) => pipe.OneWay != 0 && flow.Flow == 0),
                "nothing flows, because the head does not reach the outlet."),
            About(
                Pumps(state => state.Flow == 0),
                "nothing is delivered. The pump cannot lift against the head on it, or works into a dead end."),
            About(
                Pumps(state => !state.Pump.Curve.Covers(state.Flow) || state.Head < 0),
                "the operating point lies beyond the points of the curve, on a straight extension. Give points that cover it."),
            About(
                Pipes((pipe, flow) => pipe.Conduit.FixedF is null && flow.Region == FlowRegion.Transition),
                "Re is between 2300 and 4000. f is a blend of 64/Re and Colebrook's, and a real pipe may follow either."),
            About(
                Pipes((pipe, flow) => pipe.Conduit.FixedF is not null && flow.Region == FlowRegion.Laminar),
                "the flow is laminar, where f is 64/Re, but the fixed f was used. Give a roughness in its place."),
            About(
                Pipes((pipe, flow) => pipe.Conduit.RelativeRoughness > Friction.MaxTestedRoughness && flow.Region > FlowRegion.Laminar),
                "k/d is over 0.05, beyond the range of Colebrook's equation. Check the unit of the roughness."),
            About(
                Pipes((pipe, _) => pipe.Conduit.Length > 0 && pipe.Conduit.Section.Diameter > pipe.Conduit.Length),
                "the bore is greater than the length. A bare number is in metres."),
            About(
                Pipes((pipe, flow) => flow.Flow < 0
                    && pipe.Fittings.Any(fitting => fitting.Place != FittingPlace.Along && fitting.Name != Pipe.Jet)),
                "the flow runs from 'to' to 'from', but the K of an inlet, outlet or change of bore holds for the other direction."),
            About(
                Pipes((pipe, _) => pipe.OneWay != 0 && pipe.Fittings.Any(fitting => fitting.Name.EndsWith("outlet", StringComparison.Ordinal))),
                "the exit loss counts twice, because a free outlet adds its jet by itself. Remove the outlet fitting."),
        ];
        return warnings.OfType<string>();
    }

    /// <summary>One warning for any number of parts; null for none.</summary>
    public static string? About(IEnumerable<string> parts, string finding)
    {
        const int MostNamed = 5;
        string[] all = [.. parts];
        string rest = all.Length > MostNamed ? $" and {all.Length - MostNamed} more" : "";
        return all.Length == 0 ? null : $"{string.Join(", ", all.Take(MostNamed))}{rest}: {finding}";
    }
}
