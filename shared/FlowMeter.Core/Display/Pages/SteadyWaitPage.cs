using System;
using FlowMeter.Core.Display.Drawing;
using FlowMeter.Core.Readings;

namespace FlowMeter.Core.Display.Pages;

/// <summary>Holds a point back while the flow settles again, so that a knock does not cost the height that was just entered.</summary>
internal sealed class SteadyWaitPage(Panel panel, Action then) : Page(panel)
{
    /// <summary>Whether water flows and waiting may make the reading steady.</summary>
    internal static bool IsWorthWaiting(Reading reading) => reading.Steadiness is Steadiness.Changing or Steadiness.Settling;

    internal override void Open(Screen screen)
    {
        screen.Print(0, 0, Screen.Width, Face.Tall, "Waiting");
        Paragraph.Print(screen, 2, 4, "The point is kept as soon as the flow is steady again.");
    }

    internal override void Update(Screen screen, Reading reading)
    {
        if (!IsWorthWaiting(reading))
        {
            Panel.CloseDialog();
            then();
        }
    }

    internal override void NameKeys(Screen screen) => screen.Keys("Cancel", "", "");

    internal override void PressLeft() => Panel.CloseDialog();
}
