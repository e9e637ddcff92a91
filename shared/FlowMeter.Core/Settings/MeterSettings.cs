using System;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Storage;

namespace FlowMeter.Core.Settings;

/// <summary>The present value of every setting, in its kind's unit. On a meter with storage, a change is saved or does not happen.</summary>
public sealed class MeterSettings
{
    /// <summary>A tolerance that is given as a share may be this large.</summary>
    internal const long LargestSharePpm = Fixed.Million;

    /// <summary>Is called after every change.</summary>
    internal Action? Changed;

    private const int FormatVersion = 1;

    private readonly StoredFile? _file;

    /// <summary>A tolerance that was given as a share is held as the negative of its parts per million.</summary>
    private long[] _numbers = new long[SettingTable.Count];

    /// <summary>Null where a text is as on a new meter.</summary>
    private string?[] _texts = new string?[SettingTable.Count];

    /// <summary>The settings of a new meter, kept nowhere.</summary>
    public MeterSettings()
    {
        for (int i = 0; i < _numbers.Length; i++)
        {
            _numbers[i] = SettingTable.Of((Setting)i).Initial;
        }
    }

    internal MeterSettings(MeterStorage storage)
        : this()
    {
        _file = storage.Open("setup", FormatVersion, StoredParts.Setup);
        if (_file.Load() is { } stored)
        {
            Load(stored);
        }
    }

    /// <summary>Differs after every change, so that what is derived from the settings can be kept until then.</summary>
    internal long Revision;

    /// <summary>The calibration in its stored form. It shares the settings' file, so that one save can change both.</summary>
    internal byte[] Calibration { get; private set; } = new byte[0];

    /// <summary>A setting's value, which is <see cref="Fixed.Unknown"/> while it is not set.</summary>
    public long Get(Setting setting)
    {
        long value = _numbers[(int)setting];
        if (value >= 0 || value == Fixed.Unknown || SettingTable.Of(setting).Kind != ValueKind.Tolerance)
        {
            return value;
        }

        return Fixed.Max(0, Fixed.MulDiv(_numbers[(int)setting - 1], -value, Fixed.Million));
    }

    /// <summary>A text setting's value.</summary>
    public string GetText(Setting setting) => _texts[(int)setting] ?? SettingTable.Of(setting).InitialText;

    /// <summary>Sets a value, unless it is outside the setting's limits or cannot be saved.</summary>
    public bool TrySet(Setting setting, long value) => Set(setting, value) == SettingOutcome.Done;

    /// <summary>Sets a text, unless the setting does not take it or it cannot be saved.</summary>
    public bool TrySetText(Setting setting, string text) => SetText(setting, text) == SettingOutcome.Done;

    /// <summary>The value as it was given: a share of another setting is negative.</summary>
    internal long GetAsGiven(Setting setting) => _numbers[(int)setting];

    internal SettingOutcome Set(Setting setting, long value)
    {
        if (!Allows(SettingTable.Of(setting), value))
        {
            return SettingOutcome.OutOfRange;
        }

        if (_numbers[(int)setting] == value)
        {
            return SettingOutcome.Done;
        }

        long[] numbers = CopyNumbers();
        numbers[(int)setting] = value;
        bool crossed = numbers[(int)Setting.LaminarLimit] > numbers[(int)Setting.TurbulentLimit];
        return crossed ? SettingOutcome.LimitsCrossed : Replace(numbers, _texts, Calibration);
    }

    /// <summary>Keeps a calibration, and in the same save the values that were entered with it. The caller has checked their limits.</summary>
    internal SettingOutcome SetCalibration(byte[] calibration, SettingChanges changes)
    {
        long[] numbers = CopyNumbers();
        changes.ApplyTo(numbers);
        return Replace(numbers, _texts, calibration);
    }

    internal SettingOutcome SetText(Setting setting, string text)
    {
        SettingDefinition definition = SettingTable.Of(setting);
        if (!Allows(definition, text))
        {
            return SettingOutcome.OutOfRange;
        }

        if (GetText(setting) == text)
        {
            return SettingOutcome.Done;
        }

        string?[] texts = new string?[SettingTable.Count];
        for (int i = 0; i < texts.Length; i++)
        {
            texts[i] = i != (int)setting ? _texts[i] : text == definition.InitialText ? null : text;
        }

        return Replace(_numbers, texts, Calibration);
    }

    /// <summary>Puts back, in one save, every setting that does not outlast a reset.</summary>
    internal SettingOutcome Reset()
    {
        long[] numbers = new long[SettingTable.Count];
        string?[] texts = new string?[SettingTable.Count];
        bool changed = false;
        for (int i = 0; i < numbers.Length; i++)
        {
            SettingDefinition definition = SettingTable.Of((Setting)i);
            bool kept = definition.OutlastsReset;
            numbers[i] = kept ? _numbers[i] : definition.Initial;
            texts[i] = kept ? _texts[i] : null;

            // Comparing two null elements of string arrays crashes nanoCLR.
            changed |= numbers[i] != _numbers[i] || (!kept && _texts[i] != null);
        }

        return changed ? Replace(numbers, texts, Calibration) : SettingOutcome.Done;
    }

    private static bool Allows(SettingDefinition definition, long value)
    {
        long minimum = definition.Kind == ValueKind.Tolerance ? -LargestSharePpm : definition.Minimum;
        return !definition.IsText && (value == definition.Initial || (value >= minimum && value <= definition.Maximum));
    }

    private static bool Allows(SettingDefinition definition, string text)
    {
        bool plain = definition.Kind == ValueKind.Name || definition.Kind == ValueKind.Host;
        bool allowed = definition.IsText && text.Length <= definition.Maximum;
        foreach (char c in text.ToCharArray())
        {
            allowed &= plain
                ? c is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or (>= '0' and <= '9') or '-' or '_'
                    || (c == '.' && definition.Kind == ValueKind.Host)
                : c is >= ' ' and <= '~';
        }

        return allowed;
    }

    private long[] CopyNumbers()
    {
        long[] numbers = new long[SettingTable.Count];
        Array.Copy(_numbers, numbers, numbers.Length);
        return numbers;
    }

    private SettingOutcome Replace(long[] numbers, string?[] texts, byte[] calibration)
    {
        if (_file != null && !_file.Save(Encode(numbers, texts, calibration)))
        {
            return SettingOutcome.NotSaved;
        }

        _numbers = numbers;
        _texts = texts;
        Calibration = calibration;
        Revision++;
        Changed?.Invoke();
        return SettingOutcome.Done;
    }

    /// <summary>The calibration, and then each setting that differs from a new meter's: its number, its value and its text.</summary>
    private static FieldWriter Encode(long[] numbers, string?[] texts, byte[] calibration)
    {
        var fields = new FieldWriter();
        fields.Write(calibration);
        for (int i = 0; i < numbers.Length; i++)
        {
            if (texts[i] != null || numbers[i] != SettingTable.Of((Setting)i).Initial)
            {
                fields.Write(i);
                fields.Write(numbers[i]);
                fields.Write(texts[i] ?? "");
            }
        }

        return fields;
    }

    private void Load(FieldReader fields)
    {
        Calibration = fields.ReadBytes();
        while (!fields.AtEnd)
        {
            long index = fields.ReadNumber();
            long value = fields.ReadNumber();
            string text = fields.ReadText();

            // A later release may have stored settings that this one does not have.
            if (index >= 0 && index < SettingTable.Count)
            {
                SettingDefinition definition = SettingTable.Of((Setting)index);
                _numbers[(int)index] = Allows(definition, value) ? value : definition.Initial;
                _texts[(int)index] = Allows(definition, text) ? text : null;
            }
        }
    }
}
