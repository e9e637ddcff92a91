using FlowMeter.Core.Display.Drawing;
using FlowMeter.Core.Display.Input;
using FlowMeter.Core.Ports;

namespace FlowMeter.Core.Display.Pages;

/// <summary>A page on which the buttons do what is printed on them. Holding Tare records a point.</summary>
internal abstract class MeasuringPage(Panel panel) : Page(panel)
{
    internal override void NameKeys(Screen screen) => screen.Keys("Page", "Tare", "Zero");

    internal override void PressMiddle() => Panel.Actions.Tare();

    internal override void PressRight() => Panel.Actions.Zero();

    internal override void Hold(Buttons button, Gesture gesture)
    {
        if (button == Buttons.Tare && gesture == Gesture.Hold)
        {
            Panel.Recorder.Begin(false);
        }
        else
        {
            base.Hold(button, gesture);
        }
    }
}
