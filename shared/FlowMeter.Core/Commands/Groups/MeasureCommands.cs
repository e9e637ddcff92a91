using FlowMeter.Core.Measuring;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Readings;
using FlowMeter.Core.Sensors;
using FlowMeter.Core.Settings;

namespace FlowMeter.Core.Commands.Groups;

/// <summary>The latest reading, and the everyday tare and pressure zero.</summary>
internal sealed class MeasureCommands : ICommandGroup
{
    /// <summary>How long a tare or a zero waits for the signal to come to rest.</summary>
    private const long PatienceMicroseconds = 5_000_000;

    /// <summary>After this long, the latest reading's mass and Δp come from a second that lies wholly after the command.</summary>
    private const long LeadMicroseconds = 1_500_000;

    private readonly Meter _meter;

    internal MeasureCommands(Meter meter)
    {
        _meter = meter;
    }

    private Reading Reading => _meter.Measurer.Reading;

    public CommandDefinition? Row(int index) => index switch
    {
        0 => Fresh("MEASure:FLOW?", "The mass flow, in kg/s", call => Reply(call, Reading.MassFlowMicrogramsPerSecond, 9)),
        1 => Fresh("MEASure:MASS?", "The mass on the balance less the tare, in kg", call => Reply(call, Reading.MassMicrograms, 9)),
        2 => Fresh("MEASure:PRESsure?", "The pressure drop, in Pa", call => Reply(call, Reading.PressureMicropascals, 6)),
        3 => Fresh("MEASure:TEMPerature?", "The water's temperature, in C", call => Reply(call, Reading.TemperatureMillicelsius, 3)),
        4 => Fresh("MEASure:REYNolds?", "The Reynolds number", call => Reply(call, Reading.ReynoldsMicro, 6)),
        5 => Fresh("MEASure:FRICtion?", "The measured Darcy friction factor", call => Reply(call, Reading.FrictionPico, 12)),
        6 => Fresh("MEASure:REGime?", "none, laminar, transitional or turbulent", call => call.Reply(Reading.NameOf(Reading.Regime))),
        7 => Fresh("MEASure:STEady?", "1 if the reading can be kept as a point", call => call.Reply(Reading.Steady ? "1" : "0")),
        8 => Fresh("MEASure:JSON?", "The whole reading, with its uncertainties and flags", call => call.Reply(ReadingJson.ToText(Reading))),
        9 => Fresh("TARE", "Makes the present mass zero, until the next restart", AfterLead(Tare)),
        10 => new("TARE:VALue[?]", "mass", "The tare itself", TareValue),
        11 => Fresh("PRESsure:ZERO", "Makes the present pressure zero, until the next restart", AfterLead(ZeroPressure)),
        12 => new("PRESsure:ZERO:VALue[?]", "pressure[,u95]", "That zero itself, and its uncertainty", ZeroValue),
        _ => null,
    };

    /// <summary>The same six digits as the JSON has.</summary>
    private static void Reply(CommandCall call, long value, int decimals) =>
        call.ReplyNumber(PackedDecimal.Round(value), decimals);

    /// <summary>A script changes the load and sends its command at once, before any sample has shown the change.</summary>
    private static CommandHandler AfterLead(CommandHandler handler) => call =>
    {
        if (call.ElapsedMicroseconds < LeadMicroseconds)
        {
            call.Wait(AfterLead(handler));
        }
        else
        {
            handler(call);
        }
    };

    private static void Finish(CommandCall call, ZeroResult result, bool isScale, CommandHandler again)
    {
        if (result == ZeroResult.Moving && call.ElapsedMicroseconds < PatienceMicroseconds)
        {
            call.Wait(again);
        }
        else if (result == ZeroResult.Done)
        {
            call.Say(isScale ? "The balance is tared." : "The pressure is zeroed.");
        }
        else
        {
            call.Fail(result == ZeroResult.Missing ? ErrorCode.HardwareMissing : ErrorCode.SettingsConflict, result switch
            {
                ZeroResult.Flowing => "Water is flowing. Close the valve first.",
                ZeroResult.Moving => "The signal is moving. Let it come to rest.",
                _ => CauseWords.Of(ZeroCauses.Of(result, isScale)),
            });
        }
    }

    private CommandDefinition Fresh(string header, string help, CommandHandler handler) =>
        new(header, "", help, _meter.Freshness.Then(handler));

    private void Tare(CommandCall call) => Finish(call, _meter.Measurer.Tare(), true, Tare);

    private void ZeroPressure(CommandCall call) => Finish(call, _meter.Measurer.ZeroPressure(), false, ZeroPressure);

    private void TareValue(CommandCall call)
    {
        ScaleChannel scale = _meter.Measurer.Scale;
        if (call.IsQuery)
        {
            call.ReplyNumber(scale.TareMicrograms, 9);
        }
        else if (call.TryNumber(0, ValueKind.Mass, -ScaleChannel.LargestMicrograms, ScaleChannel.LargestMicrograms, out long tare))
        {
            scale.TareMicrograms = tare;
            _meter.Freshness.NoteChange();
        }
    }

    private void ZeroValue(CommandCall call)
    {
        const long Largest = PressureChannel.LargestMicropascals;
        PressureChannel pressure = _meter.Measurer.Pressure;
        long u95 = 0;
        if (call.IsQuery)
        {
            call.Reply(ValueText.Number(pressure.ZeroMicropascals, 6) + "," + ValueText.Number(pressure.ZeroU95Micropascals, 6));
        }
        else if (call.TryNumber(0, ValueKind.Pressure, -Largest, Largest, out long zero)
            && (call.Count == 1 || call.TryNumber(1, ValueKind.Pressure, 0, Largest, out u95)))
        {
            pressure.ZeroMicropascals = zero;
            pressure.ZeroU95Micropascals = u95;
            _meter.Freshness.NoteChange();
        }
    }
}
