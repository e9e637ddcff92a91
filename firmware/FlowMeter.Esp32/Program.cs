using System;
using System.Threading;
using FlowMeter.Core;
using FlowMeter.Core.Ports;
using FlowMeter.Core.Settings;
using FlowMeter.Core.Supervision;
using FlowMeter.Esp32.Network;
using FlowMeter.Esp32.Ports;
using FlowMeter.Esp32.Sensors;

namespace FlowMeter.Esp32;

/// <summary>Wires the core to the board, and runs the one thread that calls it.</summary>
internal static class Program
{
    private const int StepPauseMilliseconds = 40;

    public static void Main()
    {
        var flash = new FlashFiles();
        var starts = new StartRecord(flash);
        var supervisor = new Supervisor(starts);
        try
        {
            Run(flash, starts, supervisor);
        }
        catch (Exception failure)
        {
            supervisor.Restart(failure);
        }
    }

    private static void Run(FlashFiles flash, StartRecord starts, Supervisor supervisor)
    {
        PinFunctions.Assign();
        var ports = new MeterPorts { Serial = new ConsoleUart(), Board = new Esp32Board(starts) };
        var sampler = new Sampler();
        var pressure = new PressureInput();
        if (starts.Mode != StartMode.ConsoleOnly)
        {
            ports.Storage = flash;
            ports.Panel = new FrontPanel();

            // In safe mode the core never connects it.
            ports.Network = new MqttLink();
        }

        var meter = new Meter(ports);
        if (starts.Mode != StartMode.ConsoleOnly)
        {
            pressure.Adc = ChosenAdc(meter);
            sampler.Start(new Balance(), pressure, new Thermometer());
        }

        while (true)
        {
            meter.Step(sampler.DrainTo(meter.Measurer));
            pressure.Adc = ChosenAdc(meter);
            supervisor.Progress();
            Thread.Sleep(StepPauseMilliseconds);
        }
    }

    private static PressureAdc ChosenAdc(Meter meter) => (PressureAdc)meter.Settings.Get(Setting.PressureAdc);
}
