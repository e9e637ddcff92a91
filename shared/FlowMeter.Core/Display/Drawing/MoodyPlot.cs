using System;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Physics;

namespace FlowMeter.Core.Display.Drawing;

/// <summary>A Moody chart in the left part of the screen, with 64/Re, Colebrook's line, dots for kept points and a cross that moves.</summary>
internal sealed class MoodyPlot
{
    /// <summary>The columns that the chart takes.</summary>
    internal const int Width = 78;

    /// <summary>Where text beside the chart begins.</summary>
    internal const int TextX = Width + 2;

    /// <summary>The narrow chart has room for a mark from this Re.</summary>
    internal const long NarrowFromReynolds = 570;

    /// <summary>The narrow chart has room for a mark up to this Re.</summary>
    internal const long NarrowToReynolds = 8500;

    private const int Rows = 6;
    private const int Bottom = (Rows * 8) - 2;
    private const int Arm = 3;

    /// <summary>What lies under the cross: its two rows of bytes.</summary>
    private readonly byte[] _under = new byte[2 * ((2 * Arm) + 1)];

    private int _underAt = -1;
    private long _leftLn;
    private long _widthLn;
    private long _topLn;
    private long _heightLn;

    /// <summary>Draws the axes and both laws. The narrow chart spans Re 500 to 10,000; the wide one 50 to 10⁷.</summary>
    internal void Open(Screen screen, bool wide, Pipe pipe)
    {
        long relativeRoughnessPpb = Fixed.Clamp(Fixed.MulDiv(pipe.RoughnessNanometres, Fixed.Billion, pipe.BoreNanometres), 0, Fixed.Billion / 2);
        _underAt = -1;
        long first = (wide ? 50 : 500) * Fixed.Million;
        _leftLn = Fixed.Ln(first);
        _widthLn = Fixed.Ln((wide ? 10_000_000 : 10_000) * Fixed.Million) - _leftLn;
        _topLn = Fixed.Ln((wide ? 1500 : 150) * Fixed.Billion);
        _heightLn = _topLn - Fixed.Ln((wide ? 2 : 11) * Fixed.Billion);
        DrawAxes(screen, wide);

        const long Critical = Pipe.DefaultLaminarLimit * Fixed.Million;
        Line(screen, X(first), Y(FrictionLaws.LaminarPico(first)), X(3000 * Fixed.Million), Y(FrictionLaws.LaminarPico(3000 * Fixed.Million)));
        int x = X(Critical);
        int y = Y(FrictionLaws.ColebrookPico(Critical, relativeRoughnessPpb));
        for (long reynolds = Critical; x < Width - 1;)
        {
            reynolds *= wide ? 5 : 2;
            int nextX = X(reynolds);
            int nextY = Y(FrictionLaws.ColebrookPico(reynolds, relativeRoughnessPpb));
            Line(screen, x, y, nextX, nextY);
            x = nextX;
            y = nextY;
        }
    }

    /// <summary>Marks a kept point. A chart has either dots or the cross.</summary>
    internal void Dot(Screen screen, long reynoldsMicro, long frictionPico)
    {
        int x = X(reynoldsMicro);
        int y = Y(frictionPico);
        for (int i = 0; i < 9 && Holds(x, y, 1); i++)
        {
            screen.Plot(x - 1 + (i % 3), y - 1 + (i / 3));
        }
    }

    /// <summary>Moves the cross to a point, or takes it away. False if the point is unknown or off the chart.</summary>
    internal bool Move(Screen screen, int slot, long reynoldsMicro, long frictionPico)
    {
        const int Size = (2 * Arm) + 1;
        int x = X(reynoldsMicro);
        int y = Y(frictionPico);
        bool inside = Holds(x, y, Arm);
        if (!screen.Changed(slot, inside ? (x * 64) + y : -1))
        {
            return inside;
        }

        if (_underAt >= 0)
        {
            Array.Copy(_under, 0, screen.Frame, _underAt, Size);
            Array.Copy(_under, Size, screen.Frame, _underAt + Screen.Width, Size);
            screen.Dirty = true;
        }

        _underAt = inside ? (((y - Arm) >> 3) * Screen.Width) + x - Arm : -1;
        if (inside)
        {
            Array.Copy(screen.Frame, _underAt, _under, 0, Size);
            Array.Copy(screen.Frame, _underAt + Screen.Width, _under, Size, Size);
            for (int i = -Arm; i <= Arm; i++)
            {
                screen.Plot(x + i, y);
                screen.Plot(x, y + i);
            }
        }

        return inside;
    }

    private static bool Holds(int x, int y, int margin) => x >= margin && x < Width - margin && y >= margin && y <= Bottom - margin;

    private static void Line(Screen screen, int x0, int y0, int x1, int y1)
    {
        int steps = (int)Fixed.Max(Fixed.Max(x1 - x0, Fixed.Abs(y1 - y0)), 1);
        for (int i = 0; i <= steps; i++)
        {
            int x = ((2 * ((x0 * (steps - i)) + (x1 * i))) + steps) / (2 * steps);
            int y = ((2 * ((y0 * (steps - i)) + (y1 * i))) + steps) / (2 * steps);
            if (Holds(x, y, 0))
            {
                screen.Plot(x, y);
            }
        }
    }

    /// <summary>A place on a logarithmic axis; far off the chart for what has no logarithm.</summary>
    private static int Place(long value, long fromLn, long spanLn, int pixels) =>
        value > 0 ? (int)Fixed.MulDiv(Fixed.Ln(value) - fromLn, pixels, spanLn) : -1000;

    private int X(long reynoldsMicro) => Place(reynoldsMicro, _leftLn, _widthLn, Width - 1);

    private int Y(long frictionPico) => Place(frictionPico, _topLn, _heightLn, -Bottom);

    private void DrawAxes(Screen screen, bool wide)
    {
        for (int row = 0; row < Rows; row++)
        {
            screen.Frame[row * Screen.Width] = row < Rows - 1 ? (byte)0xFF : (byte)0x7F;
        }

        for (int x = 0; x < Width; x++)
        {
            screen.Frame[((Rows - 1) * Screen.Width) + x] |= 0x40;
        }

        MarkReynolds(screen, 1000, "1k");
        MarkReynolds(screen, wide ? 100_000 : 2000, wide ? "100k" : "2k");
        if (wide)
        {
            MarkFriction(screen, 100, 2, "");
            MarkFriction(screen, 10, 4, ".01");
        }
        else
        {
            MarkReynolds(screen, 5000, "5k");
            MarkFriction(screen, 100, 0, "");
            MarkFriction(screen, 30, 3, ".03");
            MarkFriction(screen, 20, 4, ".02");
        }
    }

    private void MarkReynolds(Screen screen, long reynolds, string name)
    {
        int x = X(reynolds * Fixed.Million);
        screen.Frame[((Rows - 1) * Screen.Width) + x] |= 0x70;
        screen.Label(Rows, x + 1 - (name.Length * SmallFont.Pitch / 2), name);
    }

    private void MarkFriction(Screen screen, long thousandths, int row, string name)
    {
        int y = Y(thousandths * Fixed.Billion);
        screen.Label(row, 4, name);
        screen.Plot(1, y);
    }
}
