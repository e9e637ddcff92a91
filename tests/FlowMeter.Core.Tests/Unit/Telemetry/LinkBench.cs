using FlowMeter.Core.Calibration;
using FlowMeter.Core.Commands;
using FlowMeter.Core.Ports;
using FlowMeter.Core.Storage;

namespace FlowMeter.Core.Tests.Unit.Telemetry;

/// <summary>A meter with the ID "rig" on a <see cref="FakeLink"/>. Its balance gains 5 g/s.</summary>
internal sealed class LinkBench
{
    internal const string ReadingTopic = "flowmeter/rig/reading";
    internal const string PointTopic = "flowmeter/rig/point";
    internal const string InfoTopic = "flowmeter/rig/info";
    internal const string CommandTopic = "flowmeter/rig/command";
    internal const string DiscoveryTopic = "homeassistant/device/rig/config";

    private long _tenths;

    internal LinkBench(string setup = "NET:BROK broker.test;ID rig;ENAB ON")
    {
        Restart();
        Do(setup);
    }

    internal FakeLink Link { get; } = new();

    internal MemoryStorage Flash { get; } = new();

    internal Meter Meter { get; private set; }

    internal long Milliseconds => _tenths * 100;

    internal void Restart()
    {
        Link.Disconnect();
        _tenths = 0;
        Meter = new Meter(new MeterPorts { Network = Link, Board = Link, Storage = Flash });
        Meter.Measurer.CalibrateScale(new CalibrationCurve([90_000, 490_000], [0, 1_000_000_000], 0, 0));
    }

    /// <summary>Carries out a console line that must succeed, and returns its reply.</summary>
    internal string Do(string line)
    {
        LineRun run = Meter.Console.Run(line);
        while (!run.IsDone)
        {
            Tick();
        }

        Assert.AreEqual("", run.ErrorWords);
        return run.Reply;
    }

    internal int ErrorOf(string line) => (int)Meter.Console.Run(line).Error;

    internal LinkBench Run(int seconds)
    {
        for (int i = 0; i < 10 * seconds; i++)
        {
            Tick();
        }

        return this;
    }

    /// <summary>Lets time pass in which nothing is sampled or stepped.</summary>
    internal void Stall(int seconds) => _tenths += 10 * seconds;

    internal void Tick()
    {
        long time = ++_tenths * 100_000;
        Meter.Measurer.AddScaleCounts(time, 90_000 + (int)(_tenths * 200) + (int)(_tenths * 7 % 5));
        Meter.Step(time);
    }
}
