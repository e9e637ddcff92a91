using FlowMeter.Core.Measuring;

namespace FlowMeter.Core.Display;

/// <summary>What the buttons do to the meter. Each action says on the display what came of it.</summary>
internal sealed class PanelActions(Panel panel, Meter meter)
{
    internal void Tare()
    {
        ZeroResult result = meter.Measurer.Tare();
        if (result == ZeroResult.Done)
        {
            panel.Confirm("Tared", "The mass and the count of spots start from zero.");
        }
        else
        {
            panel.Explain("Not tared", Wording.Of(result, true));
        }
    }

    internal void Zero()
    {
        ZeroResult result = meter.Measurer.ZeroPressure();
        if (result == ZeroResult.Done)
        {
            panel.Confirm("Zeroed", "The pressure starts from zero.");
        }
        else
        {
            panel.Explain("Not zeroed", Wording.Of(result, false));
        }
    }
}
