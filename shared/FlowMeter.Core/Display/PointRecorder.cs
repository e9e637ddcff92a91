using FlowMeter.Core.Display.Drawing;
using FlowMeter.Core.Display.Pages;
using FlowMeter.Core.Exercise;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Points;
using FlowMeter.Core.Readings;
using FlowMeter.Core.Settings;

namespace FlowMeter.Core.Display;

/// <summary>Records a point from the buttons. Where there is a target, it first asks for the tank's height.</summary>
internal sealed class PointRecorder(Panel panel, Meter meter)
{
    private bool _endsStep;

    /// <summary>Begins with a point, which may be the one that ends the run's step.</summary>
    internal void Begin(bool endsStep)
    {
        GuidedRun run = meter.Run;
        Reading reading = meter.Measurer.Reading;
        _endsStep = endsStep;
        if (run.TargetReynolds == Fixed.Unknown || !reading.Steady || meter.Points.Count == PointBook.Capacity)
        {
            Keep();
        }
        else if (endsStep && run.NeedsTrim && run.Advise() != Advice.OnTarget)
        {
            AskFirst("Off target", "Re is not within 1 % of the target.");
        }
        else if (endsStep && run.Stage == Stage.Spots && reading.Spots <= 0)
        {
            AskFirst("No spots", "No spot has been counted yet.");
        }
        else
        {
            AskForHeight();
        }
    }

    private static Causes Gravest(Causes flags) => (Causes)((int)flags & -(int)flags);

    private static string WhyUnsteady(Reading reading)
    {
        Causes fault = reading.Flags & PointBook.FlowFaults;
        return fault != Causes.None ? Wording.Of(Gravest(fault))
            : reading.Steadiness == Steadiness.NoFlow ? "There is no flow:\nopen the valve" : "Not steady yet:\nwait a few seconds";
    }

    private void AskFirst(string title, string question) =>
        panel.OpenDialog(new MenuPage(panel, title, question).Add("Keep trying", null).Add("Record anyway", AskForHeight));

    private void AskForHeight() => panel.OpenDialog(new NumberPage(panel, Setting.Head, KeepWhenSteady));

    private void KeepWhenSteady()
    {
        if (SteadyWaitPage.IsWorthWaiting(meter.Measurer.Reading))
        {
            panel.OpenDialog(new SteadyWaitPage(panel, Keep));
        }
        else
        {
            Keep();
        }
    }

    private void Keep()
    {
        PointBook points = meter.Points;
        Reading reading = meter.Measurer.Reading;
        PointOutcome outcome = points.Record();
        if (outcome != PointOutcome.Done)
        {
            panel.Explain("Not recorded", outcome == PointOutcome.Unsteady ? WhyUnsteady(reading) : points.Explain(outcome));
            return;
        }

        string text = "Re " + Figure.ToText(ReadingFigures.Reynolds(reading), 7) + "  f " + Figure.ToText(ReadingFigures.Friction(reading), 7);
        if (meter.Run.Stage == Stage.Trim)
        {
            text += "\nLoss " + Figure.ToText(Figure.Round(meter.Run.Advisor.LossMicropascalsPerMetre(), 6, 0, 1000), 8) + " Pa/m";
        }

        if (reading.Flags != Causes.None)
        {
            text += "\n\n" + Wording.Of(Gravest(reading.Flags));
        }

        if (_endsStep && meter.Run.TakesPoint && !meter.Run.TryMove(true))
        {
            text = "But the flash is full or failing, so the run stays at this step.";
        }

        panel.Explain("Point " + points.Count.ToString() + " kept", text);
    }
}
