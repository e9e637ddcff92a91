using FlowMeter.Core;
using FlowMeter.Core.Commands;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Ports;
using FlowMeter.Core.Settings;
using FlowMeter.Lab.Files;

namespace FlowMeter.Lab;

/// <summary>A setup file: console commands that give a new meter the settings and the calibration of a real one.</summary>
internal sealed class Setup(string path, string[] lines)
{
    /// <summary>The lines that are neither empty nor remarks, with their numbers from 1.</summary>
    public IEnumerable<(int Number, string Text)> Commands =>
        lines.Select((line, index) => (Number: index + 1, Text: line.Trim())).Where(line => line.Text is [not '#', ..]);

    /// <summary>Reads the file; with no path, a setup that leaves the meter as new.</summary>
    public static Setup Load(string? path)
    {
        if (path is null)
        {
            return new Setup("", []);
        }

        using FileStream stream = InputFile.OpenRead(path);
        byte[] bytes = new byte[FileLimits.SetupBytes + 1];
        int length = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        if (length > FileLimits.SetupBytes)
        {
            throw new InputException(
                $"{Printable.Of(path)}: a setup file has at most {FileLimits.SetupBytes / FileLimits.Megabyte} MB. Check --setup or --restore.");
        }

        using var text = new StreamReader(new MemoryStream(bytes, 0, length), TextDecoding.Of(bytes.AsSpan(0, length)));
        return new Setup(Printable.Of(path), text.ReadToEnd().ReplaceLineEndings("\n").Split('\n'));
    }

    /// <summary>A meter with this setup, and with the user's values on top of it.</summary>
    public Meter NewMeter(RigOptions rig)
    {
        var meter = new Meter(new MeterPorts());
        foreach ((int number, string line) in Commands)
        {
            LineRun run = meter.Console.Run(line);
            if (run.Error != ErrorCode.None || !run.IsDone)
            {
                string cause = run.Error != ErrorCode.None ? run.ErrorWords : "This command needs a running meter.";
                throw new InputException($"{path}, line {number}: {cause} (--setup and --restore take a meter's backup, one command a line.)");
            }
        }

        // This succeeds only if a calibration was left open, which a meter would never use.
        if (meter.Console.Run("CALibrate:ACCept").Error == ErrorCode.None)
        {
            throw new InputException($"{path}: the calibration is not followed by CALibrate:ACCept. The file may be cut short; use a whole one.");
        }

        void Set(string option, Setting setting, double? value, long perUnit, string unit)
        {
            SettingDefinition row = SettingTable.Of(setting);
            if (value is not null && !meter.Settings.TrySet(setting, Scaled.From(value, perUnit)))
            {
                throw new InputException($"{option}: {value:G6} {unit} is outside the meter's range of {(double)row.Minimum / perUnit} to "
                    + $"{(double)row.Maximum / perUnit} {unit}. A number without a unit is in {unit}.");
            }
        }

        Set("--bore", Setting.Bore, rig.Bore, Fixed.Billion, "m");
        Set("--length", Setting.Length, rig.Length, Fixed.Billion, "m");
        Set("--entry-length", Setting.Entry, rig.EntryLength, Fixed.Billion, "m");
        Set("--roughness", Setting.Roughness, rig.Roughness, Fixed.Billion, "m");
        Set("--temperature", Setting.Temperature, rig.Temperature, Fixed.Thousand, "°C");
        return meter;
    }
}
