using FlowMeter.Hydraulics.Pipes;
using FlowMeter.Hydraulics.Units;

namespace FlowMeter.Hydraulics.Networks.Files;

/// <summary>Reads the pipes and pumps of a system file.</summary>
internal sealed class LinkReader(Dictionary<string, Node> nodes)
{
    private const double LeastBore = 1e-6;
    private const double MostBore = 100;
    private const double MostK = 1e12;

    /// <summary>The pipes read so far that say nothing of their wall.</summary>
    public List<string> WithoutFriction { get; } = [];

    public Pipe ReadPipe(TomlValue table)
    {
        var entry = new Entry(
            table, "pipe", "name", "from", "to", "bore", "length", "roughness", "material", "darcy", "fanning", "k", "fittings");
        (string name, Node from, Node to) = Ends(entry);
        double bore = entry.Quantity("bore", Dimension.Length, LeastBore, MostBore);
        var conduit = new Conduit(
            Section.Round(bore), entry.Quantity("length", Dimension.Length, 0, 1e8), K: entry.Optional("k", Dimension.Number, 0, MostK) ?? 0);
        string? wall = entry.OneOf("roughness", "material", "darcy", "fanning");
        conduit = wall switch
        {
            "roughness" => conduit with { Roughness = entry.Quantity(wall, Dimension.Length, 0, bore * Friction.MaxRelativeRoughness) },
            "material" => conduit with { Roughness = entry.Read(wall, value => Material.Named(value.AsText()).Roughness) },
            "darcy" or "fanning" => conduit with { FixedF = (wall == "darcy" ? 1 : 4) * entry.Quantity(wall, Dimension.Number, 1e-9, 1e6) },
            _ => conduit,
        };
        Fitting[] fittings = entry.Has("fittings")
            ? [.. entry.Read("fittings", value => value.AsList()).Select(item => ReadFitting(entry, item, bore))]
            : [];
        Pipe pipe = entry.Guard(() => new Pipe(name, from, to, conduit, fittings) { Line = entry.Line });
        if (wall is null && conduit.Length > 0)
        {
            WithoutFriction.Add($"{pipe}");
        }

        return pipe;
    }

    public Pump ReadPump(TomlValue table)
    {
        var entry = new Entry(table, "pump", "name", "from", "to", "head", "curve", "efficiency");
        (string name, Node from, Node to) = Ends(entry);
        PumpCurve curve = entry.OneOf("head", "curve") switch
        {
            "head" => PumpCurve.Fixed(entry.Quantity("head", Dimension.Length, 1e-6, 1e6)),
            "curve" => entry.Read("curve", value => PumpCurve.Through(value.AsList().Select(ReadPoint))),
            _ => throw entry.Problem(null, "Give it a head or a curve."),
        };
        double? efficiency = entry.Optional("efficiency", Dimension.Number, 0.001, 1);
        return entry.Guard(() => new Pump(name, from, to, curve, efficiency) { Line = entry.Line });
    }

    private static (double Flow, double Head) ReadPoint(TomlValue point) => point.Content is List<TomlValue> and [var flow, var head]
        ? (Require.Between(flow.AsQuantity(Dimension.VolumeFlow), 0, 1e6, "flow, in m³/s,"),
            Require.Between(head.AsQuantity(Dimension.Length), 0, 1e6, "head, in metres,"))
        : throw new HydraulicsException("Each point is a flow and a head, as in curve = [[\"0 l/s\", \"30 m\"], [\"20 l/s\", \"22 m\"]].");

    private static Fitting ReadFitting(Entry pipe, TomlValue item, double bore)
    {
        if (item.Content is not Dictionary<string, TomlValue>)
        {
            return pipe.Guard(
                () => Fitting.BoreChanges.Contains(Spelling.Hyphenated(item.AsText()))
                    ? throw new HydraulicsException($"Give the narrower pipe {{ name = \"{item.AsText()}\", wide_bore = \"…\" }}.")
                    : Fitting.Named(item.AsText()),
                "fittings",
                item.Line);
        }

        var entry = new Entry(item, $"pipe '{pipe.Text("name")}', fitting", "name", "count", "k", "wide_bore", "angle");
        Array.ForEach(["wide_bore", "angle"], key => entry.OneOf("k", key));
        string name = entry.Text("name");
        double? ratio = bore / entry.Optional("wide_bore", Dimension.Length, LeastBore, MostBore);
        double? angle = entry.Has("angle") ? entry.Read("angle", value => value.AsQuantity(Dimension.Angle)) : null;
        Fitting one = entry.Optional("k", Dimension.Number, 0, MostK) is { } k
            ? new(name, k)
            : entry.Guard(() => Fitting.Named(name, ratio, angle));
        double count = entry.Optional("count", Dimension.Number, 1, 1e6) ?? 1;
        return double.IsInteger(count) ? one with { K = count * one.K } : throw entry.Problem("count", "It must be a whole number.");
    }

    private (string Name, Node From, Node To) Ends(Entry entry)
    {
        Node End(string key)
        {
            string name = entry.Text(key);
            string remedy = "Add a [[node]] of that name.";
            return nodes.GetValueOrDefault(name)
                ?? throw entry.Problem(key, $"There is no node '{name}'. {(nodes.Count == 0 ? remedy : Spelling.Offer(name, nodes.Keys))}");
        }

        return (entry.Text("name"), End("from"), End("to"));
    }
}
