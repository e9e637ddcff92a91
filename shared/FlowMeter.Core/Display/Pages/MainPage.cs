using FlowMeter.Core.Display.Drawing;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Readings;

namespace FlowMeter.Core.Display.Pages;

/// <summary>Flow, Re, the regime and f in large type. Faults take turns in the two bottom rows.</summary>
internal sealed class MainPage(Panel panel) : Page(panel)
{
    private const int ValueX = 16;
    private const int UnitX = 68;
    private const int RegimeX = 74;
    private const int TickX = Screen.Width - LargeFont.Pitch;
    private const long KilogramFromMicrograms = 999_500_000;

    private readonly FaultTurns _faults = new();

    /// <summary>The longest regime's name takes the place of Re's fifth digit, which that flow does not need.</summary>
    internal override long Layout(Reading reading) => reading.Regime == Regime.Transitional ? 1 : 0;

    internal override void Open(Screen screen)
    {
        screen.Print(2, 0, ValueX, Face.Tall, "Re");
        screen.Print(4, 0, ValueX, Face.Tall, "f");
        screen.Label(4, 98, "Darcy");
    }

    internal override void Update(Screen screen, Reading reading)
    {
        Steadiness steadiness = reading.Steadiness;
        bool settled = steadiness >= Steadiness.Settling;
        long flow = reading.MassFlowMicrogramsPerSecond;
        bool kilograms = flow >= KilogramFromMicrograms;

        // While the flow changes, the uncertainties leave out the largest part.
        long flowFigure = Figure.Supported(flow, kilograms ? 9 : 6, settled ? reading.MassFlowU95MicrogramsPerSecond : Fixed.Unknown);
        Figure.Print(screen, 0, 0, 0, 6, Face.Large, flowFigure);
        long reynolds = Figure.Supported(reading.ReynoldsMicro, 6, Doubt(reading.ReynoldsMicro, reading.ReynoldsU95Micro, settled));
        Regime regime = reading.Regime;
        Figure.Print(screen, 1, 2, ValueX, regime == Regime.Transitional ? 4 : 5, Face.Large, reynolds);
        long friction = Figure.Supported(reading.FrictionPico, 12, Doubt(reading.FrictionPico, reading.FrictionU95Pico, settled));
        Figure.Print(screen, 2, 4, ValueX, 7, Face.Large, friction);
        if (screen.Changed(3, (long)steadiness + (kilograms ? 8 : 0)))
        {
            screen.Print(0, UnitX, TickX - UnitX, Face.Small, Wording.Of(steadiness));
            screen.Print(1, UnitX, TickX - UnitX, Face.Small, kilograms ? "kg/s" : "g/s");
            screen.Print(0, TickX, LargeFont.Pitch, Face.Large, steadiness == Steadiness.Steady ? Symbols.Good : "");
        }

        if (screen.Changed(4, (long)regime))
        {
            int x = regime == Regime.Transitional ? RegimeX - SmallFont.Pitch : RegimeX;
            screen.Print(2, x, Screen.Width - x, Face.Tall, Wording.Of(regime));
        }

        Causes fault = _faults.Next(reading.Flags);
        if (screen.Changed(5, (long)fault))
        {
            ShowFault(screen, fault);
        }
    }

    private static long Doubt(long value, long u95, bool settled) => settled ? u95 : Fixed.Max(u95, Fixed.Abs(value) / 10);

    private void ShowFault(Screen screen, Causes fault)
    {
        if (fault == Causes.None)
        {
            screen.Line(6, "");
            NameKeys(screen);
        }
        else
        {
            Paragraph.Print(screen, 6, 2, Wording.Of(fault));
        }
    }
}
