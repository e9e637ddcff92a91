using FlowMeter.Core.Display.Drawing;
using FlowMeter.Core.Display.Input;
using FlowMeter.Core.Ports;
using FlowMeter.Core.Readings;

namespace FlowMeter.Core.Display.Pages;

/// <summary>
/// What fills the display, and what the buttons then do. Only the page that is shown exists, so the others take no heap.
/// </summary>
internal abstract class Page(Panel panel)
{
    protected readonly Panel Panel = panel;

    /// <summary>Chooses among the page's forms. It is opened again whenever the answer changes.</summary>
    internal virtual long Layout(Reading reading) => 0;

    /// <summary>Draws what does not change, on a blank screen.</summary>
    internal abstract void Open(Screen screen);

    /// <summary>Draws what has changed. It is called after <see cref="Open"/> and for each reading.</summary>
    internal virtual void Update(Screen screen, Reading reading)
    {
    }

    /// <summary>Names what the buttons do.</summary>
    internal virtual void NameKeys(Screen screen) => screen.Keys("Page", "", "");

    /// <summary>Takes a short press of the left button.</summary>
    internal virtual void PressLeft() => Panel.TurnPage();

    /// <summary>Takes a short press of the middle button.</summary>
    internal virtual void PressMiddle()
    {
    }

    /// <summary>Takes a short press of the right button.</summary>
    internal virtual void PressRight()
    {
    }

    /// <summary>Takes the middle or the right button being held. A slow press is still a press.</summary>
    internal virtual void Hold(Buttons button, Gesture gesture)
    {
        if (gesture == Gesture.Hold)
        {
            Press(button);
        }
    }

    /// <summary>Takes a short press.</summary>
    internal void Press(Buttons button)
    {
        if (button == Buttons.Page)
        {
            PressLeft();
        }
        else if (button == Buttons.Tare)
        {
            PressMiddle();
        }
        else
        {
            PressRight();
        }
    }
}
