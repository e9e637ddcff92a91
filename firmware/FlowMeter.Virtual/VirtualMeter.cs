using System.Diagnostics.CodeAnalysis;
using FlowMeter.Core;
using FlowMeter.Core.Measuring;
using FlowMeter.Core.Ports;
using FlowMeter.Core.Readings;
using FlowMeter.Core.Settings;
using FlowMeter.Virtual.Board;
using FlowMeter.Virtual.Rig;
using FlowMeter.Virtual.Sensors;

namespace FlowMeter.Virtual;

/// <summary>
/// The real core on a simulated board and rig. Time passes only when it is told to, so a run is repeatable. It belongs to
/// one thread; <see cref="RealTimeRunner"/> shares it between several.
/// </summary>
public sealed class VirtualMeter : IReadingListener
{
    /// <summary>The time step: the meter gets its samples and one call of <see cref="Meter.Step"/> in each.</summary>
    public const double TickSeconds = VirtualRig.TickSeconds;

    private const long TickMicroseconds = (long)(TickSeconds * 1e6);
    private const int StallTicks = (int)(5 / TickSeconds);

    private readonly VirtualMeterOptions _options;
    private readonly FaultSet _faults = new();
    private readonly Sampler _sampler;
    private long _ticks;
    private long _clockMicroseconds;
    private int _stalledTicks;
    private bool _powerCut;

    /// <summary>Builds the rig, with its valve closed, and switches the meter on.</summary>
    public VirtualMeter(VirtualMeterOptions? options = null)
    {
        _options = options ?? new VirtualMeterOptions();
        Rig = new VirtualRig(_options.Rig, _options.Seed, _faults);
        Panel = new VirtualPanel(_faults);
        Flash = new VirtualFlash(_options.StateFolder, _faults);
        _sampler = new Sampler(Rig, _faults, _options.Seed);
        Start();
        if (!_options.Blank && !Flash.HeldFiles)
        {
            FactorySetup.Apply(Meter.Console, _options);
        }
    }

    /// <summary>Raised after every tick.</summary>
    public event Action? Ticked;

    /// <summary>Raised for every reading, across restarts. The meter overwrites the instance with the next one.</summary>
    public event Action<Reading>? ReadingMade;

    /// <summary>The core. A restart makes a new one.</summary>
    public Meter Meter { get; private set; }

    /// <summary>The latest reading.</summary>
    public Reading Reading => Meter.Measurer.Reading;

    /// <summary>The rig's controls and true values.</summary>
    public VirtualRig Rig { get; }

    /// <summary>The display and the buttons.</summary>
    public VirtualPanel Panel { get; }

    /// <summary>The console's line.</summary>
    public VirtualSerial Serial { get; } = new();

    /// <summary>The flash.</summary>
    public VirtualFlash Flash { get; }

    /// <summary>The simulated time so far, which goes on across restarts.</summary>
    public double Seconds => _ticks * TickSeconds;

    /// <summary>The faults that are switched on.</summary>
    public IEnumerable<Fault> Faults => Enum.GetValues<Fault>().Where(fault => _faults[fault]);

    /// <summary>Whether the console has read and carried out all that was typed.</summary>
    public bool IsIdle => Serial.Unread == 0 && Meter.Console.IsIdle && !IsHalted;

    /// <summary>Whether the core is stalled, or about to lose its power.</summary>
    internal bool IsHalted => _stalledTicks > 0 || IsPowerCut;

    private bool IsPowerCut => _powerCut || Flash.PowerLost;

    /// <summary>Lets time pass, to the nearest tick.</summary>
    public void Advance(double seconds)
    {
        for (long ticks = (long)Math.Round(seconds / TickSeconds); ticks > 0; ticks--)
        {
            Tick();
        }
    }

    /// <summary>Lets time pass until a condition holds. False if it still does not after the time limit.</summary>
    public bool AdvanceUntil(Func<bool> condition, double limitSeconds)
    {
        double end = Seconds + limitSeconds;
        while (!condition())
        {
            if (Seconds >= end)
            {
                return false;
            }

            Tick();
        }

        return true;
    }

    /// <summary>Lets the console carry out all that was typed. Time passes only while a command takes time.</summary>
    public void FinishCommands(CancellationToken stop = default)
    {
        while (!IsIdle && !stop.IsCancellationRequested)
        {
            if (Meter.Console.IsWaiting || IsHalted)
            {
                Tick();
            }
            else
            {
                Meter.Step(_clockMicroseconds);
            }
        }
    }

    /// <summary>Types a line and lets it finish. Returns what the meter has written since the last time, less the final line end.</summary>
    public string Send(string line)
    {
        Serial.Type(line + "\n");
        FinishCommands();
        return Serial.TakeOutput().TrimEnd('\r', '\n');
    }

    /// <summary>Presses buttons, and lets time pass until they have been let go.</summary>
    public void Press(Buttons buttons, double seconds = VirtualPanel.PressSeconds)
    {
        Panel.Press(buttons, seconds);
        AdvanceUntil(() => !Panel.Pressing, double.PositiveInfinity);
    }

    /// <summary>Switches a lasting fault on or off, or lets a momentary one happen.</summary>
    public void SetFault(Fault fault, bool on = true)
    {
        switch (fault)
        {
            case Fault.Knock when on:
                Rig.Knock();
                break;
            case Fault.Stall:
                _stalledTicks = on ? StallTicks : 0;
                break;
            case Fault.PowerCut:
                _powerCut = on;
                break;
            default:
                _faults[fault] = on;
                break;
        }
    }

    /// <summary>Switches all lasting faults off.</summary>
    public void ClearFaults() => _faults.Clear();

    /// <summary>Switches the meter off and on. The rig runs on, and only the flash is kept.</summary>
    public void Restart()
    {
        _options.Network?.Disconnect();
        Panel.Darken();
        Serial.DropRestOfLineEnd();
        Flash.PowerLost = _powerCut = false;
        _stalledTicks = 0;
        Start();
    }

    void IReadingListener.OnReading(Reading reading) => ReadingMade?.Invoke(reading);

    [MemberNotNull(nameof(Meter))]
    private void Start()
    {
        _clockMicroseconds = _options.ClockStartMicroseconds;
        Meter = new Meter(new MeterPorts
        {
            Serial = Serial,
            Storage = Flash,
            Panel = Panel,
            Network = _options.Network,
            Board = new VirtualSystem(_options.SerialNumber),
        })
        {
            ReadingListener = this,
        };
        Meter.Console.Commands.Add(new SimulateCommands(this));
    }

    private void Tick()
    {
        Rig.Tick();
        Panel.Tick();
        _ticks++;
        long start = _clockMicroseconds;
        _clockMicroseconds += TickMicroseconds;
        if (_stalledTicks > 0)
        {
            _stalledTicks--;
        }
        else
        {
            _sampler.Sample(Meter.Measurer, (PressureAdc)Meter.Settings.Get(Setting.PressureAdc), start);
            Meter.Step(_clockMicroseconds);
        }

        if (IsPowerCut)
        {
            Restart();
        }

        Ticked?.Invoke();
    }
}
