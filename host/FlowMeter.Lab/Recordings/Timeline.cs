using FlowMeter.Lab.Files;

namespace FlowMeter.Lab.Recordings;

/// <summary>Keeps time running forwards. One wrong time stamp costs one sample; a logger that was restarted starts a new run.</summary>
internal sealed class Timeline(Warnings warnings)
{
    /// <summary>A longer step is believed only once the next sample follows it.</summary>
    private const long DoubtfulMicroseconds = 2_000_000;

    /// <summary>A longer pause is not filled with readings.</summary>
    private const long LongestPauseMicroseconds = 60_000_000;

    private const int SamplesThatProveARestart = 10;

    private readonly List<Sample> behind = [];
    private Sample? ahead;
    private long? now;

    public IEnumerable<Sample> InOrder(IEnumerable<Sample> samples)
    {
        foreach (Sample sample in samples)
        {
            long time = sample.TimeMicroseconds;
            if (ahead is { } leap)
            {
                ahead = null;
                if (time >= leap.TimeMicroseconds || time < now)
                {
                    yield return Accept(leap);
                }
                else
                {
                    warnings.Add(leap.Line, $"skipped: its time of {Seconds(leap.TimeMicroseconds)} is out of line, for time runs backwards on line {sample.Line}.");
                }
            }

            if (time < now)
            {
                foreach (Sample again in FallBehind(sample))
                {
                    yield return again;
                }

                continue;
            }

            DropThoseBehind();
            if (time - now > DoubtfulMicroseconds)
            {
                ahead = sample;
            }
            else
            {
                yield return Accept(sample);
            }
        }

        DropThoseBehind();
        if (ahead is { } last)
        {
            yield return Accept(last);
        }
    }

    private static string Seconds(long? microseconds) => $"{microseconds / 1e6:0.######} s";

    private Sample Accept(Sample sample)
    {
        bool paused = sample.TimeMicroseconds - now > LongestPauseMicroseconds;
        if (paused)
        {
            warnings.Add(sample.Line, $"there is no sample for {Seconds(sample.TimeMicroseconds - now)}; the readings start again here.");
        }

        now = sample.TimeMicroseconds;
        return sample with { StartsAgain = paused };
    }

    private Sample[] FallBehind(Sample sample)
    {
        bool carriesOn = behind.Count > 0 && sample.TimeMicroseconds - behind[^1].TimeMicroseconds is >= 0 and <= LongestPauseMicroseconds;
        if (!carriesOn || now - sample.TimeMicroseconds < DoubtfulMicroseconds)
        {
            DropThoseBehind();
        }

        behind.Add(sample);
        if (behind.Count < SamplesThatProveARestart)
        {
            return [];
        }

        warnings.Add(behind[0].Line, $"time runs backwards from {Seconds(now)} to {Seconds(behind[0].TimeMicroseconds)} and goes on from there; "
            + "the readings start again here.");
        Sample[] run = [behind[0] with { StartsAgain = true }, .. behind[1..]];
        now = sample.TimeMicroseconds;
        behind.Clear();
        return run;
    }

    private void DropThoseBehind()
    {
        foreach (Sample sample in behind)
        {
            warnings.Add(sample.Line, $"skipped: time runs backwards, from {Seconds(now)} to {Seconds(sample.TimeMicroseconds)}.");
        }

        behind.Clear();
    }
}
