using FlowMeter.Core.Numerics;

namespace FlowMeter.Core.Display.Input;

/// <summary>Turns one button's contact, looked at 20 times a second or more, into gestures.</summary>
internal sealed class Debouncer
{
    /// <summary>Whether the button is up and has come to rest, so that it need not be followed until it is down.</summary>
    internal bool Idle = true;

    /// <summary>Contacts bounce for less than this, and no finger is quicker.</summary>
    private const long BounceMicroseconds = 25_000;

    private const long HoldMicroseconds = 800_000;
    private const long RepeatMicroseconds = 150_000;

    private long _downSince;
    private long _upSince;
    private long _nextHold;
    private bool _held;

    /// <summary>Takes the button as stuck: it does nothing until it has been let go.</summary>
    internal void Ignore()
    {
        Idle = false;
        _held = true;
        _upSince = Fixed.Unknown;
        _nextHold = long.MaxValue;
    }

    /// <summary>Takes the contact's present state.</summary>
    internal Gesture Follow(long nowMicroseconds, bool down)
    {
        if (down)
        {
            return FollowDown(nowMicroseconds);
        }

        if (Idle)
        {
            return Gesture.None;
        }

        _upSince = _upSince == Fixed.Unknown ? nowMicroseconds : _upSince;
        Idle = nowMicroseconds - _upSince >= BounceMicroseconds;
        return Idle && !_held && _upSince - _downSince >= BounceMicroseconds ? Gesture.Press : Gesture.None;
    }

    private Gesture FollowDown(long nowMicroseconds)
    {
        _upSince = Fixed.Unknown;
        if (Idle)
        {
            Idle = _held = false;
            _downSince = nowMicroseconds;
            _nextHold = nowMicroseconds + HoldMicroseconds;
        }

        if (nowMicroseconds < _nextHold)
        {
            return Gesture.None;
        }

        Gesture gesture = _held ? Gesture.Repeat : Gesture.Hold;
        _held = true;
        _nextHold = nowMicroseconds + RepeatMicroseconds;
        return gesture;
    }
}
