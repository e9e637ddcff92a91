using System.Text;
using FlowMeter.Core.Commands;
using FlowMeter.Core.Ports;
using FlowMeter.Core.Settings;
using FlowMeter.Virtual.Board;
using FlowMeter.Virtual.Rig;

namespace FlowMeter.Virtual;

/// <summary>The console's SIMulate group: what a person at the rig would do by hand.</summary>
internal sealed class SimulateCommands(VirtualMeter meter) : ICommandGroup
{
    private const long LongestWaitMicroseconds = 31 * TimeSpan.MicrosecondsPerDay;
    private const string NoFault = "NONE";

    private static readonly string FaultNames = string.Join('|', Enum.GetValues<Fault>().Select(NameOf)) + "|" + NoFault;

    private VirtualRig Rig => meter.Rig;

    public CommandDefinition? Row(int index) => index switch
    {
        0 => new("SIMulate:HEAD[?]", "length", "Moves the tank; 79.63 mm, for Re 1400, at first", call =>
            Quantity(call, ValueKind.Length, 9, (0, 10), Rig.Pipe.TankHeight, value => Rig.Pipe.TankHeight = value)),
        1 => new("SIMulate:VALVe[?]", "ON|OFF", "Opens or closes the valve", Valve),
        2 => new("SIMulate:WEIGht[?]", "mass", "An extra weight on the pan; 0 takes it off", call =>
            Quantity(call, ValueKind.Mass, 9, (0, 100), Rig.Weight, value => Rig.Weight = value)),
        3 => new("SIMulate:PRESsure[?]", "pressure", "A standing water column on the transducer; 0 takes it off", call =>
            Quantity(call, ValueKind.Pressure, 6, (-1e6, 1e6), Rig.StandingPressure, value => Rig.StandingPressure = value)),
        4 => new("SIMulate:TEMPerature[?]", "temperature", "The water's true temperature", call =>
            Quantity(call, ValueKind.Temperature, 3, (1, 95), Rig.Temperature, value => Rig.Temperature = value)),
        5 => new("SIMulate:EMPTy", "", "Empties the vessel", call => Rig.Empty()),
        6 => new("SIMulate:TRIP", "", "Disturbs the inlet, which makes one turbulent spot", call => Rig.Pipe.Trip()),
        7 => new("SIMulate:FAULt[?]", "fault[,ON|OFF]", $"Brings about a fault: {FaultNames.Replace("|", ", ", StringComparison.Ordinal)}", SetFault),
        8 => new("SIMulate:BUTTon", "PAGE|TARE|ZERO[,time]", "Presses a button, for 0.2 s or for that time", Press),
        9 => new("SIMulate:DISPlay", "[columns]", "Draws the display, more clearly in a terminal of 128 columns or more", Draw),
        10 => new("SIMulate:FRAMe?", "", "The display's 1024 bytes, in hexadecimal", call => call.Reply(Convert.ToHexString(meter.Panel.Frame))),
        11 => new("SIMulate:WAIT", "time", "Lets time pass", Wait),
        12 => new("SIMulate:TRUTh?", "", "The rig's true values at this moment, in a reading's keys", call => call.Reply(Truth.ToJson(Rig))),
        _ => null,
    };

    private static string NameOf(Fault fault) => fault.ToString().ToUpperInvariant();

    // The console counts in steps of 10^−decimals of the SI unit.
    private static void Quantity(
        CommandCall call, ValueKind kind, int decimals, (double Least, double Most) range, double present, Action<double> set)
    {
        double steps = Math.Pow(10, decimals);
        if (call.IsQuery)
        {
            call.ReplyNumber((long)Math.Round(present * steps), decimals);
        }
        else if (call.TryNumber(0, kind, (long)(range.Least * steps), (long)(range.Most * steps), out long value))
        {
            set(value / steps);
        }
    }

    private static void Wait(CommandCall call)
    {
        if (call.TryNumber(0, ValueKind.Time, 0, LongestWaitMicroseconds, out long microseconds))
        {
            WaitWhile(call, () => call.ElapsedMicroseconds < microseconds);
        }
    }

    private static void WaitWhile(CommandCall call, Func<bool> condition)
    {
        CommandHandler? look = null;
        look = _ =>
        {
            if (condition())
            {
                call.Wait(look!);
            }
        };
        look(call);
    }

    private void Valve(CommandCall call)
    {
        if (call.IsQuery)
        {
            call.Reply(Rig.Pipe.ValveOpen ? "1" : "0");
        }
        else if (call.TrySwitch(0, out bool open))
        {
            Rig.Pipe.ValveOpen = open;
        }
    }

    private void SetFault(CommandCall call)
    {
        bool on = true;
        if (call.IsQuery)
        {
            call.Reply(string.Join(',', meter.Faults.Select(NameOf).DefaultIfEmpty(NoFault)));
        }
        else if (call.TryChoice(0, FaultNames, out int choice) && (call.Count == 1 || call.TrySwitch(1, out on)))
        {
            if (!Enum.IsDefined((Fault)choice))
            {
                meter.ClearFaults();
                return;
            }

            meter.SetFault((Fault)choice, on);

            // The commands that follow belong to the meter that comes back.
            WaitWhile(call, () => meter.IsHalted);
        }
    }

    private void Press(CommandCall call)
    {
        long microseconds = (long)(VirtualPanel.PressSeconds * 1e6);
        if (call.TryChoice(0, "PAGE|TARE|ZERO", out int button)
            && (call.Count == 1 || call.TryNumber(1, ValueKind.Time, 0, TimeSpan.MicrosecondsPerMinute, out microseconds)))
        {
            meter.Panel.Press((Buttons)(1 << button), microseconds / 1e6);
            WaitWhile(call, () => meter.Panel.Pressing);
        }
    }

    private void Draw(CommandCall call)
    {
        long columns = 80;
        if (call.Count == 0 || call.TryNumber(0, ValueKind.Number, 64, 10_000, out columns))
        {
            // Past the console, which sends only ASCII.
            string picture = FrameText.Fit(meter.Panel.Frame.ToArray(), (int)columns, int.MaxValue) + "\n";
            byte[] bytes = Encoding.UTF8.GetBytes(picture.ReplaceLineEndings("\r\n"));
            ((ISerialPort)meter.Serial).Write(bytes, 0, bytes.Length);
        }
    }
}
