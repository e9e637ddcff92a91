using FlowMeter.Core.Display.Drawing;
using FlowMeter.Core.Exercise;
using FlowMeter.Core.Readings;
using FlowMeter.Core.Settings;

namespace FlowMeter.Core.Display.Pages;

/// <summary>The guided run. It shows one step, with a body of its own where that has live values; the panel makes a new page for the next.</summary>
internal sealed class RunPage(Panel panel) : Page(panel)
{
    private readonly GuidedRun _run = panel.Meter.Run;
    private readonly Stage _stage = panel.Meter.Run.Stage;
    private readonly Page? _body = panel.Meter.Run.Stage switch
    {
        Stage.Check => new CheckPage(panel),
        Stage.Compare => new ComparePage(panel),
        Stage.Spots => new SpotsPage(panel),
        _ => panel.Meter.Run.TakesPoint ? new AdvicePage(panel) : (Page?)null,
    };

    internal override long Layout(Reading reading) => (Panel.Meter.Settings.Revision << 32) + (_body == null ? 0 : _body.Layout(reading));

    internal override void Open(Screen screen)
    {
        if (_stage != Stage.Compare)
        {
            screen.Title(Title());
        }

        if (_body != null)
        {
            _body.Open(screen);
        }
        else if (_stage == Stage.Estimate)
        {
            Paragraph.Print(screen, 1, 3, "Estimate the tank's height without losses from H = u^2/2g");
        }
        else
        {
            Paragraph.Print(screen, 1, 6, Task());
        }
    }

    internal override void Update(Screen screen, Reading reading)
    {
        _body?.Update(screen, reading);
        if (_stage == Stage.Estimate)
        {
            _run.Advise();
            AdvicePage.ShowHeight(screen, 0, 4, _run.Advisor.LossFreeNanometres);
        }
    }

    internal override void NameKeys(Screen screen) => screen.Keys(
        "Page",
        _run.Stage == Stage.Off ? "" : "Menu",
        _run.TakesPoint ? "Record" : _run.Stage == Stage.Off ? "Start" : _run.Stage == Stage.Complete ? "Finish" : "Next");

    internal override void PressMiddle()
    {
        if (_run.Stage != Stage.Off)
        {
            Panel.OpenDialog(new MenuPage(Panel, "Guided run", "")
                .Add("Go back a step", () => Panel.Actions.CheckSaved(_run.TryMove(false)))
                .Add("Skip this step", () => Panel.Actions.CheckSaved(_run.TryMove(true)))
                .Add("Undo last point", Panel.Actions.Undo)
                .Add("End the run", () => GoTo(Stage.Off)));
        }
    }

    internal override void PressRight()
    {
        if (_run.TakesPoint)
        {
            Panel.Recorder.Begin(true);
        }
        else if (_run.Stage == Stage.Off && Panel.Meter.Points.Count > 0)
        {
            Panel.OpenDialog(new MenuPage(Panel, "Earlier points", "They would go into this run's report.")
                .Add("Keep them", () => GoTo(Stage.Sketch))
                .Add("Clear them", () => Panel.Actions.AskToClear(() => GoTo(Stage.Sketch))));
        }
        else
        {
            Panel.Actions.CheckSaved(_run.Stage == Stage.Complete ? _run.TryGoTo(Stage.Off) : _run.TryMove(true));
        }
    }

    private void GoTo(Stage stage) => Panel.Actions.CheckSaved(_run.TryGoTo(stage));

    private string Title() => _stage switch
    {
        Stage.Off => "Guided run",
        Stage.Sketch => "Step a",
        Stage.Complete => "Run complete",
        _ => "Step " + _run.Step.ToString() + ": Re " + Figure.ToText(Figure.Whole(_run.TargetReynolds), 7),
    };

    private string Task() => _stage switch
    {
        Stage.Off => "\nLeads you through steps a to h of the pipe-flow exercise.",
        Stage.Sketch => "Sketch the rig and explain how it works.\n" + Size("Bore      ", Setting.Bore) + Size("To tap 1  ", Setting.Entry)
            + Size("Tap to tap", Setting.Length) + Size("Whole pipe", Setting.Total),
        _ => "\nClose the valve. Download the points to a PC and make the report.",
    };

    private string Size(string name, Setting setting) =>
        name + " " + Figure.ToText(Figure.Round(Panel.Meter.Settings.Get(setting), 6, setting == Setting.Bore ? 10_000 : 1_000_000), 6) + " mm\n";
}
