using FlowMeter.Core.Display.Drawing;
using FlowMeter.Core.Exercise;
using FlowMeter.Core.Readings;

namespace FlowMeter.Core.Display.Pages;

/// <summary>The body of step c: the height without losses, and the Re that it really gives.</summary>
internal sealed class CheckPage(Panel panel) : AdvicePage(panel)
{
    internal override void Open(Screen screen) => Paragraph.Print(screen, 1, 2, "Open the valve, with the tank at");

    internal override void Update(Screen screen, Reading reading)
    {
        GuidedRun run = Panel.Meter.Run;
        run.Advise();
        ShowHeight(screen, FreeSlot, 3, run.Advisor.LossFreeNanometres);
        ShowState(screen, reading);
    }
}
