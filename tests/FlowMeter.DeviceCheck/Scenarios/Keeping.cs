using FlowMeter.Core.Ports;
using FlowMeter.DeviceCheck.Benches;

namespace FlowMeter.DeviceCheck.Scenarios;

/// <summary>What must not be lost: the flash's contents, and the readings during an outage.</summary>
internal static class Keeping
{
    /// <summary>Settings, a calibration and points across a restart, then a save that is cut short.</summary>
    public static void SaveAndLoad(Bench bench)
    {
        bench.Start();
        bench.Type("CAL:SCAL:DATA 0.001,0,84000,0,504000,1;:CAL:PRES:DATA 0.001,1,5072,0,15917,1000;:CAL:ACC;:RIG:HEAD 79.6mm;:SYST:ERR?");
        bench.Rig.PourLaminar();
        bench.Run(10);
        for (int point = 0; point < 12; point++)
        {
            bench.Type("POIN:REC");
            bench.Tick(10);
        }

        bench.Type("POIN:UND");
        Dump(bench);
        Restart(bench);
        Dump(bench);

        bench.Flash.Failing = true;
        bench.Type("RIG:BORE 7mm");
        bench.Type("SYST:ERR?");
        bench.Flash.Failing = false;
        Restart(bench);
        Dump(bench);
    }

    /// <summary>Discovery, readings and a remote command; an outage that the outbox bridges, and one that it cannot.</summary>
    public static void Outage(Bench bench)
    {
        bench.Start();
        bench.GoOnline();
        bench.Rig.PourLaminar();
        bench.Run(10);
        bench.Broker.Deliver("flowmeter/rig-1/command", "record");
        bench.Run(2);

        bench.Broker.SetAway(true);
        bench.Run(15);
        bench.Press(Buttons.Tare, ticks: 30);
        bench.Run(13);
        bench.Broker.SetAway(false);
        bench.Run(15);
        bench.Type("NET:COUN?");

        bench.Broker.SetAway(true);
        bench.Run(70);
        bench.Type("NET:STAT?;FAIL?");
        bench.Broker.SetAway(false);
        bench.Run(15);
        bench.Type("NET:COUN?");
    }

    private static void Restart(Bench bench)
    {
        bench.PowerOff();
        bench.PowerOn();
        bench.Run(1);
    }

    private static void Dump(Bench bench) => bench.Type("RIG:BORE?;HEAD?;:CAL:SCAL:DATA?;:CAL:PRES:DATA?;:POIN:COUN?;DATA? 11");
}
