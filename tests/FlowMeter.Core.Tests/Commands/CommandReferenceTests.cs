using System.Text;
using FlowMeter.Core.Commands;
using FlowMeter.Core.Commands.Groups;
using FlowMeter.Core.Commands.Parsing;
using FlowMeter.Core.Diagnostics;
using FlowMeter.Core.Settings;
using FlowMeter.Virtual;

namespace FlowMeter.Core.Tests.Commands;

[TestClass]
public class CommandReferenceTests
{
    private const string Marker = "<!-- The rest is written from the firmware's tables";

    [TestMethod]
    public void TheReferenceIsWhatTheTablesSay()
    {
        string path = Repository.PathOf("docs/commands.md");
        string page = File.ReadAllText(path);
        string expected = page[..(page.IndexOf('\n', page.IndexOf(Marker, StringComparison.Ordinal)) + 1)] + Tables();
        if (Environment.GetEnvironmentVariable("FLOWMETER_WRITE_DOCS") == "1")
        {
            File.WriteAllText(path, page = expected);
        }

        Assert.IsTrue(page == expected, "docs/commands.md is out of date. Run this test with FLOWMETER_WRITE_DOCS=1.");
    }

    [TestMethod]
    public void HelpExplainsEveryCommandWithinATerminalsWidth()
    {
        var meter = new VirtualMeter();
        string[] lines = meter.Send("HELP ALL").Split("\r\n");
        foreach (CommandDefinition row in ParserProperties.RowsOf(meter.Meter.Console.Commands))
        {
            Assert.Contains(line => line.Split(' ')[0] == row.Header, lines, row.Header);
        }

        Assert.IsLessThan(80, lines.Max(line => line.Length));
    }

    private static string Tables()
    {
        var text = new StringBuilder();
        CommandDefinition[] rows = ParserProperties.RowsOf(new VirtualMeter().Meter.Console.Commands);
        foreach (IGrouping<string, CommandDefinition> group in rows.GroupBy(row => HelpCommands.GroupOf(row.Header)))
        {
            Table(text, group.Key == "*" ? "IEEE 488.2" : group.Key, ["Command", "Does"], group.Select(row => new[]
            {
                $"`{$"{row.Header} {row.Parameters}".Trim()}`",
                row.Setting is null ? $"{row.Help}." : $"{row.Help}. {SettingCommands.LimitsOf(row.Setting)}.",
            }));
        }

        ValueKind[] kinds = [ValueKind.Length, ValueKind.Mass, ValueKind.Pressure, ValueKind.Temperature, ValueKind.Time, ValueKind.Share];
        Table(text, "Units", ["Quantity", "Suffixes"], kinds.Select(kind => new[] { $"{kind}", Units.ListOf(kind) }));
        Table(text, "Error numbers", ["Number", "Name"], Enum.GetValues<ErrorCode>().OrderDescending().Select(code => new[] { $"{(int)code}", ErrorText.NameOf(code) }));
        Table(text, "What `*TST?` adds up", ["Value", "Finding"], Enum.GetValues<Faults>().Skip(1).Select(fault => new[] { $"{(int)fault}", FaultWords.Of(fault) }));
        return text.ToString();
    }

    private static void Table(StringBuilder text, string title, string[] heads, IEnumerable<string[]> rows)
    {
        text.Append("\n## ").Append(title).Append("\n\n| ").AppendJoin(" | ", heads).Append(" |\n|---|---|\n");
        foreach (string[] cells in rows)
        {
            text.Append("| ").AppendJoin(" | ", cells.Select(cell => cell.Replace("|", "\\|", StringComparison.Ordinal))).Append(" |\n");
        }
    }
}
