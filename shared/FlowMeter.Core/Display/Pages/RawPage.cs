using FlowMeter.Core.Display.Drawing;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Readings;

namespace FlowMeter.Core.Display.Pages;

/// <summary>What the sensors measure, and the other forms of the flow.</summary>
internal sealed class RawPage(Panel panel) : MeasuringPage(panel)
{
    private const int ValueX = 48;
    private const int ValueWidth = 7;
    private const int UnitX = 96;

    internal override void Open(Screen screen)
    {
        screen.Title("Raw quantities");
        Name(screen, 1, "Mass", "g");
        Name(screen, 2, Symbols.Delta + "p", "Pa");
        Name(screen, 3, "Water", Symbols.Degree + "C");
        Name(screen, 4, "Volume", "l/min");
        Name(screen, 5, "Speed", "m/s");
        Name(screen, 6, "Window", "s");
    }

    internal override void Update(Screen screen, Reading reading)
    {
        long volume = reading.VolumeFlowNanolitresPerMinute;
        long velocity = reading.VelocityNanometresPerSecond;
        long volumeU95 = Fixed.MulDiv(volume, reading.MassFlowU95MicrogramsPerSecond, reading.MassFlowMicrogramsPerSecond);

        // The bore enters the velocity squared, so Re's share is about the velocity's too.
        long velocityU95 = Fixed.MulDiv(velocity, reading.ReynoldsU95Micro, reading.ReynoldsMicro);
        Value(screen, 1, Figure.Round(reading.MassMicrograms, 6, 100_000));
        Value(screen, 2, ReadingFigures.Pressure(reading, Panel.Meter.Measurer.PressureU95Micropascals));
        Value(screen, 3, Figure.Round(reading.TemperatureMillicelsius, 3, 100));
        Value(screen, 4, ReadingFigures.Of(reading, volume, 9, volumeU95));
        Value(screen, 5, ReadingFigures.Of(reading, velocity, 9, velocityU95));
        Value(screen, 6, Figure.Round(reading.WindowMilliseconds, 3, 1000));
        bool assumed = (reading.Flags & Causes.TemperatureAssumed) != 0;
        if (screen.Changed(0, assumed ? 1 : 0))
        {
            screen.Print(3, 0, ValueX, Face.Small, assumed ? "Assumed" : "Water");
        }
    }

    private static void Name(Screen screen, int row, string name, string unit)
    {
        screen.Label(row, 0, name);
        screen.Label(row, UnitX, unit);
    }

    private static void Value(Screen screen, int row, long figure) => Figure.PrintRight(screen, row, row, ValueX, ValueWidth, Face.Small, figure);
}
