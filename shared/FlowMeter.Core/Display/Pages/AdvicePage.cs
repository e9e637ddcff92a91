using FlowMeter.Core.Display.Drawing;
using FlowMeter.Core.Exercise;
using FlowMeter.Core.Readings;

namespace FlowMeter.Core.Display.Pages;

/// <summary>The body of a page that leads to a target Re: both heights, the move that is still needed, and the present Re.</summary>
internal class AdvicePage(Panel panel) : Page(panel)
{
    /// <summary>The first slot that a derived page may use.</summary>
    protected const int FreeSlot = 8;

    private const int HeightX = 32;
    private const int HeightDigits = 5;
    private const int UnitX = 116;

    private readonly FaultTurns _faults = new();

    /// <summary>Prints a height or a move in large type, in the middle of two rows.</summary>
    internal static void ShowHeight(Screen screen, int slot, int row, long nanometres)
    {
        if (screen.IsBlank(slot))
        {
            screen.Print(row, HeightX + (HeightDigits * LargeFont.Pitch) + 3, 2 * SmallFont.Pitch, Face.Tall, "mm");
        }

        Figure.PrintRight(screen, slot, row, HeightX, HeightDigits, Face.Large, Heights.Millimetres(nanometres));
    }

    internal override void Open(Screen screen)
    {
        screen.Label(1, 0, "Without loss");
        screen.Label(1, UnitX, "mm");
        screen.Label(2, 0, "With losses");
        screen.Label(2, UnitX, "mm");
    }

    internal override void Update(Screen screen, Reading reading)
    {
        GuidedRun run = Panel.Meter.Run;
        Advice advice = run.Advise();
        Figure.PrintRight(screen, 0, 1, 80, 5, Face.Small, Heights.Millimetres(run.Advisor.LossFreeNanometres));
        Figure.PrintRight(screen, 1, 2, 80, 5, Face.Small, Heights.Millimetres(run.Advisor.RealNanometres));
        ShowAdvice(screen, advice);
        ShowState(screen, reading);
    }

    /// <summary>Fills rows 5 and 6 with the present Re and f, or with a fault.</summary>
    protected void ShowState(Screen screen, Reading reading)
    {
        const Causes InTheWay = FaultTurns.SensorFaults | Causes.MassFalling | Causes.OutOfRange | Causes.NoBore | Causes.NoLength
            | Causes.ZeroOff | Causes.FrictionImplausible;
        Causes fault = _faults.Next(reading.Flags & InTheWay);
        if (screen.Changed(4, (long)fault))
        {
            // On these pages the right button is not Zero.
            string words = fault == Causes.ZeroOff ? "Pressure zero is off:\nhold Page, press Zero" : Wording.Of(fault);
            Paragraph.Print(screen, 5, 2, fault == Causes.None ? "Re\nf" : words);
            screen.Forget(5);
            screen.Forget(6);
            screen.Forget(7);
        }

        if (fault != Causes.None)
        {
            return;
        }

        Figure.Print(screen, 5, 5, 18, 7, Face.Small, ReadingFigures.Reynolds(reading));
        Figure.Print(screen, 6, 6, 18, 7, Face.Small, ReadingFigures.Friction(reading));
        if (screen.Changed(7, ((long)reading.Steadiness * 4) + (long)reading.Regime))
        {
            screen.Print(5, 66, 62, Face.Small, Wording.Of(reading.Steadiness));
            screen.Print(6, 66, 62, Face.Small, Wording.Of(reading.Regime));
        }
    }

    /// <summary>Fills rows 3 and 4.</summary>
    private void ShowAdvice(Screen screen, Advice advice)
    {
        bool moves = advice == Advice.Raise || advice == Advice.Lower;
        if (screen.Changed(2, (long)advice))
        {
            screen.Print(3, 0, Screen.Width, Face.Tall, Wording.Of(advice));
            screen.Forget(3);
        }

        if (moves)
        {
            ShowHeight(screen, 3, 3, Panel.Meter.Run.Advisor.RaiseNanometres);
        }
    }
}
