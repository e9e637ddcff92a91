using FlowMeter.Core.Display.Drawing;
using FlowMeter.Core.Points;
using FlowMeter.Core.Readings;

namespace FlowMeter.Core.Display.Pages;

/// <summary>The body of step f: the latest points on the Moody chart. Reading one from flash is slow, so each frame adds one.</summary>
internal sealed class ComparePage(Panel panel) : Page(panel)
{
    private const int MostPoints = 12;

    private readonly MoodyPlot _plot = new();
    private int _drawn;

    internal override long Layout(Reading reading) => Panel.Meter.Points.Revision;

    internal override void Open(Screen screen)
    {
        long target = Panel.Meter.Settings.Get(Settings.Setting.TrimTarget);
        _drawn = 0;
        _plot.Open(screen, target < MoodyPlot.NarrowFromReynolds || target > MoodyPlot.NarrowToReynolds, Panel.Meter.Measurer.Pipe);
        screen.Label(0, MoodyPlot.TextX, "Step f");
        screen.Label(2, MoodyPlot.TextX, "Do your");
        screen.Label(3, MoodyPlot.TextX, "points");
        screen.Label(4, MoodyPlot.TextX, "lie on");
        screen.Label(5, MoodyPlot.TextX, "64/Re?");
    }

    internal override void Update(Screen screen, Reading reading)
    {
        PointBook points = Panel.Meter.Points;
        if (_drawn < MostPoints && points.Read(points.Count - _drawn++) is { } point)
        {
            Reading kept = point.ToReading();
            _plot.Dot(screen, kept.ReynoldsMicro, kept.FrictionPico);
        }
    }
}
