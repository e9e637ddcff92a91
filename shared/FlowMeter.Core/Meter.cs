using FlowMeter.Core.Calibration;
using FlowMeter.Core.Commands;
using FlowMeter.Core.Commands.Groups;
using FlowMeter.Core.Diagnostics;
using FlowMeter.Core.Display;
using FlowMeter.Core.Exercise;
using FlowMeter.Core.Measuring;
using FlowMeter.Core.Points;
using FlowMeter.Core.Ports;
using FlowMeter.Core.Readings;
using FlowMeter.Core.Settings;
using FlowMeter.Core.Storage;
using FlowMeter.Core.Telemetry;

namespace FlowMeter.Core;

/// <summary>
/// The whole instrument. It has no thread and no clock: a board pushes samples to <see cref="Measurer"/> and calls
/// <see cref="Step"/>, all from one thread.
/// </summary>
public sealed class Meter : IReadingListener
{
    internal readonly MeterStorage Storage;
    internal readonly Freshness Freshness;
    internal readonly SampleTaps Samples;
    internal readonly GuidedRun Run;

    private readonly SampleStream _stream;
    private readonly PointCommands _pointCommands;
    private readonly Panel? _panel;

    /// <summary>Starts a meter on a board's ports, with what its storage holds.</summary>
    public Meter(MeterPorts ports)
    {
        Ports = ports;
        Storage = new MeterStorage(ports.Storage);
        Settings = new MeterSettings(Storage);
        Measurer = new Measurer(Settings) { ReadingListener = this };
        Freshness = new Freshness(Measurer, Settings);
        Samples = new SampleTaps(Measurer);
        Points = new PointBook(Storage, Measurer, Settings);
        Measurer.Reading.Boot = Storage.CountBoot(Points.Read(Points.Count) is { } last ? last.Boot : 0);
        Points.Labels = Run = new GuidedRun(this);
        Console = new MeterConsole(ports.Serial);
        Uplink = new Uplink(this);
        Calibrator = new Calibrator(this);
        SelfTest = new SelfTest(this);
        _stream = new SampleStream(this);
        _pointCommands = new PointCommands(Points, Freshness);

        CommandTable commands = Console.Commands;
        commands.Add(new CommonCommands(this));
        commands.Add(new MeasureCommands(this));
        commands.Add(new SettingCommands(Settings));
        commands.Add(new NetworkCommands(this));
        commands.Add(new CalibrationCommands(this));
        commands.Add(_pointCommands);
        commands.Add(new ExerciseCommands(this, Run));
        commands.Add(new SystemCommands(Console));
        commands.Add(new DiagnosisCommands(this));
        commands.Add(_stream);
        commands.Add(new HelpCommands(Console));
        _panel = ports.Panel == null ? null : new Panel(this, ports.Panel);
    }

    /// <summary>The board's ports.</summary>
    public readonly MeterPorts Ports;

    /// <summary>The settings.</summary>
    public readonly MeterSettings Settings;

    /// <summary>Where the samples go in and the readings come from.</summary>
    public readonly Measurer Measurer;

    /// <summary>The recorded points.</summary>
    public readonly PointBook Points;

    /// <summary>The calibration, and the one that is under way.</summary>
    public readonly Calibrator Calibrator;

    /// <summary>What is wrong with the meter's parts.</summary>
    public readonly SelfTest SelfTest;

    /// <summary>The serial console and its commands.</summary>
    public readonly MeterConsole Console;

    /// <summary>The link to an MQTT broker.</summary>
    public readonly Uplink Uplink;

    /// <summary>Is told of every reading, after the meter's own parts.</summary>
    public IReadingListener? ReadingListener;

    /// <summary>Whether a point is being taken, which the network must not disturb.</summary>
    internal bool IsTakingPoint => Calibrator.IsSampling || _pointCommands.IsRecording;

    /// <summary>Does all that is due. Call it about 20 times a second, after pushing the samples so far.</summary>
    public void Step(long nowMicroseconds)
    {
        Measurer.Step(nowMicroseconds);
        Console.Step(nowMicroseconds);

        // Asked here, because on the ESP32 a call that finds nothing to do costs as much as a dozen statements.
        if (nowMicroseconds >= Uplink.DueMicroseconds)
        {
            Uplink.Step(nowMicroseconds);
        }

        _panel?.Step(nowMicroseconds);
        if (Samples.InUse)
        {
            _stream.Step(nowMicroseconds);
        }
    }

    /// <inheritdoc/>
    public void OnReading(Reading reading)
    {
        Freshness.OnReading();
        SelfTest.OnReading(reading);
        Uplink.OnReading(reading);
        _panel?.OnReading();
        ReadingListener?.OnReading(reading);
    }

    /// <summary>Ends whatever is under way, for <c>*RST</c>.</summary>
    internal void Reset()
    {
        _stream.Stop();
        Calibrator.Abort();
        Run.TryGoTo(Stage.Off);
        Measurer.Scale.TareMicrograms = 0;
        Freshness.NoteChange();
    }
}
