using FlowMeter.Core.Display.Drawing;
using FlowMeter.Core.Exercise;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Readings;

namespace FlowMeter.Core.Display.Pages;

/// <summary>The body of step g. It leads to the target, and from then on shows the spots, which would upset the advice.</summary>
internal sealed class SpotsPage(Panel panel) : AdvicePage(panel)
{
    private bool _watching;

    internal override long Layout(Reading reading)
    {
        GuidedRun run = Panel.Meter.Run;
        long target = Fixed.Max(run.TargetReynolds, 0) * Fixed.Million;
        bool near = Fixed.Abs(Fixed.Max(reading.ReynoldsMicro, 0) - target) < target / 5;
        bool arrived = near && ((reading.Flags & Causes.Intermittent) != 0 || run.Advise() == Advice.OnTarget);
        _watching = arrived || (_watching && (near || !reading.Steady));
        return _watching ? 1 : 0;
    }

    internal override void Open(Screen screen)
    {
        if (!_watching)
        {
            base.Open(screen);
            return;
        }

        Paragraph.Print(screen, 1, 2, "Disturb the inlet and watch ink and outflow");
        screen.Print(3, 0, 30, Face.Tall, "Spots");
        screen.Label(3, 92, "s long");
        screen.Label(4, 92, "% turb");
    }

    internal override void Update(Screen screen, Reading reading)
    {
        if (!_watching)
        {
            base.Update(screen, reading);
            return;
        }

        Figure.Print(screen, FreeSlot, 3, 34, 3, Face.Large, Figure.Whole(reading.Spots));
        Figure.PrintRight(screen, FreeSlot + 1, 3, 70, 3, Face.Small, Figure.Round(reading.SpotMilliseconds, 3, 100));
        Figure.PrintRight(screen, FreeSlot + 2, 4, 70, 3, Face.Small, Figure.Round(reading.TurbulentFractionMilli, 1, 10));
        ShowState(screen, reading);
    }
}
