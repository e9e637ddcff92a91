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

    public IProbe? Probe { get; set; }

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
        Panel.Hold(buttons);
        Tick(ticks);
        Panel.Hold(Buttons.None);
        Tick(4);
    }

    public void Tick(int ticks)
    {
        Meter meter = Meter;
        Measurer measurer = meter.Measurer;
        IProbe? probe = Probe;
        for (long end = _tick + ticks; _tick < end; _tick++)
        {
            long start = _tick * TickMicroseconds;
            Rig.Advance(TickMicroseconds);
            int pressure = Rig.PressureCounts();
            probe?.Enter();
            measurer.AddPressureCounts(start + 5000, pressure);
            probe?.Leave(Part.PressureSample);

            if (_tick % 2 == 0)
            {
                int scale = Rig.ScaleCounts();
                long stamp = start + 10_000 + Rig.Next(20_000);
                probe?.Enter();
                measurer.AddScaleCounts(stamp, scale);
                probe?.Leave(Part.ScaleSample);
            }

            if (_tick % TicksPerSecond == 1)
            {
                int millicelsius = Rig.Millicelsius;
                probe?.Enter();
                measurer.AddTemperature(start + 40_000, millicelsius);
                probe?.Leave(Part.TemperatureSample);
            }

            probe?.Enter();
            meter.Step(start + TickMicroseconds);
            probe?.Leave(Part.Step);
        }
    }

    public void OnReading(Reading reading) => _output!("reading " + ReadingJson.ToText(reading));

    private static CalibrationCurve Line(long zeroCounts, long spanCounts, long absoluteU95) =>
        new([zeroCounts, zeroCounts + spanCounts], [0, 1_000_000_000], 500, absoluteU95);
}
