using FlowMeter.Dashboard.Messages;
using FlowMeter.Dashboard.Storage;

namespace FlowMeter.Dashboard.Recording;

/// <summary>
/// Finds when a reading was measured, however late it comes. Without <c>utc</c> that is the meter's start plus <c>time_s</c>.
/// A message can be late but never early, so the earliest start that any reading implies is the best estimate.
/// </summary>
internal sealed class RunClock(Stored? lastStored)
{
    // A backlog drains much faster than this, so the promptest reading of such a window was on time.
    private const long WindowMs = 30_000;
    private const int WindowReadings = 50;

    // For this long after a fresh estimate, a better one also moves what has been stored.
    private const long SettlingMs = 120_000;
    private const long JumpMs = 2000;
    private const long Year2020Ms = 1_577_836_800_000;

    private long? _originMs = lastStored?.AtMs - lastStored?.Measurement.TimeMs;
    private (long BeganMs, long FirstSeq, long OriginMs, int Readings) _window;
    private (long FromSeq, long UntilMs) _settling;
    private bool _moved;

    /// <summary>Whether the meter's time of day has been seen to be wrong, as that of a virtual meter in fast time soon is.</summary>
    public bool DoubtsUtc { get; private set; }

    /// <summary>The stored readings that must move, if the estimate has improved since the last call.</summary>
    public (long FromSeq, long OriginMs)? TakeCorrection()
    {
        (long, long)? correction = _moved ? (_settling.FromSeq, _originMs!.Value) : null;
        _moved = false;
        return correction;
    }

    /// <summary>Improves the estimate with a reading that has just arrived.</summary>
    public void Learn(Measurement reading, long receivedMs)
    {
        if (reading.TimeMs is not { } timeMs)
        {
            return;
        }

        long? utcMs = PlausibleUtc(reading, receivedMs);
        DoubtsUtc = utcMs is null && reading.UtcMs is not null;
        long implied = (utcMs ?? receivedMs) - timeMs;
        if (_originMs is null)
        {
            _settling = (0, receivedMs + SettlingMs);
        }

        if (_originMs is null || implied < _originMs || utcMs is not null)
        {
            _moved |= implied != _originMs && receivedMs < _settling.UntilMs;
            _originMs = implied;
        }

        _window = _window.Readings == 0
            ? (receivedMs, reading.Seq, implied, 1)
            : (_window.BeganMs, _window.FirstSeq, Math.Min(_window.OriginMs, implied), _window.Readings + 1);
        if (_window.Readings >= WindowReadings && receivedMs - _window.BeganMs >= WindowMs)
        {
            CloseWindow(receivedMs);
        }
    }

    public Stored Place(Measurement measurement, long receivedMs) => PlausibleUtc(measurement, receivedMs) is { } utcMs
        ? new Stored(measurement, utcMs, ByUtc: true, receivedMs)
        : new Stored(measurement, Math.Clamp(_originMs + measurement.TimeMs ?? receivedMs, 0, receivedMs), ByUtc: false, receivedMs);

    // A clock that was never set, or that is ahead of ours, would hide the readings from every chart.
    private static long? PlausibleUtc(Measurement measurement, long receivedMs) =>
        measurement.UtcMs is { } utcMs && utcMs > Year2020Ms && utcMs < receivedMs + JumpMs ? utcMs : null;

    // If even the promptest reading seems late, the meter's clock has drifted or stood still, or ours has been set.
    private void CloseWindow(long nowMs)
    {
        if (_window.OriginMs > _originMs + JumpMs)
        {
            _settling = (_window.FirstSeq, nowMs + SettlingMs);
            _moved = true;
        }

        _originMs = _window.OriginMs;
        _window = default;
    }
}
