using Point = (long X, long Y);

namespace FlowMeter.Hardware.Tests.Readers;

/// <summary>The parts of a one-sheet KiCad schematic, and its nets as traced from where its pins, wires and labels lie.</summary>
internal sealed class Schematic
{
    private readonly Dictionary<Point, Point> _joinedTo = [];
    private readonly List<(string Pin, Point At)> _pins = [];
    private readonly List<(string Name, Point At)> _names = [];

    public Schematic(string text)
    {
        SExpression sheet = SExpression.Parse(text);
        Dictionary<string, SExpression> library = sheet.One("lib_symbols").All("symbol").ToDictionary(symbol => symbol.Words[0]);
        foreach (SExpression symbol in sheet.All("symbol"))
        {
            Place(symbol, library[symbol.One("lib_id").Words[0]]);
        }

        SExpression[] labels = [.. sheet.All("label"), .. sheet.All("global_label")];
        _names.AddRange(labels.Select(label => (label.Words[0], PointOf(label.One("at")))));
        JoinWires(sheet, [.. sheet.All("junction").Concat(labels).Select(item => PointOf(item.One("at")))]);
        foreach (var places in _names.GroupBy(name => name.Name, name => name.At))
        {
            Join(places);
        }

        Nets = _pins.GroupBy(pin => Root(pin.At), pin => pin.Pin)
            .Where(net => net.Count() > 1)
            .ToDictionary(net => NameOf(net.Key) ?? $"unnamed at {net.First()}", net => net.ToHashSet());
        HashSet<Point> crosses = [.. sheet.All("no_connect").Select(cross => PointOf(cross.One("at")))];
        LoosePins = [.. _pins.Where(pin => NetOf(pin.Pin) is null && !crosses.Contains(pin.At)).Select(pin => pin.Pin)];
    }

    public static string Source { get; } = File.ReadAllText(Repository.PathOf("hardware/flowmeter.kicad_sch"));

    public static Schematic Meter { get; } = new(Source);

    /// <summary>Each part's value, by its reference.</summary>
    public Dictionary<string, string> Values { get; } = [];

    /// <summary>The pins of each net, written as <c>R1.2</c>. Labels that are shorted together give a name such as <c>3V3=GND</c>.</summary>
    public Dictionary<string, HashSet<string>> Nets { get; }

    /// <summary>Pins that are neither wired nor crossed out.</summary>
    public string[] LoosePins { get; }

    public string? NetOf(string pin) => Nets.FirstOrDefault(net => net.Value.Contains(pin)).Key;

    private static Point PointOf(SExpression place) => (Micrometres(place.Number(0)), Micrometres(place.Number(1)));

    private static long Micrometres(double millimetres) => (long)Math.Round(millimetres * 1000);

    // A symbol is drawn with y upwards and the sheet with y downwards. KiCad turns a symbol first, then mirrors it.
    private static Point OnSheet(Point pin, SExpression symbol)
    {
        (long x, long y) = pin;
        for (int turned = 0; turned < symbol.One("at").Number(2); turned += 90)
        {
            (x, y) = (-y, x);
        }

        string? mirror = symbol.All("mirror").SingleOrDefault()?.Words[0];
        Point origin = PointOf(symbol.One("at"));
        return (origin.X + (mirror == "y" ? -x : x), origin.Y + (mirror == "x" ? y : -y));
    }

    private static bool LiesBetween(Point point, Point start, Point end)
    {
        Point toStart = (start.X - point.X, start.Y - point.Y);
        Point toEnd = (end.X - point.X, end.Y - point.Y);
        return toStart.X * toEnd.Y == toStart.Y * toEnd.X && (toStart.X * toEnd.X) + (toStart.Y * toEnd.Y) <= 0;
    }

    private void Place(SExpression symbol, SExpression drawing)
    {
        Dictionary<string, string> fields = symbol.All("property").ToDictionary(field => field.Words[0], field => field.Words[1]);
        bool isRail = drawing.All("power").Any();
        if (!isRail)
        {
            Values[fields["Reference"]] = fields["Value"];
        }

        // A drawing's pieces are named NAME_UNIT_STYLE, and unit 0 is common to all units.
        string[] units = ["0", symbol.One("unit").Words[0]];
        IEnumerable<SExpression> pieces = drawing.All("symbol").Where(piece => units.Contains(piece.Words[0].Split('_')[^2]));
        foreach (SExpression pin in pieces.SelectMany(piece => piece.All("pin")))
        {
            Point at = OnSheet(PointOf(pin.One("at")), symbol);
            if (isRail)
            {
                _names.Add((pin.One("name").Words[0], at));
            }
            else
            {
                _pins.Add(($"{fields["Reference"]}.{pin.One("number").Words[0]}", at));
            }
        }
    }

    // Between its ends, a wire connects only at a junction or a label.
    private void JoinWires(SExpression sheet, Point[] taps)
    {
        foreach (SExpression wire in sheet.All("wire"))
        {
            Point[] ends = [.. wire.One("pts").All("xy").Select(PointOf)];
            Join(ends.Concat(taps.Where(tap => LiesBetween(tap, ends[0], ends[1]))));
        }
    }

    private void Join(IEnumerable<Point> points)
    {
        Point[] roots = [.. points.Select(Root).Distinct()];
        foreach (Point root in roots.Skip(1))
        {
            _joinedTo[root] = roots[0];
        }
    }

    private Point Root(Point point) => _joinedTo.TryGetValue(point, out Point next) ? Root(next) : point;

    private string? NameOf(Point root)
    {
        string[] names = [.. _names.Where(name => Root(name.At) == root).Select(name => name.Name).Distinct().Order()];
        return names.Length == 0 ? null : string.Join('=', names);
    }
}
