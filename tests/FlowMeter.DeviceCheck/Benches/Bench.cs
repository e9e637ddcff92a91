using FlowMeter.Core;
using FlowMeter.Core.Calibration;
using FlowMeter.Core.Measuring;
using FlowMeter.Core.Ports;
using FlowMeter.Core.Readings;
using FlowMeter.Core.Settings;

namespace FlowMeter.DeviceCheck.Benches;

/// <summary>
/// A meter with all its ports, driven as the board drives it: in each second ten balance samples, twenty of the pressure, one of the
/// temperature, and twenty steps. Given an output, it writes there all that the meter says, shows, stores and sends.
/// </summary>
internal sealed class Bench : IReadingListener
{
    /// <summary>Enough presses of the page button to see every page.</summary>
    public const int Pages = 8;

    private const long TickMicroseconds = 50_000;
    private const int TicksPerSecond = 20;

    private readonly LineWriter? _output;
    private readonly int[] _pressureCounts = new int[TicksPerSecond];
    private readonly int[] _scaleCounts = new int[TicksPerSecond];
    private readonly int[] _scaleDelays = new int[TicksPerSecond];
    private Meter? _meter;
    private long _tick;

    public Bench(LineWriter? output)
    {
        _output = output;
        Ports = new MeterPorts
        {
            Serial = Terminal = new Terminal(output),
            Storage = Flash = new MemoryFlash(output),
            Panel = Panel = new Panel(output),
            Network = Broker = new Broker(output),
        };
    }

    /// <summary>The ports that the next <see cref="PowerOn"/> gives the meter.</summary>
    public MeterPorts Ports { get; }

    public IntegerRig Rig { get; } = new();

    public Terminal Terminal { get; }

    public MemoryFlash Flash { get; }

    public Panel Panel { get; }

    public Broker Broker { get; }

    /// <summary>Is told of each call to the core.</summary>
    public IProbe? Probe { get; set; }

    /// <summary>Is told of up to a second's calls at once, as one step. A stopwatch around each call would slow the calls themselves.</summary>
    public IProbe? BatchProbe { get; set; }

    public Meter Meter => _meter!;

    /// <summary>Starts a meter on what the flash holds, with its clock at this second.</summary>
    public void PowerOn(long seconds = 0)
    {
        _tick = seconds * TicksPerSecond;
        _meter = new Meter(Ports) { ReadingListener = _output == null ? null : this };
    }

    public void PowerOff()
    {
        _meter = null;
        Broker.Disconnect();
    }

    /// <summary>Gives the meter the default rig's sizes and its sensors' true calibration, without the console.</summary>
    public void SetUp()
    {
        MeterSettings settings = Meter.Settings;
        settings.TrySet(Setting.Bore, 5_000_000);
        settings.TrySet(Setting.Length, 1_000_000_000);
        settings.TrySet(Setting.Entry, 800_000_000);
        settings.TrySet(Setting.Total, 2_000_000_000);
        Meter.Measurer.CalibrateScale(Line(IntegerRig.EmptyScaleCounts, 1000 * IntegerRig.ScaleCountsPerGram, 0));
        Meter.Measurer.CalibratePressure(Line(IntegerRig.ZeroPressureCounts, IntegerRig.PressureCountsPerKilopascal, 500_000));
    }

    public void GoOnline() => Type("NETwork:ID rig-1;BROKer broker.test;USER lab;PASSword hush;REMote ON;ENABle ON");

    public void Run(int seconds) => Tick(seconds * TicksPerSecond);

    /// <summary>Lets time pass with no samples and no steps, as in a TLS handshake.</summary>
    public void Freeze(int seconds)
    {
        _tick += seconds * TicksPerSecond;
        Rig.Advance(seconds * 1_000_000L);
    }

    /// <summary>Starts a calibrated meter, and lets its self-test finish.</summary>
    public void Start(long seconds = 0)
    {
        PowerOn(seconds);
        SetUp();
        Run(4);
    }

    /// <summary>Types a line, and runs until the meter has done it.</summary>
    public void Type(string line)
    {
        _output?.Invoke("> " + line);
        Send(Ascii.BytesOf(line + "\n"));
    }

    public void Send(byte[] bytes)
    {
        Terminal.Send(bytes);
        do
        {
            Tick(1);
        }
        while (!Terminal.AllTaken || !Meter.Console.IsIdle);
    }

    public void Press(Buttons buttons, int ticks = 4)
    {
        Panel.Down = buttons;
        Tick(ticks);
        Panel.Down = Buttons.None;
        Tick(4);
    }

    public void Tick(int ticks)
    {
        for (; ticks > 0; ticks -= TicksPerSecond)
        {
            int count = ticks < TicksPerSecond ? ticks : TicksPerSecond;
            Sample(count);
            BatchProbe?.Enter();
            Feed(count);
            BatchProbe?.Leave(Part.Step);
        }
    }

    public void OnReading(Reading reading) => _output!("reading " + ReadingJson.ToText(reading));

    private static CalibrationCurve Line(long zeroCounts, long spanCounts, long absoluteU95) =>
        new([zeroCounts, zeroCounts + spanCounts], [0, 1_000_000_000], 500, absoluteU95);

    private void Sample(int ticks)
    {
        for (int i = 0; i < ticks; i++)
        {
            Rig.Advance(TickMicroseconds);
            _pressureCounts[i] = Rig.PressureCounts();
            if ((_tick + i) % 2 == 0)
            {
                _scaleCounts[i] = Rig.ScaleCounts();
                _scaleDelays[i] = 10_000 + Rig.Next(20_000);
            }
        }
    }

    private void Feed(int ticks)
    {
        Meter meter = Meter;
        Measurer measurer = meter.Measurer;
        IProbe? probe = Probe;
        long tick = _tick;
        _tick += ticks;
        for (int i = 0; i < ticks; i++, tick++)
        {
            long start = tick * TickMicroseconds;
            probe?.Enter();
            measurer.AddPressureCounts(start + 5000, _pressureCounts[i]);
            probe?.Leave(Part.PressureSample);

            if (tick % 2 == 0)
            {
                probe?.Enter();
                measurer.AddScaleCounts(start + _scaleDelays[i], _scaleCounts[i]);
                probe?.Leave(Part.ScaleSample);
            }
            else if (tick % TicksPerSecond == 1)
            {
                probe?.Enter();
                measurer.AddTemperature(start + 40_000, Rig.Millicelsius);
                probe?.Leave(Part.TemperatureSample);
            }

            probe?.Enter();
            meter.Step(start + TickMicroseconds);
            probe?.Leave(Part.Step);
        }
    }
}
