using System.Text.RegularExpressions;
using FlowMeter.Hardware.Tests.Readers;

namespace FlowMeter.Hardware.Tests;

/// <summary>Holds the parts list, the picture and the SPICE circuit against the schematic.</summary>
[TestClass]
public sealed partial class SchematicTests
{
    private const string DrawnRange = "bipolar10";
    private static readonly string Circuit = File.ReadAllText(Path.Combine(Deck.Folder, "front-end.inc"));

    [TestMethod]
    public void ThePartsListHasEachPartOnceWithItsValueAndANumber()
    {
        CollectionAssert.AreEquivalent(Schematic.Meter.Values, PartsFor(DrawnRange));
        foreach (var row in Tables.Parts)
        {
            Assert.AreEqual($"{Tables.Words(row["references"]).Length}", row["quantity"], row["references"]);
            Assert.AreNotEqual("", row["part_number"], row["references"]);
        }
    }

    [TestMethod]
    [DataRow("bipolar10")]
    [DataRow("bipolar5")]
    [DataRow("unipolar5")]
    public void ARangeHasTheSameResistorsOnThePageInThePartsListAndInSpice(string range)
    {
        var row = Tables.Under("Parts for each range").Single(row => row["Range"] == range);
        Dictionary<string, string> parts = PartsFor(range);

        Assert.AreEqual((row["R1"], row["R2"], row["R3"]), (parts["R1"], parts["R2"], parts["R3"]));
        Assert.Contains($" r1={row["R1"]} r2={row["R2"]} r3={row["R3"]} ", Subcircuit(range));
    }

    [TestMethod]
    public void EachSimulatedPartHasTheSchematicsNetsAndValue()
    {
        foreach (Match part in SimulatedParts())
        {
            string reference = part.Groups["reference"].Value;
            (string first, string second) = reference[0] == 'D' ? ("A", "K") : ("1", "2");
            Assert.AreEqual(Schematic.Meter.NetOf($"{reference}.{first}"), part.Groups["first"].Value, reference);
            Assert.AreEqual(Schematic.Meter.NetOf($"{reference}.{second}"), part.Groups["second"].Value, reference);

            // A diode has a model in place of a value, and R1 to R3 take theirs from the range.
            if (reference is not (['D', ..] or "R1" or "R2" or "R3"))
            {
                Assert.AreEqual(Schematic.Meter.Values[reference], part.Groups["value"].Value, reference);
            }
        }
    }

    [TestMethod]
    public void EveryResistorCapacitorAndDiodeOnTheSignalPathIsSimulated()
    {
        string[] path = ["DEMOD", "DIVIDER", "BUF_IN", "BUF_OUT", "PRESSURE", "VREF"];
        string[] drawn = [.. path.SelectMany(net => Schematic.Meter.Nets[net]).Select(pin => pin.Split('.')[0]).Distinct()];

        CollectionAssert.IsSubsetOf(
            drawn.Where(reference => reference[0] is 'R' or 'C' or 'D').ToList(),
            SimulatedParts().Select(part => part.Groups["reference"].Value).ToList());
    }

    [TestMethod]
    public void ThePictureShowsEveryPartValueAndNet()
    {
        string picture = File.ReadAllText(Repository.PathOf("hardware/flowmeter.svg"));
        HashSet<string> texts = [.. PictureText().Matches(picture).Select(match => match.Groups[1].Value)];

        // The ground symbol shows no name, and a part of several units has a letter after its reference.
        string[] wanted = [.. Schematic.Meter.Values.Keys, .. Schematic.Meter.Values.Values, .. Schematic.Meter.Nets.Keys.Except(["GND"])];
        Assert.AreEqual("", string.Join(' ', wanted.Where(text => !texts.Contains(text) && !texts.Contains($"{text}A"))), "Plot it again.");
    }

    [TestMethod]
    public void TheReaderNoticesMissingWires()
    {
        var unwired = new Schematic(Schematic.Source.Replace("(wire ", "(polyline ", StringComparison.Ordinal));

        Assert.Contains("A1.IO34", unwired.LoosePins);
    }

    [TestMethod]
    public void TheReaderNoticesNetsThatALabelJoins()
    {
        var shorted = new Schematic(Schematic.Source.Replace("(label \"SDA\"", "(label \"SCL\"", StringComparison.Ordinal));

        Assert.AreEqual(("SCL", "SCL"), (shorted.NetOf("A1.IO21"), shorted.NetOf("A1.IO22")));
    }

    private static Dictionary<string, string> PartsFor(string range) => Tables.Parts
        .Where(row => row["range"] == "all" || row["range"] == range)
        .SelectMany(row => Tables.Words(row["references"]).Select(reference => (reference, row["value"])))
        .ToDictionary();

    private static string Subcircuit(string name) => Circuit.Split($".subckt {name} ")[1].Split(".ends")[0];

    private static MatchCollection SimulatedParts() => TwoLeadPart().Matches(Subcircuit("front_end"));

    [GeneratedRegex(@"^(?<reference>[RCD]\d+) (?<first>\S+) (?<second>\S+) \{?(?<value>[\w.]+)", RegexOptions.Multiline)]
    private static partial Regex TwoLeadPart();

    [GeneratedRegex(">([^<>]+)</text>")]
    private static partial Regex PictureText();
}
