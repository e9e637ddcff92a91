using FlowMeter.Core.Display.Drawing;
using FlowMeter.Core.Readings;
using FlowMeter.Core.Telemetry;

namespace FlowMeter.Core.Display.Pages;

/// <summary>Flow, Re, the regime and f in large type. Faults take turns in the two bottom rows.</summary>
internal sealed class MainPage(Panel panel) : MeasuringPage(panel)
{
    private const int ValueX = 16;
    private const int UnitX = 68;
    private const int RegimeX = 74;
    private const int CornerX = 98;
    private const int TickX = Screen.Width - LargeFont.Pitch;
    private const long KilogramFromMicrograms = 999_500_000;

    private readonly FaultTurns _faults = new();

    /// <summary>The longest regime's name takes the place of Re's fifth digit, which that flow does not need.</summary>
    internal override long Layout(Reading reading) => reading.Regime == Regime.Transitional ? 1 : 0;

    internal override void Open(Screen screen)
    {
        screen.Print(2, 0, ValueX, Face.Tall, "Re");
        screen.Print(4, 0, ValueX, Face.Tall, "f");
        screen.Label(4, CornerX, "Darcy");
    }

    internal override void Update(Screen screen, Reading reading)
    {
        Steadiness steadiness = reading.Steadiness;
        Regime regime = reading.Regime;
        bool kilograms = reading.MassFlowMicrogramsPerSecond >= KilogramFromMicrograms;
        Figure.Print(screen, 0, 0, 0, 6, Face.Large, ReadingFigures.Flow(reading, kilograms ? 9 : 6));
        Figure.Print(screen, 1, 2, ValueX, regime == Regime.Transitional ? 4 : 5, Face.Large, ReadingFigures.Reynolds(reading));
        Figure.Print(screen, 2, 4, ValueX, 7, Face.Large, ReadingFigures.Friction(reading));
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

        UplinkStatus link = Panel.Meter.Uplink.Status;
        if (screen.Changed(5, (long)link))
        {
            screen.Print(5, CornerX, Screen.Width - CornerX, Face.Small, Wording.Of(link));
        }

        Causes flags = reading.Flags;
        Causes fault = flags == Causes.None ? flags : _faults.Next(flags);
        if (screen.Changed(6, fault != Causes.None ? (long)fault : steadiness == Steadiness.Steady ? -1 : 0))
        {
            ShowFault(screen, fault, steadiness == Steadiness.Steady);
        }
    }

    private void ShowFault(Screen screen, Causes fault, bool steady)
    {
        if (fault == Causes.None)
        {
            screen.Line(6, steady ? "Hold Tare to record" : "");
            NameKeys(screen);
        }
        else
        {
            Paragraph.Print(screen, 6, 2, Wording.Of(fault));
        }
    }
}
