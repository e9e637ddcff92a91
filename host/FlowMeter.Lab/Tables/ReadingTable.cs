using FlowMeter.Core.Numerics;
using FlowMeter.Core.Readings;
using FlowMeter.Lab.Sheets;

namespace FlowMeter.Lab.Tables;

/// <summary>Prints results as a table for people. The columns have fixed widths, so each row can be printed as it comes.</summary>
public sealed class ReadingTable(TextWriter output)
{
    private static readonly (string Title, int Width, Func<Reading, string> Text)[] Shared =
    [
        ("flow (g/s)", 16, reading => Pair(reading.MassFlowMicrogramsPerSecond, reading.MassFlowU95MicrogramsPerSecond, Fixed.Million)),
        ("dp (Pa)", 8, reading => Digits.Significant(Scaled.To(reading.PressureMicropascals, Fixed.Million))),
        ("T (°C)", 6, reading => Digits.Fixed(Scaled.To(reading.TemperatureMillicelsius, Fixed.Thousand), 1)),
        ("Re", 14, reading => Pair(reading.ReynoldsMicro, reading.ReynoldsU95Micro, Fixed.Million)),
        ("regime", 12, reading => Reading.NameOf(reading.Regime)),
        ("f (Darcy)", 17, reading => Pair(reading.FrictionPico, reading.FrictionU95Pico, Fixed.Trillion)),
        ("theory", 8, reading => Digits.Significant(Scaled.To(reading.ExpectedFrictionPico, Fixed.Trillion))),
    ];

    private bool _hasHeader;

    /// <summary>Prints a row of a data sheet.</summary>
    public void Write(SheetRow row) => Write($"{"row",6} {"step",4}", $"{row.Line,6} {row.Step,4}", row.Reading);

    /// <summary>Prints a reading of a recording.</summary>
    public void Write(Reading reading) => Write(
        $"{"time (s)",9} {"mass (g)",9} {"steady",6}",
        $"{Digits.Fixed(reading.TimeMicroseconds / 1e6, 1),9} {Digits.Fixed(Scaled.To(reading.MassMicrograms, Fixed.Million), 2),9} {(reading.Steady ? "yes" : ""),6}",
        reading);

    private static string Pair(long value, long u95, long perUnit) => Digits.WithU95(Scaled.To(value, perUnit), Scaled.To(u95, perUnit));

    private void Write(string firstTitles, string firstCells, Reading reading)
    {
        if (!_hasHeader)
        {
            _hasHeader = true;
            output.WriteLine($"{firstTitles}  {string.Join("  ", Shared.Select(column => column.Title.PadLeft(column.Width)))}  flags");
        }

        string cells = string.Join("  ", Shared.Select(column => column.Text(reading).PadLeft(column.Width)));
        output.WriteLine($"{firstCells}  {cells}  {FlagTally.NamesOf(reading.Flags)}".TrimEnd());
    }
}
