using FlowMeter.Core.Display.Drawing;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Physics;
using FlowMeter.Core.Readings;

namespace FlowMeter.Core.Display.Pages;

/// <summary>The present point on a Moody chart, beside its Re and f with their uncertainties.</summary>
internal sealed class MoodyPage(Panel panel) : MeasuringPage(panel)
{
    private const int TextX = MoodyPlot.TextX;
    private const int TextWidth = 7;

    private readonly MoodyPlot _plot = new();
    private bool _wide;

    internal override long Layout(Reading reading)
    {
        // The limits overlap, so that a flow near one does not flip the chart to and fro.
        long reynolds = reading.ReynoldsMicro / Fixed.Million;
        long margin = _wide ? reynolds / 8 : 0;
        _wide = reynolds <= 0 ? _wide : reynolds - margin < MoodyPlot.NarrowFromReynolds || reynolds + margin > MoodyPlot.NarrowToReynolds;
        Pipe pipe = Panel.Meter.Measurer.Pipe;
        return (Fixed.Max(pipe.BoreNanometres, 0) << 32) + (pipe.RoughnessNanometres * 2) + (_wide ? 1 : 0);
    }

    internal override void Open(Screen screen)
    {
        _plot.Open(screen, _wide, Panel.Meter.Measurer.Pipe);
        screen.Label(0, TextX, "Re");
        screen.Label(3, TextX, "f Darcy");
    }

    internal override void Update(Screen screen, Reading reading)
    {
        bool settled = reading.Steadiness >= Steadiness.Settling;
        PrintValue(screen, 1, reading.ReynoldsMicro, 6, settled ? reading.ReynoldsU95Micro : Fixed.Unknown);
        PrintValue(screen, 4, reading.FrictionPico, 12, settled ? reading.FrictionU95Pico : Fixed.Unknown);
        bool off = !_plot.Move(screen, 0, reading.ReynoldsMicro, reading.FrictionPico) && reading.FrictionPico != Fixed.Unknown;
        if (screen.Changed(6, off ? -1 : (long)reading.Steadiness))
        {
            screen.Print(6, TextX, Screen.Width - TextX, Face.Small, off ? "off plot" : Wording.Of(reading.Steadiness));
        }
    }

    /// <summary>Prints a value over its uncertainty, which has two digits.</summary>
    private static void PrintValue(Screen screen, int row, long value, int decimals, long u95)
    {
        Figure.Print(screen, row, row, TextX + SmallFont.Pitch, TextWidth, Face.Small, Figure.Supported(value, decimals, Figure.SecondDigit(u95)));
        long doubt = Figure.Round(u95, decimals, 0, 100);
        if (screen.Changed(row + 1, doubt))
        {
            Figure.AppendDoubt(screen.Text, doubt, TextWidth);
            screen.Print(row + 1, TextX, Screen.Width - TextX, Face.Small);
        }
    }
}
