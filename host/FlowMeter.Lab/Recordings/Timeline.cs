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

    private readonly List<Sample> _behind = [];
    private Sample? _ahead;
    private long? _now;

    public IEnumerable<Sample> InOrder(IEnumerable<Sample> samples)
    {
        foreach (Sample sample in samples)
        {
            long time = sample.TimeMicroseconds;
            if (_ahead is { } leap)
            {
                _ahead = null;
                if (time >= leap.TimeMicroseconds || time < _now)
                {
                    yield return Accept(leap);
                }
                else
                {
                    warnings.Add(leap.Line, $"skipped: its time of {Seconds(leap.TimeMicroseconds)} is out of line, "
                        + $"for time runs backwards on line {sample.Line}.");
                }
            }

            if (time < _now)
            {
                foreach (Sample again in FallBehind(sample))
                {
                    yield return again;
                }

                continue;
            }

            DropThoseBehind();
            if (time - _now > DoubtfulMicroseconds)
            {
                _ahead = sample;
            }
            else
            {
                yield return Accept(sample);
            }
        }

        DropThoseBehind();
        if (_ahead is { } last)
        {
            yield return Accept(last);
        }
    }

    private static string Seconds(long? microseconds) => $"{microseconds / 1e6:0.######} s";

    private Sample Accept(Sample sample)
    {
        bool paused = sample.TimeMicroseconds - _now > LongestPauseMicroseconds;
        if (paused)
        {
            warnings.Add(sample.Line, $"there is no sample for {Seconds(sample.TimeMicroseconds - _now)}; the readings start again here.");
        }

        _now = sample.TimeMicroseconds;
        return sample with { StartsAgain = paused };
    }

    private Sample[] FallBehind(Sample sample)
    {
        bool carriesOn = _behind.Count > 0 && sample.TimeMicroseconds - _behind[^1].TimeMicroseconds is >= 0 and <= LongestPauseMicroseconds;
        if (!carriesOn || _now - sample.TimeMicroseconds < DoubtfulMicroseconds)
        {
            DropThoseBehind();
        }

        _behind.Add(sample);
        if (_behind.Count < SamplesThatProveARestart)
        {
            return [];
        }

        warnings.Add(_behind[0].Line,
            $"time runs backwards from {Seconds(_now)} to {Seconds(_behind[0].TimeMicroseconds)} and goes on from there; "
            + "the readings start again here.");
        Sample[] run = [_behind[0] with { StartsAgain = true }, .. _behind[1..]];
        _now = sample.TimeMicroseconds;
        _behind.Clear();
        return run;
    }

    private void DropThoseBehind()
    {
        foreach (Sample sample in _behind)
        {
            warnings.Add(sample.Line, $"skipped: time runs backwards, from {Seconds(_now)} to {Seconds(sample.TimeMicroseconds)}.");
        }

        _behind.Clear();
    }
}
