using FlowMeter.Core.Display;
using FlowMeter.Core.Measuring;
using FlowMeter.Core.Ports;
using FlowMeter.Core.Readings;
using FlowMeter.Core.Settings;

namespace FlowMeter.Core;

/// <summary>
/// The whole instrument. It has no thread and no clock: a board pushes samples to <see cref="Measurer"/> and calls
/// <see cref="Step"/>, all from one thread.
/// </summary>
public sealed class Meter : IReadingListener
{
    private readonly Panel? _panel;

    /// <summary>Starts a meter on a board's ports, with what its storage holds.</summary>
    public Meter(MeterPorts ports)
    {
        Ports = ports;
        Measurer = new Measurer(Settings) { ReadingListener = this };
        _panel = ports.Panel == null ? null : new Panel(this, ports.Panel);
    }

    /// <summary>The board's ports.</summary>
    public MeterPorts Ports { get; }

    /// <summary>The settings.</summary>
    public MeterSettings Settings { get; } = new();

    /// <summary>Where the samples go in and the readings come from.</summary>
    public Measurer Measurer { get; }

    /// <summary>Is told of every reading, after the meter's own parts.</summary>
    public IReadingListener? ReadingListener { get; set; }

    /// <summary>Does all that is due. Call it about 20 times a second, after pushing the samples so far.</summary>
    public void Step(long nowMicroseconds)
    {
        Measurer.Step(nowMicroseconds);
        _panel?.Step(nowMicroseconds);
    }

    /// <inheritdoc/>
    public void OnReading(Reading reading)
    {
        _panel?.OnReading();
        ReadingListener?.OnReading(reading);
    }
}
