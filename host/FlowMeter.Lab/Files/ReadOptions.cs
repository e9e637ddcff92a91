namespace FlowMeter.Lab.Files;

/// <summary>What the user says about a file's layout, where the file itself leaves it open.</summary>
public sealed record ReadOptions
{
    /// <summary>Meanings for columns, each as <c>HEADER=MEANING</c>, such as <c>Tid=time_s</c> or <c>3=ignore</c>.</summary>
    public IReadOnlyList<string> Columns { get; init; } = [];

    /// <summary>The worksheet of a workbook, by name or number.</summary>
    public string? Worksheet { get; init; }

    /// <summary>The decimal mark, <c>.</c> or <c>,</c>.</summary>
    public char? DecimalMark { get; init; }

    /// <summary>The first and the last line to read, the header included.</summary>
    public (int First, int Last) Lines { get; init; } = (1, int.MaxValue);
}
