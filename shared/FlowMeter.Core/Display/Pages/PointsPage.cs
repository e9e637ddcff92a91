using FlowMeter.Core.Display.Drawing;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Points;
using FlowMeter.Core.Readings;

namespace FlowMeter.Core.Display.Pages;

/// <summary>The latest point, or any of them while the user looks through them.</summary>
internal sealed class PointsPage(Panel panel, bool browsing) : Page(panel)
{
    private readonly PointBook _points = panel.Meter.Points;
    private int _fromLast;

    internal override long Layout(Reading reading)
    {
        _fromLast = _fromLast < _points.Count ? _fromLast : 0;
        return (_points.Revision * PointBook.Capacity) + _fromLast;
    }

    internal override void Open(Screen screen)
    {
        int count = _points.Count;
        int number = count - _fromLast;
        screen.Title(count == 0 ? "No points" : "Point " + number.ToString() + " of " + count.ToString());
        if (_points.Read(number) is { } point)
        {
            Show(screen, point, point.ToReading());
        }
        else
        {
            Paragraph.Print(screen, 2, 4, count == 0 ? "Record keeps a steady reading as a point." : "This point is damaged in the flash.");
        }
    }

    internal override void NameKeys(Screen screen) =>
        screen.Keys(browsing ? "Back" : "Page", browsing ? "Older" : "Menu", browsing ? "Newer" : "Record");

    internal override void PressLeft()
    {
        if (browsing)
        {
            Panel.CloseDialog();
        }
        else
        {
            Panel.TurnPage();
        }
    }

    internal override void PressMiddle()
    {
        if (browsing)
        {
            _fromLast++;
            return;
        }

        Panel.OpenDialog(new MenuPage(Panel, "Points", "")
            .Add("Look through", () => Panel.OpenDialog(new PointsPage(Panel, true)))
            .Add("Undo last point", Panel.Actions.Undo)
            .Add("Clear all points", () => Panel.Actions.AskToClear(null)));
    }

    internal override void PressRight()
    {
        if (browsing)
        {
            _fromLast = (int)Fixed.Max((_fromLast == 0 ? _points.Count : _fromLast) - 1, 0);
        }
        else
        {
            Panel.Recorder.Begin(false);
        }
    }

    private static void Show(Screen screen, RecordedPoint point, Reading reading)
    {
        string remark = (reading.Flags & Causes.Intermittent) != 0 ? " spots" : reading.Flags != Causes.None ? " flagged" : "";
        screen.Line(1, (point.Step == '\0' ? "" : point.Step.ToString() + " ") + Wording.Of(reading.Regime) + remark);
        ShowWithDoubt(screen, 2, "Re   ", reading.ReynoldsMicro, 6, reading.ReynoldsU95Micro);
        ShowWithDoubt(screen, 3, "f    ", reading.FrictionPico, 12, reading.FrictionU95Pico);
        screen.Line(4, "Flow " + Figure.ToText(ReadingFigures.Flow(reading, 6), 8) + " g/s");

        // A point does not keep Δp's uncertainty, but f's includes it, and so is never the smaller share.
        long pressureU95 = Fixed.MulDiv(reading.PressureMicropascals, reading.FrictionU95Pico, reading.FrictionPico);
        screen.Line(5, Symbols.Delta + "p   " + Figure.ToText(ReadingFigures.Pressure(reading, pressureU95), 8) + " Pa");
        screen.Line(6, "Tank " + Figure.ToText(Figure.Round(point.TankHeightNanometres, 6, 100_000), 8) + " mm");
    }

    private static void ShowWithDoubt(Screen screen, int row, string name, long value, int decimals, long u95)
    {
        screen.Text.Append(name);
        Figure.Append(screen.Text, Figure.Supported(value, decimals, Figure.SecondDigit(u95)), 7);
        screen.Text.Append(' ');
        Figure.AppendDoubt(screen.Text, Figure.Round(u95, decimals, 0, 100), 7);
        screen.Print(row, 0, Screen.Width, Face.Small);
    }
}
