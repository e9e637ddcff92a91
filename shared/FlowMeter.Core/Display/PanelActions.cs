using System;
using FlowMeter.Core.Display.Pages;
using FlowMeter.Core.Measuring;
using FlowMeter.Core.Points;
using FlowMeter.Core.Storage;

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

    internal void Undo()
    {
        int number = meter.Points.Count;
        PointOutcome outcome = meter.Points.Undo();
        if (outcome == PointOutcome.Done)
        {
            panel.Confirm("Point " + number.ToString() + " undone", "");
        }
        else
        {
            panel.Explain("Not undone", meter.Points.Explain(outcome));
        }
    }

    /// <summary>Clears the points once the user has confirmed it, and may then do more.</summary>
    internal void AskToClear(Action? then) => panel.OpenDialog(
        new MenuPage(panel, "Clear all points?", "They cannot be brought back.").Add("No, keep them", null).Add("Yes, clear them", () => Clear(then)));

    /// <summary>Says so if a change could not be saved.</summary>
    internal bool CheckSaved(bool saved)
    {
        if (!saved)
        {
            panel.Explain("Not saved", MeterStorage.FailureWords);
        }

        return saved;
    }

    private void Clear(Action? then)
    {
        if (CheckSaved(meter.Points.Clear() == PointOutcome.Done))
        {
            panel.Confirm("Points cleared", "");
            then?.Invoke();
        }
    }
}
