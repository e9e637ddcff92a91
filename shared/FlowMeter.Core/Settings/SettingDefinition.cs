namespace FlowMeter.Core.Settings;

/// <summary>One row of the <see cref="SettingTable"/>.</summary>
public sealed class SettingDefinition
{
    internal SettingDefinition(string header, SettingKind kind, long minimum, long maximum, long initial, string help)
    {
        Header = header;
        Kind = kind;
        Minimum = minimum;
        Maximum = maximum;
        Initial = initial;
        Help = help;
    }

    /// <summary>The console's name for it, with the short form in capitals.</summary>
    public string Header { get; }

    /// <summary>What it holds.</summary>
    public SettingKind Kind { get; }

    /// <summary>The least value, in the kind's unit.</summary>
    public long Minimum { get; }

    /// <summary>The greatest value, in the kind's unit.</summary>
    public long Maximum { get; }

    /// <summary>The value on a new meter, which may be unknown.</summary>
    public long Initial { get; }

    /// <summary>What it is, in a few words.</summary>
    public string Help { get; }
}
