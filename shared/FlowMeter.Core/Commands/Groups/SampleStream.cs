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
                SendZeros();
            }
        }
    }

    private void SendZeros()
    {
        Measurer measurer = _meter.Measurer;
        _tare = measurer.Scale.TareMicrograms;
        _zero = measurer.Pressure.ZeroMicropascals;
        string zero = ValueText.Number(_zero, 6) + "," + ValueText.Number(measurer.Pressure.ZeroU95Micropascals, 6);
        _meter.Console.Output.Write("#C,TARE:VALue " + ValueText.Number(_tare, 9) + ";:PRESsure:ZERO:VALue " + zero + ConsoleOutput.NewLine);
    }

    private void Send(char channel, long timeMicroseconds, long value)
    {
        if (_line is not { } line)
        {
            return;
        }

        if (channel == 'S' && (_tare != _meter.Measurer.Scale.TareMicrograms || _zero != _meter.Measurer.Pressure.ZeroMicropascals))
        {
            SendZeros();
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
