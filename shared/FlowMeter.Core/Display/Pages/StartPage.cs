using FlowMeter.Core.Display.Drawing;
using FlowMeter.Core.Readings;

namespace FlowMeter.Core.Display.Pages;

/// <summary>What the self-test found at start-up. Left alone, it turns its own pages and then gives way.</summary>
internal sealed class StartPage(Panel panel, string troubles) : TextPage(panel, "Self-test", "OK")
{
    private const int ReadingsEach = 10;

    private long _turnAt = panel.Meter.Measurer.Reading.Sequence + ReadingsEach;

    internal override void Update(Screen screen, Reading reading)
    {
        if (reading.Sequence < _turnAt)
        {
            return;
        }

        if (IsAtEnd)
        {
            Panel.CloseDialog();
        }
        else
        {
            PressMiddle();
        }
    }

    internal override void PressLeft() => Panel.CloseDialog();

    internal override void PressMiddle()
    {
        _turnAt = Panel.Meter.Measurer.Reading.Sequence + ReadingsEach;
        base.PressMiddle();
    }

    protected override string Compose() => troubles;
}
