using FlowMeter.Core.Measuring;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Sensors;

namespace FlowMeter.Core.Commands.Groups;

/// <summary>Sends every raw sample down the serial line, with all else that a replay needs to give the same readings.</summary>
internal sealed class SampleStream : ICommandGroup, ISampleListener
{
    private readonly Meter _meter;

    /// <summary>Null while the stream is off.</summary>
    private AsciiText? _line;

    private long _tare;
    private long _zero;

    internal SampleStream(Meter meter)
    {
        _meter = meter;
    }

    internal bool IsOn => _line != null;

    public CommandDefinition? Row(int index) =>
        index == 0 ? new("SYSTem:STReam[?]", "ON|OFF", "Sends every raw sample, for a recording", Switch) : null;

    public void OnScale(long timeMicroseconds, int counts, bool usable) => Send('S', timeMicroseconds, counts);

    public void OnPressure(long timeMicroseconds, int counts, bool usable) => Send('P', timeMicroseconds, counts);

    public void OnTemperature(long timeMicroseconds, long millicelsius, bool usable) => Send('T', timeMicroseconds, millicelsius);

    /// <summary>Sends the tare and the pressure's zero if this step has changed one.</summary>
    internal void Step(long nowMicroseconds)
    {
        if (_line == null)
        {
            return;
        }

        Measurer measurer = _meter.Measurer;
        if (_tare != measurer.Scale.TareMicrograms || _zero != measurer.Pressure.ZeroMicropascals)
        {
            _tare = measurer.Scale.TareMicrograms;
            _zero = measurer.Pressure.ZeroMicropascals;
            string zero = _zero.ToString() + "," + measurer.Pressure.ZeroU95Micropascals.ToString();
            _meter.Console.Output.Write("#Z," + nowMicroseconds.ToString() + "," + _tare.ToString() + "," + zero + ConsoleOutput.NewLine);
        }
    }

    internal void Stop()
    {
        _line = null;
        _meter.Samples.Remove(this);
    }

    private void Switch(CommandCall call)
    {
        if (call.IsQuery)
        {
            call.Reply(IsOn ? "1" : "0");
        }
        else if (call.TrySwitch(0, out bool on))
        {
            Stop();
            if (on)
            {
                _line = new AsciiText(40);
                _meter.Measurer.Restart();
                _meter.Freshness.NoteRestart();
                _meter.Samples.Add(this);
                _tare = Fixed.Unknown;
                Step(call.NowMicroseconds);
            }
        }
    }

    private void Send(char channel, long timeMicroseconds, long value)
    {
        if (_line is not { } line)
        {
            return;
        }

        line.Clear();
        line.Append('#');
        line.Append(channel);
        line.Append(',');
        line.AppendInteger(timeMicroseconds);
        line.Append(',');
        line.AppendInteger(value);
        line.Append('\r');
        line.Append('\n');
        _meter.Console.Output.Write(line.Bytes, 0, line.Length);
    }
}
