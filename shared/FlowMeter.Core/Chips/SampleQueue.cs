using FlowMeter.Core.Measuring;
using FlowMeter.Core.Sensors;

namespace FlowMeter.Core.Chips;

/// <summary>
/// Carries time-stamped samples from the sensors' threads to the measuring loop. Writers take turns; the reader moves only its own
/// index, which on the single-core interpreter needs no lock. When it is full, new samples are lost, and the meter flags the gap.
/// </summary>
internal sealed class SampleQueue(int capacity)
{
    private readonly long[] _times = new long[capacity + 1];
    private readonly int[] _values = new int[capacity + 1];
    private readonly byte[] _sensors = new byte[capacity + 1];
    private int _writeAt;
    private int _readAt;

    public void Add(long timeMicroseconds, Sensor sensor, int value)
    {
        int next = (_writeAt + 1) % _times.Length;
        if (next != _readAt)
        {
            _times[_writeAt] = timeMicroseconds;
            _values[_writeAt] = value;
            _sensors[_writeAt] = (byte)sensor;
            _writeAt = next;
        }
    }

    /// <summary>Hands over the samples that are waiting now, oldest first.</summary>
    public void DrainTo(Measurer measurer)
    {
        for (int end = _writeAt; _readAt != end; _readAt = (_readAt + 1) % _times.Length)
        {
            long time = _times[_readAt];
            int value = _values[_readAt];
            switch ((Sensor)_sensors[_readAt])
            {
                case Sensor.Scale:
                    measurer.AddScaleCounts(time, value);
                    break;
                case Sensor.Pressure:
                    measurer.AddPressureCounts(time, value);
                    break;
                default:
                    measurer.AddTemperature(time, value);
                    break;
            }
        }
    }
}
