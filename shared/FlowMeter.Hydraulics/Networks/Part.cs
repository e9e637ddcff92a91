namespace FlowMeter.Hydraulics.Networks;

/// <summary>A named part of a <see cref="PipeSystem"/>. Its values are SI.</summary>
public abstract class Part
{
    private protected Part(string name) => Name = name;

    /// <summary>What results and messages call it.</summary>
    public string Name { get; }

    /// <summary>The line of its file that its first key is on, for messages; 0 if it has none.</summary>
    public int Line { get; init; }

    /// <summary>The part as a message names it, such as <c>pipe 'main' (line 12)</c>.</summary>
    public override string ToString() => $"{GetType().Name.ToLowerInvariant()} '{Name}'{(Line > 0 ? $" (line {Line})" : "")}";
}
