using FlowMeter.Core.Measuring;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Settings;

namespace FlowMeter.Core.Commands;

/// <summary>Holds a command back until there is a reading that knows of all that was changed before it.</summary>
internal sealed class Freshness
{
    /// <summary>After a start or a new calibration, the sensors need this long to give a reading its values.</summary>
    private const long WarmUpMicroseconds = 1_000_000;

    private readonly Measurer _measurer;
    private readonly MeterSettings _settings;
    private long _revision = Fixed.Unknown;
    private long _warmFrom = Fixed.Unknown;
    private bool _isWarm;

    internal Freshness(Measurer measurer, MeterSettings settings)
    {
        _measurer = measurer;
        _settings = settings;
    }

    internal bool IsFresh => _isWarm && _revision == _settings.Revision;

    internal void OnReading()
    {
        // The first reading comes up to half a second after the change, so this waits for 1 to 1.5 s.
        long time = _measurer.Reading.TimeMicroseconds;
        _warmFrom = _warmFrom == Fixed.Unknown ? time + WarmUpMicroseconds : _warmFrom;
        _isWarm = time >= _warmFrom;
        _revision = _settings.Revision;
    }

    /// <summary>The next reading will differ.</summary>
    internal void NoteChange() => _revision = Fixed.Unknown;

    /// <summary>The samples so far have been forgotten.</summary>
    internal void NoteRestart()
    {
        _warmFrom = Fixed.Unknown;
        _isWarm = false;
    }

    /// <summary>A handler that runs the given one as soon as the reading is fresh.</summary>
    internal CommandHandler Then(CommandHandler handler) => call =>
    {
        if (IsFresh)
        {
            handler(call);
        }
        else
        {
            call.Wait(Then(handler));
        }
    };
}
