using System;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Ports;
using FlowMeter.Core.Storage;

namespace FlowMeter.Core.Tests.Unit.Commands;

/// <summary>A meter on a serial line, with sensors whose counts a test sets: 400 to a gram, and 10 to a pascal.</summary>
internal sealed class ConsoleBench : ISerialPort
{
    internal const int EmptyCounts = 90_000;
    internal const int ZeroCounts = 5_000;
    internal const string Calibration = "CAL:SCAL:DATA 0,0,90000,0,490000,1;:CAL:PRES:DATA 0,0,5000,0,15000,1000;:CAL:ACC";

    internal int ScaleCounts = EmptyCounts;
    internal int PressureCounts = ZeroCounts;

    /// <summary>What the balance gains with each sample; 200 is 5 g/s.</summary>
    internal int RiseCounts;

    private readonly IStoragePort _flash;
    private readonly AsciiText _output = new(256);
    private byte[] _input = new byte[0];
    private int _read;
    private long _ticks;

    internal ConsoleBench(IStoragePort flash = null)
    {
        _flash = flash ?? new MemoryStorage();
        Restart();
    }

    internal Meter Meter { get; private set; }

    public int Read(byte[] buffer, int offset, int count)
    {
        int taken = 0;
        while (taken < count && _read < _input.Length)
        {
            buffer[offset + taken++] = _input[_read++];
        }

        return taken;
    }

    public void Write(byte[] buffer, int offset, int count) => _output.Append(buffer, offset, count);

    internal void Restart()
    {
        _ticks = 0;
        Meter = new Meter(new MeterPorts { Serial = this, Storage = _flash });
    }

    /// <summary>Sends bytes, lets the meter finish with them, and returns all that it wrote.</summary>
    internal string Type(byte[] bytes)
    {
        _input = bytes;
        _read = 0;
        Meter.Step(_ticks * 100_000);
        for (int steps = 0; !Meter.Console.IsIdle; steps++)
        {
            Assert.IsTrue(steps < 100_000, "The console never finished.");
            Advance(Meter.Console.IsWaiting ? 1 : 0);
            Meter.Step(_ticks * 100_000);
        }

        string output = _output.ToString();
        _output.Clear();
        return output;
    }

    internal string Type(string text) => Type(AsciiText.BytesOf(text));

    /// <summary>Sends a line, and returns the answer without its ending.</summary>
    internal string Ask(string line) => Type(line + "\n").TrimEnd('\n');

    /// <summary>Sends a line that gives no answer, and returns the number of its first error.</summary>
    internal int ErrorOf(string line)
    {
        Assert.AreEqual("", Ask(line));
        return Convert.ToInt32(Ask("SYST:ERR?;*CLS").Split(',')[0]);
    }

    internal void Do(string line) => Assert.AreEqual("0,\"No error\"", Ask(line + ";:SYST:ERR?"));

    /// <summary>Lets tenths of a second pass.</summary>
    internal void Advance(int tenths)
    {
        for (; tenths > 0; tenths--)
        {
            long time = ++_ticks * 100_000;
            int noise = (int)(_ticks * 7 % 5) - 2;
            ScaleCounts += RiseCounts;
            Meter.Measurer.AddScaleCounts(time, ScaleCounts + noise);
            Meter.Measurer.AddPressureCounts(time, PressureCounts + noise);
            if (_ticks % 10 == 1)
            {
                Meter.Measurer.AddTemperature(time, 20_250);
            }

            Meter.Step(time);
        }
    }

    /// <summary>Calibrates the meter, and lets water flow until the reading is steady.</summary>
    internal ConsoleBench Pour()
    {
        Do("RIG:BORE 5mm;LENG 1m;:" + Calibration);
        RiseCounts = 200;
        PressureCounts = ZeroCounts + 3270;
        Advance(80);
        Assert.IsTrue(Meter.Measurer.Reading.Steady);
        return this;
    }
}
