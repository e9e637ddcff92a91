using FlowMeter.Core.Readings;
using FlowMeter.Lab.Columns;
using FlowMeter.Lab.Files;

namespace FlowMeter.Lab.Recordings;

/// <summary>A recording, which has time-stamped samples of a balance, a transducer and a thermometer.</summary>
public static class Recording
{
    /// <summary>Puts a recording through the meter's core, in constant memory. A bad row is reported to the log and skipped.</summary>
    /// <param name="path">The file.</param>
    /// <param name="rig">What the user says about the rig.</param>
    /// <param name="options">What the user says about the file.</param>
    /// <param name="log">Hears how the file is read.</param>
    /// <param name="onReading">Hears two readings for each recorded second. The next one overwrites the last.</param>
    /// <exception cref="InputException">The recording cannot be read.</exception>
    public static void Replay(string path, RigOptions rig, ReadOptions options, IReadingLog log, Action<Reading> onReading) =>
        Replay(path, rig, options, log, onReading, null);

    internal static void Replay(
        string path, RigOptions rig, ReadOptions options, IReadingLog log, Action<Reading> onReading, Action<double, double>? onPressure)
    {
        rig.Check();
        var setup = Setup.Load(rig.SetupPath);
        setup.NewMeter(rig);
        var warnings = new Warnings(Printable.Of(path), log);
        var flags = new FlagTally();
        var player = new Player(
            setup,
            rig,
            reading =>
            {
                flags.Add(reading.Flags & ~Causes.Intermittent, reading.TimeMicroseconds / 1e6);
                onReading(reading);
            },
            onPressure);

        using FileStream stream = InputFile.OpenRead(path);
        using var file = new TableFile(stream, options, warnings, Usability);
        foreach (Table table in file.Tables())
        {
            var reader = new SampleReader(table, rig);
            table.Announce();
            player.Play(reader, new Timeline(warnings).InOrder(reader.Read(file.Rows(table))));
        }

        warnings.Finish();
        foreach (string explanation in flags.Explain((times, count) => $"on {count} reading{(count > 1 ? "s" : "")}, first at {times[0]} s"))
        {
            warnings.Add(explanation);
        }

        if (player.Readings == 0)
        {
            throw warnings.Failure("there is no reading: one takes half a second of samples that can be read.");
        }
    }

    private static int Usability(Header header) => !header.Has(Field.Time) ? 0
        : header.Has(Field.Mass, Field.ScaleCounts) ? 2
        : header.Has(Field.Drop, Field.PressureCounts, Field.Temperature) ? 1
        : 0;
}
