using FlowMeter.Core.Ports;
using FlowMeter.Core.Settings;
using FlowMeter.Core.Storage;

namespace FlowMeter.Core.Commands.Groups;

/// <summary>The commands of IEEE 488.2. Commands run one after another, so those before <c>*OPC</c> and *WAI are always complete.</summary>
internal sealed class CommonCommands : ICommandGroup
{
    private readonly Meter _meter;
    private readonly StatusModel _status;

    internal CommonCommands(Meter meter)
    {
        _meter = meter;
        _status = meter.Console.Status;
    }

    public CommandDefinition? Row(int index) => index switch
    {
        0 => new("*IDN?", "", "Maker, model, serial number and version", Identify),
        1 => new("*RST", "", "Puts settings back; spares calibration, rig, sensors, network and points", Reset),
        2 => new("*CLS", "", "Clears the error queue and the event status", call => _status.Clear()),
        3 => new("*ESE[?]", "mask", "The events that count in the status byte", call => _status.EventEnable = Mask(call, _status.EventEnable)),
        4 => new("*ESR?", "", "Gives the event status and clears it", TakeEvents),
        5 => new("*OPC[?]", "", "Sets event bit 1, or answers 1, once all before it is done", Complete),
        6 => new("*SRE[?]", "mask", "The status bits that set bit 64", EnableService),
        7 => new("*STB?", "", "The status byte", call => call.ReplyNumber(_status.StatusByte(call.ReplyWaits), 0)),
        8 => new("*WAI", "", "Waits for all before it, as every command does", call => { }),
        _ => null,
    };

    private static int Mask(CommandCall call, int present)
    {
        if (call.IsQuery)
        {
            call.ReplyNumber(present, 0);
        }

        return !call.IsQuery && call.TryNumber(0, ValueKind.Number, 0, 255, out long mask) ? (int)mask : present;
    }

    private void Identify(CommandCall call)
    {
        ISystemPort? board = _meter.Ports.Board;
        call.Reply(Product.Name + "," + (board == null ? "Core,0" : board.Model + "," + board.SerialNumber) + "," + Product.Version);
    }

    private void Reset(CommandCall call)
    {
        if (_meter.Settings.Reset() != SettingOutcome.Done)
        {
            call.Fail(ErrorCode.StorageFault, MeterStorage.FailureWords);
            return;
        }

        _meter.Reset();
    }

    private void EnableService(CommandCall call) => _status.ServiceEnable = Mask(call, _status.ServiceEnable) & ~StatusModel.ServiceRequest;

    private void TakeEvents(CommandCall call)
    {
        call.ReplyNumber(_status.Events, 0);
        _status.Events = 0;
    }

    private void Complete(CommandCall call)
    {
        if (call.IsQuery)
        {
            call.Reply("1");
        }
        else
        {
            _status.Events |= StatusModel.OperationComplete;
        }
    }
}
