using FlowMeter.Core.Numerics;

namespace FlowMeter.Core.Settings;

/// <summary>The present value of every setting, in its kind's unit.</summary>
public sealed class MeterSettings
{
    private readonly long[] _numbers = new long[SettingTable.Count];

    /// <summary>The settings of a new meter.</summary>
    public MeterSettings()
    {
        for (int i = 0; i < _numbers.Length; i++)
        {
            _numbers[i] = SettingTable.Of((Setting)i).Initial;
        }
    }

    /// <summary>Differs after every change, so that what is derived from the settings can be kept until then.</summary>
    public long Revision { get; private set; }

    /// <summary>A setting's value, which is <see cref="Fixed.Unknown"/> while it is not set.</summary>
    public long Get(Setting setting) => _numbers[(int)setting];

    /// <summary>Sets a value, unless it is outside the setting's limits.</summary>
    public bool TrySet(Setting setting, long value)
    {
        SettingDefinition definition = SettingTable.Of(setting);
        if (value != definition.Initial && (value < definition.Minimum || value > definition.Maximum))
        {
            return false;
        }

        if (_numbers[(int)setting] != value)
        {
            _numbers[(int)setting] = value;
            Revision++;
        }

        return true;
    }
}
