using FlowMeter.Core.Display.Drawing;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Readings;
using FlowMeter.Core.Settings;

namespace FlowMeter.Core.Display.Pages;

/// <summary>Leads to an Re that the user chooses.</summary>
internal sealed class TargetPage(Panel panel) : AdvicePage(panel)
{
    private bool HasTarget => Panel.Meter.Run.TargetReynolds != Fixed.Unknown;

    internal override long Layout(Reading reading) => Fixed.Max(Panel.Meter.Run.TargetReynolds, 0);

    internal override void Open(Screen screen)
    {
        if (HasTarget)
        {
            screen.Title("Target Re " + Panel.Meter.Run.TargetReynolds.ToString());
            base.Open(screen);
        }
        else
        {
            screen.Title("Target Re");
            Paragraph.Print(screen, 2, 4, "Set an Re, and the meter says how high the tank must be.");
        }
    }

    internal override void Update(Screen screen, Reading reading)
    {
        if (HasTarget)
        {
            base.Update(screen, reading);
        }
    }

    internal override void NameKeys(Screen screen) => screen.Keys("Page", "Set Re", HasTarget ? "Record" : "");

    internal override void PressMiddle()
    {
        if (Panel.Meter.Run.SetsTarget)
        {
            Panel.Explain("Set by the run", "This step of the guided run has its own target.");
        }
        else
        {
            Panel.OpenDialog(new NumberPage(Panel, Setting.Target, null));
        }
    }

    internal override void PressRight()
    {
        if (HasTarget)
        {
            Panel.Recorder.Begin(false);
        }
    }
}
