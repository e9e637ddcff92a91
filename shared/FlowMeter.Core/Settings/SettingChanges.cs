namespace FlowMeter.Core.Settings;

/// <summary>New values for some settings, held back until they are saved together.</summary>
internal sealed class SettingChanges
{
    private readonly long[] _values = new long[SettingTable.Count];
    private readonly bool[] _given = new bool[SettingTable.Count];

    internal bool Any { get; private set; }

    internal bool Has(Setting setting) => _given[(int)setting];

    internal long Get(Setting setting) => _values[(int)setting];

    internal void Set(Setting setting, long value)
    {
        _values[(int)setting] = value;
        _given[(int)setting] = true;
        Any = true;
    }

    internal void ApplyTo(long[] numbers)
    {
        for (int i = 0; i < numbers.Length; i++)
        {
            numbers[i] = _given[i] ? _values[i] : numbers[i];
        }
    }
}
