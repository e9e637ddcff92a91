using System.Diagnostics;
using System.Globalization;
using FlowMeter.Lab.Recordings;

namespace FlowMeter.Cli.Serial;

/// <summary>Writes the samples that a meter streams as a recording.</summary>
/// <param name="link">The meter.</param>
/// <param name="script">Commands to send meanwhile, if any.</param>
/// <param name="durationSeconds">How long to record, by the meter's clock; without it, until the script ends or Ctrl+C comes.</param>
internal sealed class SampleRecorder(MeterLink link, Script? script, double? durationSeconds)
{
    /// <summary>A board falls silent for a while in each DNS look-up, and that is not the end of its recording.</summary>
    private const int TimeoutsOfSilence = 6;

    private static readonly TimeSpan FlushInterval = TimeSpan.FromSeconds(1);

    private long? _firstMicroseconds;
    private long _latestMicroseconds;

    /// <summary>How much has been recorded.</summary>
    public double Seconds => (_latestMicroseconds - _firstMicroseconds) / 1e6 ?? 0;

    /// <summary>The lines that came damaged, and were left out.</summary>
    public int Garbled { get; private set; }

    /// <summary>Records until the end. However that comes, the file is whole up to it.</summary>
    public void Run(OutputFile file)
    {
        using StreamWriter output = file.Create();
        using var recording = new RecordingWriter(output);
        using var progress = new Progress();
        var silence = Stopwatch.StartNew();
        var unflushed = Stopwatch.StartNew();
        link.Send("SYSTem:STReam ON");
        while (!IsOver())
        {
            string? line = link.Receive();
            if (line is not ['#', ..])
            {
                Script.Print(line);
            }
            else
            {
                Garbled += TryWrite(recording, line) ? 0 : 1;
                silence.Restart();
            }

            if (silence.Elapsed > TimeoutsOfSilence * link.Timeout)
            {
                throw new CommandFailedException("The meter has stopped sending. It may have lost its power or its cable.");
            }

            if (unflushed.Elapsed > FlushInterval)
            {
                // So that even a killed program loses only the last second.
                output.Flush();
                unflushed.Restart();
                progress.Show($"Recording: {Seconds:F0}{(durationSeconds is null ? "" : $" of {durationSeconds:F0}")} s. Ctrl+C ends it.");
            }
        }
    }

    private bool IsOver()
    {
        bool scriptIsOver = script is not null && !script.Step() && script.Commands > 0;
        return durationSeconds is null ? scriptIsOver : Seconds >= durationSeconds;
    }

    private bool TryWrite(RecordingWriter recording, string line)
    {
        string[] fields = line.Split(',');
        long[] numbers = new long[fields.Length - 1];
        for (int i = 0; i < numbers.Length; i++)
        {
            if (!long.TryParse(fields[i + 1], NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out numbers[i]))
            {
                return false;
            }
        }

        switch (fields[0], numbers)
        {
            case ("#S", [long time, long counts]):
                recording.Write(time, counts, null, null);
                break;
            case ("#P", [long time, long counts]):
                recording.Write(time, null, counts, null);
                break;
            case ("#T", [long time, long millicelsius]):
                recording.Write(time, null, null, millicelsius / 1000.0);
                break;
            case ("#Z", [long time, long tare, long zero, long zeroU95]):
                recording.WriteZeros(time, tare, zero, zeroU95);
                break;
            default:
                return false;
        }

        _firstMicroseconds ??= numbers[0];
        _latestMicroseconds = numbers[0];
        return true;
    }
}
