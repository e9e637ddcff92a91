using System.Globalization;
using System.Text.Json;
using FlowMeter.Core.Ports;
using FlowMeter.Core.Readings;
using FlowMeter.Core.Settings;
using FlowMeter.Dashboard;
using FlowMeter.Hydraulics.Rigs;
using FlowMeter.Virtual;
using FlowMeter.Virtual.Board;
using FlowMeter.Virtual.Network;

namespace FlowMeter.Cli.Demo;

/// <summary>The demo's virtual meter on its running rig, with the controls that the page offers.</summary>
internal sealed class DemoRig : IDemoRig
{
    private const string NoFault = "none";
    private const double HighestTankMm = 1000;
    private const double HoldSeconds = 1.2;

    // The load cell is overloaded at 5 kg.
    private const double FullKilograms = 4.5;

    // Long enough for the first reading on the page to be steady.
    private const double HeadStartSeconds = 15;

    private static readonly Dictionary<string, Fault> Faults =
        Enum.GetValues<Fault>().ToDictionary(fault => JsonNamingPolicy.KebabCaseLower.ConvertName(fault.ToString()));

    private readonly RealTimeRunner _runner;

    public DemoRig(INetworkPort? network, double speed = 1) =>
        _runner = new RealTimeRunner(new VirtualMeter(new VirtualMeterOptions { Network = network }), speed);

    public string MeterId => "demo";

    /// <summary>Points the meter at the broker, opens the valve, and lets time run until it is told to stop.</summary>
    public Task RunAsync(Uri broker, string? password, CancellationToken stop)
    {
        _runner.Use(meter =>
        {
            meter.Rig.Pipe.TankHeight = new GravityRig().AtReynolds(1600).TankHeight;
            meter.Rig.Pipe.ValveOpen = true;
            meter.Advance(HeadStartSeconds);

            // Only now, or the head start would put the meter's time of day ahead.
            NetworkSetup.SetId(meter.Meter, MeterId);
            NetworkSetup.SetBroker(meter.Meter, broker.IdnHost, broker.Port, tls: false, MeterId, password);
            meter.Meter.Settings.TrySet(Setting.RemoteCommands, 1);
        });
        return _runner.RunAsync(EmptyWhenFull, stop);
    }

    public DemoRigState Look() => _runner.Use(meter => new DemoRigState(
        meter.Panel.Frame.ToArray(),
        meter.Rig.Pipe.TankHeight * 1000,
        meter.Rig.Pipe.ValveOpen,
        Faults.FirstOrDefault(named => meter.Faults.Contains(named.Value)).Key ?? NoFault,
        [NoFault, .. Faults.Keys]));

    /// <summary>The latest reading, as the meter's JSON.</summary>
    public JsonElement Reading() => JsonElement.Parse(_runner.Use(meter => ReadingJson.ToText(meter.Reading)));

    public string? Operate(string control, string value) => _runner.Use(meter =>
    {
        switch (control)
        {
            case "head":
                if (!double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out double millimetres)
                    || millimetres is not (>= 0 and <= HighestTankMm))
                {
                    return $"The tank's height must be from 0 to {HighestTankMm} mm.";
                }

                meter.Rig.Pipe.TankHeight = millimetres / 1000;
                return null;
            case "valve" when value is "on" or "off":
                meter.Rig.Pipe.ValveOpen = value == "on";
                return null;
            case "empty":
                meter.Rig.Empty();
                return null;
            case "trip":
                meter.Rig.Pipe.Trip();
                return null;
            case "fault" when value == NoFault || Faults.ContainsKey(value):
                meter.ClearFaults();
                if (Faults.TryGetValue(value, out Fault fault))
                {
                    meter.SetFault(fault);
                }

                return null;
            case "press" or "hold" when value is nameof(Buttons.Page) or nameof(Buttons.Tare) or nameof(Buttons.Zero):
                meter.Panel.Press(Enum.Parse<Buttons>(value), control == "hold" ? HoldSeconds : VirtualPanel.PressSeconds);
                return null;
            default:
                return "The rig has no such control, or the control no such setting.";
        }
    });

    private static void EmptyWhenFull(VirtualMeter meter)
    {
        if (meter.Rig.VesselWater >= FullKilograms)
        {
            meter.Rig.Empty();
        }
    }
}
