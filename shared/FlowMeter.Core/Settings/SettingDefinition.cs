namespace FlowMeter.Core.Settings;

/// <summary>One row of the <see cref="SettingTable"/>.</summary>
public sealed class SettingDefinition
{
    internal SettingDefinition(string header, ValueKind kind, long minimum, long maximum, long initial, string help)
    {
        Header = header;
        Kind = kind;
        Minimum = minimum;
        Maximum = maximum;
        Initial = initial;
        Help = help;
    }

    internal SettingDefinition(string header, ValueKind kind, int longest, string initial, string help)
        : this(header, kind, 0, longest, 0, help)
    {
        InitialText = initial;
    }

    /// <summary>The console's name for it, with the short form in capitals.</summary>
    public string Header { get; }

    /// <summary>What it holds.</summary>
    public ValueKind Kind { get; }

    /// <summary>The least value, in the kind's unit.</summary>
    public long Minimum { get; }

    /// <summary>The greatest value, in the kind's unit.</summary>
    public long Maximum { get; }

    /// <summary>The value on a new meter, which may be unknown.</summary>
    public long Initial { get; }

    /// <summary>A text's value on a new meter.</summary>
    public string InitialText { get; } = "";

    /// <summary>Whether it holds text and not a number.</summary>
    public bool IsText => Kind >= ValueKind.Text;

    /// <summary>Whether <c>*RST</c> leaves it alone, as it does all that describes the rig, its sensors and the network.</summary>
    public bool OutlastsReset => Header.Substring(0, 4) is "RIG:" or "SCAL" or "PRES" or "NETw";

    /// <summary>What it is, in a few words.</summary>
    public string Help { get; }
}
