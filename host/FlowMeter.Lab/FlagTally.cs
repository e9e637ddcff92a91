using FlowMeter.Core.Readings;

namespace FlowMeter.Lab;

/// <summary>Collects where each flag was raised, to explain it once in place of on every row.</summary>
internal sealed class FlagTally
{
    private const int MostPlaces = 8;

    private readonly long[] _counts = new long[CauseTable.Count];
    private readonly List<double>[] _places = [.. Enumerable.Range(0, CauseTable.Count).Select(_ => new List<double>())];

    public static IEnumerable<int> IndicesOf(Causes flags) =>
        Enumerable.Range(0, CauseTable.Count).Where(index => flags.HasFlag(CauseTable.At(index)));

    public static string NamesOf(Causes flags) => flags == Causes.None ? "" : string.Join(',', IndicesOf(flags).Select(CauseTable.Name));

    public void Add(Causes flags, double place)
    {
        for (int index = 0; flags != Causes.None && index < CauseTable.Count; index++)
        {
            if (flags.HasFlag(CauseTable.At(index)) && _counts[index]++ < MostPlaces)
            {
                _places[index].Add(place);
            }
        }
    }

    /// <summary>One sentence for each flag that was raised.</summary>
    /// <param name="where">Words the first few places and the number of all.</param>
    public IEnumerable<string> Explain(Func<IReadOnlyList<double>, long, string> where) =>
        Enumerable.Range(0, CauseTable.Count).Where(index => _counts[index] > 0)
            .Select(index => $"{CauseTable.Name(index)} {where(_places[index], _counts[index])}: {CauseTable.Words(index)}");

    public IEnumerable<string> ExplainByLine() => Explain((lines, count) =>
        $"on line{(count > 1 ? "s" : "")} {string.Join(", ", lines)}{(count > lines.Count ? $" and {count - lines.Count} more" : "")}");
}
