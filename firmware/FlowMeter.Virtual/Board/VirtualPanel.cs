using FlowMeter.Core.Ports;
using FlowMeter.Virtual.Rig;

namespace FlowMeter.Virtual.Board;

/// <summary>The display and the three buttons.</summary>
public sealed class VirtualPanel : IPanelPort
{
    /// <summary>How long an ordinary press lasts.</summary>
    public const double PressSeconds = 0.2;

    /// <summary>How long a finger takes from one press to the next.</summary>
    private const int ReleaseTicks = 4;

    private readonly FaultSet _faults;
    private readonly byte[] _frame = new byte[1024];
    private readonly Queue<Buttons> _ticks = new();
    private Buttons _down;

    internal VirtualPanel(FaultSet faults) => _faults = faults;

    /// <summary>The latest frame, as <see cref="IPanelPort.Show"/> describes it. The next one overwrites it.</summary>
    public ReadOnlySpan<byte> Frame => _frame;

    /// <summary>Whether a press is under way or waiting.</summary>
    public bool Pressing => _ticks.Count > 0;

    bool IPanelPort.DisplayAnswers => !_faults[Fault.Display];

    /// <summary>Presses buttons for a while and lets them go, after any earlier presses. It happens as time passes.</summary>
    public void Press(Buttons buttons, double seconds = PressSeconds)
    {
        int downTicks = Math.Max(1, (int)Math.Round(seconds / VirtualRig.TickSeconds));
        for (int tick = 0; tick < downTicks + ReleaseTicks; tick++)
        {
            _ticks.Enqueue(tick < downTicks ? buttons : Buttons.None);
        }
    }

    Buttons IPanelPort.ReadButtons() => _down;

    void IPanelPort.Show(byte[] frame)
    {
        if (!_faults[Fault.Display])
        {
            frame.CopyTo(_frame, 0);
        }
    }

    internal void Tick() => _ticks.TryDequeue(out _down);

    internal void Darken() => Array.Clear(_frame);
}
