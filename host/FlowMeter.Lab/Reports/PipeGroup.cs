using FlowMeter.Lab.Sheets;
using FlowMeter.Lab.Tables;

namespace FlowMeter.Lab.Reports;

/// <summary>The points of one pipe. A sheet may hold several, which differ in bore or in stated roughness.</summary>
internal sealed record PipeGroup(string Name, SheetRow[] Rows)
{
    /// <summary>More sizes than this are one pipe measured again on every row, or a table of something else.</summary>
    private const int MostPipes = 24;

    public static PipeGroup[] Of(IEnumerable<SheetRow> rows)
    {
        IGrouping<(double? Bore, double? Roughness), SheetRow>[] groups = [.. rows.GroupBy(row => (row.Bore, row.RelativeRoughness))];
        return groups.Length is 1 or > MostPipes
            ? [new PipeGroup("", [.. groups.SelectMany(group => group).OrderBy(row => row.Line)])]
            : [.. groups.Select(group => new PipeGroup(Describe(group.Key.Bore, group.Key.Roughness), [.. group]))];
    }

    private static string Describe(double? bore, double? roughness) => string.Join("; ", new[]
    {
        bore is null ? null : $"d = {Digits.Given(bore * 1000)} mm",
        roughness is null ? null : $"k/d = {Digits.Significant(roughness, 3)}",
    }.OfType<string>().DefaultIfEmpty("other"));
}
