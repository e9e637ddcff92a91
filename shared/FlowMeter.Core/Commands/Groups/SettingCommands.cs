using FlowMeter.Core.Commands.Parsing;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Settings;
using FlowMeter.Core.Storage;

namespace FlowMeter.Core.Commands.Groups;

/// <summary>A command and a query for each row of the <see cref="SettingTable"/>, and its line in the setup file.</summary>
internal sealed class SettingCommands : ICommandGroup, ISetupSource
{
    private readonly MeterSettings _settings;

    internal SettingCommands(MeterSettings settings)
    {
        _settings = settings;
    }

    public int SetupLineCount
    {
        get
        {
            int count = 1;
            for (int i = 0; i < SettingTable.Count; i++)
            {
                count += SettingTable.Of((Setting)i).Kind == ValueKind.Secret ? 0 : 1;
            }

            return count;
        }
    }

    /// <summary>What a setting takes and what it is on a new meter, for the help and the reference.</summary>
    internal static string LimitsOf(SettingDefinition setting)
    {
        if (setting.IsText)
        {
            string letters = setting.Kind == ValueKind.Name ? " letters, digits, - and _"
                : setting.Kind == ValueKind.Host ? " letters, digits, dots, - and _" : " characters";
            return "Up to " + setting.Maximum.ToString() + letters + (setting.InitialText == "" ? "" : "; at first " + setting.InitialText);
        }

        string initial = ValueText.WithUnit(setting.Kind, setting.Initial);
        return setting.Kind is ValueKind.Switch or ValueKind.Adc
            ? "At first " + initial
            : ValueText.Range(setting.Kind, setting.Minimum, setting.Maximum) + "; at first " + initial;
    }

    /// <summary>Reads a number setting's value from the first parameter.</summary>
    internal static bool TryRead(CommandCall call, SettingDefinition definition, out long value)
    {
        value = definition.Initial;
        TypedNumber number = call.NumberAt(0);
        if (call.Is(0, "DEFault") || (value == Fixed.Unknown && number.IsNotANumber))
        {
            return true;
        }

        bool read;
        if (definition.Kind == ValueKind.Switch)
        {
            read = call.TrySwitch(0, out bool on);
            value = on ? 1 : 0;
        }
        else if (definition.Kind == ValueKind.Adc)
        {
            read = call.TryChoice(0, ValueText.AdcChoices, out int choice);
            value = choice;
        }
        else if (definition.Kind == ValueKind.Tolerance && number.Suffix is "%" or "PCT" or "PPM")
        {
            read = call.TryNumber(0, ValueKind.Share, 0, MeterSettings.LargestSharePpm, out value);
            value = read ? -value : 0;
        }
        else
        {
            read = call.TryNumber(0, definition.Kind, definition.Minimum, definition.Maximum, out value);
        }

        return read;
    }

    public CommandDefinition? Row(int index)
    {
        if (index >= SettingTable.Count)
        {
            return null;
        }

        SettingDefinition definition = SettingTable.Of((Setting)index);
        string header = definition.Kind == ValueKind.Secret ? definition.Header : definition.Header + "[?]";
        return new(header, ParameterOf(definition.Kind), definition.Help, call => Handle(call, (Setting)index, definition))
        {
            Setting = definition,
        };
    }

    public string SetupLine(int index)
    {
        // The limits may not cross on their way from the old values to the new ones.
        if (index-- == 0)
        {
            return SettingTable.Of(Setting.TurbulentLimit).Header + " MAXimum";
        }

        var setting = (Setting)0;
        while (SettingTable.Of(setting).Kind == ValueKind.Secret || index-- > 0)
        {
            setting++;
        }

        SettingDefinition definition = SettingTable.Of(setting);
        long value = _settings.GetAsGiven(setting);
        return definition.Header + " " + (definition.IsText ? ValueText.Quote(_settings.GetText(setting))
            : value == Fixed.Unknown ? "DEFault" : ValueText.WithUnit(definition.Kind, value));
    }

    private static string ParameterOf(ValueKind kind) => kind switch
    {
        ValueKind.Length or ValueKind.Tolerance => "length",
        ValueKind.Mass => "mass",
        ValueKind.Pressure => "pressure",
        ValueKind.Time => "time",
        ValueKind.Temperature or ValueKind.TemperatureDifference => "temperature",
        ValueKind.Share => "share",
        ValueKind.Number => "number",
        ValueKind.Switch => "ON|OFF",
        ValueKind.Adc => ValueText.AdcChoices,
        _ => "text",
    };

    private void Handle(CommandCall call, Setting setting, SettingDefinition definition)
    {
        if (call.IsQuery)
        {
            Answer(call, setting, definition);
            return;
        }

        SettingOutcome outcome = SettingOutcome.Done;
        if (definition.IsText)
        {
            outcome = _settings.SetText(setting, call.Text(0));
        }
        else if (TryRead(call, definition, out long value))
        {
            outcome = _settings.Set(setting, value);
        }

        if (outcome == SettingOutcome.NotSaved)
        {
            call.Fail(ErrorCode.StorageFault, MeterStorage.FailureWords);
        }
        else if (outcome == SettingOutcome.LimitsCrossed)
        {
            call.Fail(ErrorCode.SettingsConflict, "The laminar limit may not lie above the turbulent one.");
        }
        else if (outcome == SettingOutcome.OutOfRange)
        {
            call.Fail(ErrorCode.OutOfRange, LimitsOf(definition) + ".");
        }
    }

    private void Answer(CommandCall call, Setting setting, SettingDefinition definition)
    {
        if (definition.IsText)
        {
            call.ReplyQuoted(_settings.GetText(setting));
            return;
        }

        long value = _settings.GetAsGiven(setting);
        if (call.Count > 0)
        {
            bool isLimit = call.Is(0, "MINimum") || call.Is(0, "MAXimum");
            if (!isLimit && !call.Is(0, "DEFault"))
            {
                call.Fail(ErrorCode.ParameterNotAllowed, "A query takes only MINimum, MAXimum or DEFault.");
                return;
            }

            value = !isLimit ? definition.Initial : call.Is(0, "MINimum") ? definition.Minimum : definition.Maximum;
        }

        if (definition.Kind == ValueKind.Tolerance && value < 0)
        {
            value = Fixed.MulDiv(_settings.Get(setting - 1), -value, Fixed.Million);
        }

        call.Reply(ValueText.InSi(definition.Kind, value));
    }
}
