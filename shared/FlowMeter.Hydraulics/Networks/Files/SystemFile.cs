using System.Text;
using FlowMeter.Hydraulics.Networks.Solving;
using FlowMeter.Hydraulics.Units;

namespace FlowMeter.Hydraulics.Networks.Files;

/// <summary>Reads a <see cref="PipeSystem"/> from TOML. Whatever is wrong raises a <see cref="HydraulicsException"/> with the line.</summary>
public static class SystemFile
{
    private const int Version = 1;
    private const int MostCharacters = 16_000_000;

    /// <summary>Reads a file of up to 16 million characters, in UTF-8 or in the encoding that its byte-order mark names.</summary>
    public static PipeSystem Read(string path)
    {
        using var reader = new StreamReader(path);
        var text = new StringBuilder();
        char[] block = new char[16_384];
        for (int count; (count = reader.Read(block)) > 0;)
        {
            if (text.Append(block, 0, count).Length > MostCharacters)
            {
                throw new HydraulicsException($"The file is too large: the limit is {MostCharacters:N0} characters.");
            }
        }

        return Parse(text.ToString());
    }

    /// <summary>Reads the text of a file.</summary>
    public static PipeSystem Parse(string text)
    {
        // Text that is pasted from a handout often has no-break spaces, which look like plain ones.
        text = text.ReplaceLineEndings("\n").Replace('\u00A0', ' ');
        int garbled = text.AsSpan().IndexOfAny('\uFFFD', '\0');
        if (garbled >= 0)
        {
            throw new HydraulicsException($"line {text.AsSpan(0, garbled).Count('\n') + 1}: This is not UTF-8 text. Save the file as UTF-8.");
        }

        var root = new Entry(TomlValue.Parse(text), "", "version", "fluid", "node", "pipe", "pump");
        if (root.Has("version") && root.Read("version", value => value.AsQuantity(Dimension.Number)) != Version)
        {
            throw root.Problem("version", $"This release reads version {Version} only. Update FlowMeter.");
        }

        (List<TomlValue> nodeTables, List<TomlValue> pipeTables, List<TomlValue> pumpTables) =
            (Tables(root, "node"), Tables(root, "pipe"), Tables(root, "pump"));
        Graph.CheckSize(nodeTables.Count, pipeTables.Count + pumpTables.Count);
        Fluid fluid = root.Has("fluid") ? ReadFluid(root.Value("fluid")) : Water.At(20);
        Node[] nodes = [.. nodeTables.Select(ReadNode)];
        var reader = new LinkReader(ByName(nodes));
        Link[] links = [.. pipeTables.Select(reader.ReadPipe), .. pumpTables.Select(reader.ReadPump)];
        ByName(links);
        string?[] assumptions =
        [
            root.Has("fluid") ? null : "There is no [fluid], so water at 20 °C is assumed.",
            SolutionReview.About(reader.WithoutFriction, "there is no roughness, material, darcy or fanning, so a smooth wall is assumed."),
        ];
        return new PipeSystem(fluid, nodes, links) { Assumptions = [.. assumptions.OfType<string>()] };
    }

    private static List<TomlValue> Tables(Entry root, string key) => !root.Has(key) ? []
        : root.Value(key).Content as List<TomlValue> ?? throw root.Problem(key, $"Begin each one with [[{key}]], in double brackets.");

    private static Dictionary<string, T> ByName<T>(T[] parts)
        where T : Part
    {
        Dictionary<string, T> named = [];
        T? twin = parts.FirstOrDefault(part => !named.TryAdd(part.Name, part));
        return twin is null
            ? named
            : throw new HydraulicsException($"line {twin.Line}: The name is taken by {named[twin.Name]}. Rename one of them.");
    }

    private static Fluid ReadFluid(TomlValue table)
    {
        var entry = new Entry(table, "fluid", "temperature", "density", "viscosity", "kinematic_viscosity", "vapour_pressure");
        if (entry.Has("temperature"))
        {
            Array.ForEach(["density", "viscosity", "kinematic_viscosity", "vapour_pressure"], key => entry.OneOf("temperature", key));
            return entry.Read("temperature", value => Water.At(value.AsQuantity(Dimension.Temperature)));
        }

        if (!entry.Has("density"))
        {
            throw entry.Problem(null, "Give a temperature for water, or a density and a viscosity.");
        }

        double density = entry.Quantity("density", Dimension.Density, 1e-3, 1e5);
        double viscosity = entry.OneOf("viscosity", "kinematic_viscosity") == "kinematic_viscosity"
            ? density * entry.Quantity("kinematic_viscosity", Dimension.KinematicViscosity, 1e-10, 1e4)
            : entry.Quantity("viscosity", Dimension.Viscosity, 1e-7, 1e7);
        return new Fluid(density, viscosity, entry.Optional("vapour_pressure", Dimension.Pressure, 0, 1e8) ?? 0);
    }

    private static Node ReadNode(TomlValue table)
    {
        var entry = new Entry(table, "node", "name", "level", "pressure", "elevation", "demand", "outlet");
        string name = entry.Text("name");
        double Height(string key) => entry.Quantity(key, Dimension.Length, -1e6, 1e6);

        if (entry.Has("level"))
        {
            Array.ForEach(["elevation", "demand", "outlet"], key => entry.OneOf("level", key));
            double pressure = entry.Optional("pressure", Dimension.Pressure, -Earth.AtmospherePascals, 1e10) ?? 0;
            return new Reservoir(name, Height("level"), pressure) { Line = entry.Line };
        }

        if (entry.Has("pressure"))
        {
            throw entry.Problem("pressure", "Only a reservoir takes a pressure. Give the node a level.");
        }

        if (entry.Has("outlet") && entry.Read("outlet", value => value.AsTruth()))
        {
            entry.OneOf("outlet", "demand");
            return new Outlet(name, Height("elevation")) { Line = entry.Line };
        }

        double demand = entry.Optional("demand", Dimension.VolumeFlow, -1e6, 1e6) ?? 0;
        return new Junction(name, entry.Has("elevation") ? Height("elevation") : null, demand) { Line = entry.Line };
    }
}
