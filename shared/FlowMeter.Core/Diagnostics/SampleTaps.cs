using FlowMeter.Core.Measuring;
using FlowMeter.Core.Sensors;

namespace FlowMeter.Core.Diagnostics;

/// <summary>Shares the raw samples among those who want them just now. While nobody does, a sample costs nothing here.</summary>
internal sealed class SampleTaps : ISampleListener
{
    /// <summary>Whether anybody wants the samples.</summary>
    internal bool InUse;

    private readonly Measurer _measurer;
    private ISampleListener[] _listeners = new ISampleListener[0];

    internal SampleTaps(Measurer measurer)
    {
        _measurer = measurer;
    }

    public void OnScale(long timeMicroseconds, int counts, bool usable)
    {
        foreach (ISampleListener listener in _listeners)
        {
            listener.OnScale(timeMicroseconds, counts, usable);
        }
    }

    public void OnPressure(long timeMicroseconds, int counts, bool usable)
    {
        foreach (ISampleListener listener in _listeners)
        {
            listener.OnPressure(timeMicroseconds, counts, usable);
        }
    }

    public void OnTemperature(long timeMicroseconds, long millicelsius, bool usable)
    {
        foreach (ISampleListener listener in _listeners)
        {
            listener.OnTemperature(timeMicroseconds, millicelsius, usable);
        }
    }

    internal void Add(ISampleListener listener) => Rebuild(listener, true);

    internal void Remove(ISampleListener listener) => Rebuild(listener, false);

    private void Rebuild(ISampleListener changed, bool wanted)
    {
        int count = wanted ? 1 : 0;
        foreach (ISampleListener listener in _listeners)
        {
            count += listener == changed ? 0 : 1;
        }

        var listeners = new ISampleListener[count];
        foreach (ISampleListener listener in _listeners)
        {
            if (listener != changed)
            {
                listeners[--count] = listener;
            }
        }

        if (wanted)
        {
            listeners[0] = changed;
        }

        _listeners = listeners;
        InUse = listeners.Length > 0;
        _measurer.SampleListener = InUse ? this : null;
    }
}
